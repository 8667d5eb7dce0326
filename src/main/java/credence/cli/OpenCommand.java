package credence.cli;

import credence.io.Version;
import java.nio.file.Path;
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
            SolveCommand.class,
            SweepCommand.class,
            SeasonCommand.class,
            ImportCommand.class,
            ReportCommand.class,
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

    OpenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public void run() {
        RunSummary.print(RunCommand.study(overrides.load(file, terminal), terminal), terminal);
    }

    /** Answers {@code --version}. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Credence " + Version.number()};
        }
    }
}
