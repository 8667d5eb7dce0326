package credence.cli;

import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Merge;
import credence.scenario.Scenario;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code credence add}. */
@Command(
        name = "add",
        description = "Adds a table to a plan. It fills what is empty, lists what it revises, and drops nothing.")
final class AddCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PLAN.json", description = "The plan, which is changed whole or not at all.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "TABLE",
            description = "A records table with forecasts, outcomes or what was sent.")
    private Path table;

    @Mixin
    private TableOptions options;

    @Override
    public void run() {
        Terminal terminal = terminal();
        if (!ScenarioFile.isScenario(file)) {
            throw new BadInputException(file + " is a table. Name the plan (.json) first, and then the table to add.");
        }
        Scenario plan = ScenarioFile.read(file, terminal::warn);
        Merge merge = new Merge(plan, options.readPart(table, terminal));
        if (!merge.changesNothing()) {
            ScenarioFile.write(merge.scenario(), file);
        }
        merge.summary().forEach(terminal::say);
        merge.revisions().forEach(revision -> terminal.out().println("  " + revision.describe()));
        if (!merge.changesNothing()) {
            terminal.out().println("Saved " + file + ".");
        }
    }
}
