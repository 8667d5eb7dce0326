package credence.cli;

import credence.io.Samples;
import credence.io.Version;
import credence.scenario.Scenario;
import credence.ui.Launcher;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code credence [FILE]}: the window, or the same run in the terminal where no window can open. */
@Command(
        name = "credence",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        versionProvider = OpenCommand.Release.class,
        description = {
            "Learns how far to trust each forecast, and allocates a budget robustly.",
            "Without a command, opens the window."
        },
        subcommands = {
            RunCommand.class,
            PlanCommand.class,
            IssueCommand.class,
            HistoryCommand.class,
            AddCommand.class,
            SolveCommand.class,
            SweepCommand.class,
            SeasonCommand.class,
            ImportCommand.class,
            ReportCommand.class,
            HandoutCommand.class,
            PaperCommand.class
        })
final class OpenCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A scenario or a records table. Without one, the wildfire baseline.")
    private @Nullable Path file;

    @Mixin
    private Overrides overrides;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    OpenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public void run() {
        // The window reads a plain FILE itself, so that it can ask about a doubtful table; options are applied here.
        Scenario changed =
                spec.commandLine().getParseResult().matchedOptions().isEmpty() ? null : overrides.load(file, terminal);
        Launcher.open(file, changed == null ? null : new Launcher.Prepared(changed, terminal.doubts()))
                .ifPresent(missing ->
                        runInstead(missing, () -> changed == null ? overrides.load(file, terminal) : changed));
    }

    /** The command with no arguments, which needs nothing parsed. */
    void openBaseline() {
        Launcher.open(null, null).ifPresent(missing -> runInstead(missing, Samples::baseline));
    }

    private void runInstead(String missing, Supplier<Scenario> scenario) {
        terminal.err().println(missing + ". No window can open, so this runs in the terminal.");
        RunSummary.print(RunCommand.study(scenario.get(), terminal), terminal);
    }

    /** Answers {@code --version}. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Credence " + Version.number()};
        }
    }
}
