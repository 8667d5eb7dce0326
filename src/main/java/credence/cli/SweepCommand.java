package credence.cli;

import credence.scenario.BadInputException;

@picocli.CommandLine.Command(name = "sweep", hidden = true)
final class SweepCommand extends Subcommand {
    @Override
    public void run() {
        throw new BadInputException("This version does not have this command.");
    }
}
