package credence.cli;

import credence.scenario.BadInputException;

@picocli.CommandLine.Command(name = "import", hidden = true)
final class ImportCommand extends Subcommand {
    @Override
    public void run() {
        throw new BadInputException("This version does not have this command.");
    }
}
