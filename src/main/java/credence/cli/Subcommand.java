package credence.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: help, and the terminal. Failures are thrown, and {@link Main} turns them into a status. */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        versionProvider = OpenCommand.Release.class)
abstract class Subcommand implements Runnable {
    @Spec
    private CommandSpec spec;

    final Terminal terminal() {
        return ((OpenCommand) spec.root().userObject()).terminal();
    }
}
