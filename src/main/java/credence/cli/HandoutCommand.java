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
            description = "Chooses the problems' numbers; ${DEFAULT-VALUE} by default.")
    private long seed = 1;

    @Override
    public void run() {
        new Handouts(seed).write(folder, terminal().progress("Writing"));
        terminal()
                .out()
                .println("Wrote " + folder.resolve(Handouts.WORKSHEET) + " and " + folder.resolve(Handouts.ANSWERS)
                        + ".");
    }
}
