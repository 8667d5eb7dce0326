package credence.cli;

import credence.scenario.BadInputException;

@picocli.CommandLine.Command(name = "report", hidden = true)
final class ReportCommand extends Subcommand {
    @Override
    public void run() {
        throw new BadInputException("This version does not have this command.");
    }
}
