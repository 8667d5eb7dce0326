package credence.cli;

import credence.teaching.lesson.Handouts;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code credence handout}. */
@Command(name = "handout", description = "Writes a worksheet on the lessons, and its answers with their working.")
final class HandoutCommand extends Subcommand {
    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for worksheet.pdf and answers.pdf.")
    private Path folder;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description =
                    "Chooses the problems' numbers. By default a new one is drawn, since it also gives the answers.")
    private long seed = Handouts.freshSeed();

    @Option(
            names = "--lessons",
            paramLabel = "LIST",
            description =
                    "The lessons to include, by their numbers on the Learn tab, such as 1,3-5; ${DEFAULT-VALUE} by default.")
    private String lessons = "all";

    @Override
    public void run() {
        new Handouts(seed, Handouts.lessonsIn(lessons)).write(folder, terminal().progress("Writing"));
        terminal()
                .out()
                .println("Wrote " + folder.resolve(Handouts.WORKSHEET) + " and " + folder.resolve(Handouts.ANSWERS)
                        + ", with seed " + seed + ".");
    }
}
