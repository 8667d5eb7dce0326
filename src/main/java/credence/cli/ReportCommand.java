package credence.cli;

import credence.chart.Exhibit;
import credence.chart.SeasonFigures;
import credence.report.Report;
import credence.scenario.BadInputException;
import credence.scenario.Scenario;
import credence.study.Findings;
import credence.study.Parallel;
import credence.study.Result;
import credence.study.season.SeasonStudy;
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
        description = "Writes a PDF with the finding, the plan, trust, the comparison, any season and the inputs.")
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
        List<Exhibit> exhibits = season(result.scenario(), terminal);
        new Report(result, exhibits, terminal.doubts())
                .write(output, terminal.progress("Writing"))
                .ifPresent(terminal::warn);
        terminal.out().println(Findings.headline(result));
        terminal.out().println("Wrote " + output + ".");
    }

    /** The scenario's season, if it has one. A season that cannot be played does not cost the user the report. */
    private static List<Exhibit> season(Scenario scenario, Terminal terminal) {
        if (scenario.season() == null) {
            return List.of();
        }
        try {
            return List.of(SeasonFigures.exhibit(SeasonStudy.run(
                    scenario, SeasonStudy.SEASONS, Parallel.everyCore(), terminal.progress("Playing seasons"))));
        } catch (BadInputException unplayable) {
            terminal.warn("The season is left out. " + unplayable.getMessage());
            return List.of();
        }
    }
}
