package credence.cli;

import credence.scenario.BadInputException;

@picocli.CommandLine.Command(name = "paper", hidden = true)
final class PaperCommand extends Subcommand {
    @Override
    public void run() {
        throw new BadInputException("This version does not have this command.");
    }
}
