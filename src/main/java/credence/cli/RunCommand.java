package credence.cli;

import credence.io.Json;
import credence.io.ResultJson;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.study.Parallel;
import credence.study.Result;
import credence.study.Study;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence run}. */
@Command(name = "run", description = "Learns trust, compares the methods, and plans any event that has no outcome yet.")
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A scenario or a records table.")
    private Path file;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Mixin
    private OutputOptions output;

    @Mixin
    private Overrides overrides;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Result result = study(overrides.load(file, terminal), terminal);
        output.write(result, terminal);
        if (json) {
            Json.write(terminal.out(), out -> ResultJson.write(result, terminal.warnings(), out));
        } else {
            RunSummary.print(result, terminal);
        }
    }

    /** Runs a scenario with a progress bar, and passes on its warnings. */
    static Result study(Scenario scenario, Terminal terminal) {
        if (scenario.method().solver() == SolverChoice.LP) {
            terminal.warn(
                    "The lp solver can take a second for each plan, and every event needs several. The exact solver finds the same optimum at once.");
        }
        Result result = Study.runOn(Parallel.everyCore(), scenario, terminal.progress("Running"));
        result.warnings().forEach(terminal::warn);
        return result;
    }
}
