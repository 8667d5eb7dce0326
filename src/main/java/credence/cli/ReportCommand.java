package credence.cli;

import credence.report.Report;
import credence.study.Findings;
import credence.study.Result;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code credence report}. */
@Command(
        name = "report",
        description = "Writes a PDF with the finding, the plan, trust, the comparison and the inputs.")
final class ReportCommand extends Subcommand {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A scenario or a records table.")
    private Path file;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE.pdf",
            description = "Where to write the report.")
    private Path output;

    @Mixin
    private Overrides overrides;

    @Override
    public void run() {
        Terminal terminal = terminal();
        OutputOptions.checkNotAnInput(output, command);
        Result result = RunCommand.study(overrides.load(file, terminal), terminal);
        new Report(result, List.of(), terminal.warnings())
                .write(output, terminal.progress("Writing"))
                .ifPresent(terminal::warn);
        terminal.out().println(Findings.headline(result));
        terminal.out().println("Wrote " + output + ".");
    }
}
