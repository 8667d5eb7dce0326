package credence.cli;

import credence.scenario.BadInputException;

@picocli.CommandLine.Command(name = "season", hidden = true)
final class SeasonCommand extends Subcommand {
    @Override
    public void run() {
        throw new BadInputException("This version does not have this command.");
    }
}
