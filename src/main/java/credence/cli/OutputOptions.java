package credence.cli;

import credence.chart.export.ChartStyle;
import credence.chart.export.ResultFolder;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import credence.study.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that write a run's charts and tables. */
final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write the trust, allocation and loss charts, events.csv, comparison.csv and results.xlsx to this folder.")
    private @Nullable Path folder;

    @Mixin
    private ChartFormatOption format;

    void write(Result result, Terminal terminal) {
        if (folder == null) {
            format.warnIfGiven(terminal);
            return;
        }
        ResultFolder files = new ResultFolder(result, List.of(), ChartStyle.STANDARD.in(format.get()));
        for (String name : files.fileNames()) {
            checkNotAnInput(folder.resolve(name), command);
        }
        files.write(folder, terminal.progress("Writing")).ifPresent(terminal::warn);
        terminal.out().flush();
        terminal.err().println("Wrote " + Words.list(files.fileNames()) + " to " + folder + ".");
    }

    /** Refuses to write over the FILE or the {@code --records} table of a command. */
    static void checkNotAnInput(Path output, CommandSpec command) {
        for (Object given : Arrays.<Object>asList(
                command.positionalParameters().get(0).getValue(),
                command.findOption("--records").getValue())) {
            if (given instanceof Path input && isSame(input, output)) {
                throw new BadInputException(
                        output + " is this run's input, and would be written over. Choose another place.");
            }
        }
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException absent) {
            return false;
        }
    }
}
