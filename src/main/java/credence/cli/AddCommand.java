package credence.cli;

import credence.io.ScenarioFile;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.BadInputException;
import credence.scenario.Corrections;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.HistoryItem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
            description = "A records table with forecasts, outcomes, what was sent, stocktakes or deliveries.")
    private Path table;

    @Option(
            names = "--place",
            paramLabel = "first|last",
            description =
                    "Put the new events before or after all of the plan's, whatever their names say. If none is new, the table's events move there.")
    private @Nullable String place;

    @Option(names = "--revise", description = "Let the table overwrite the forecasts of an event that has its outcome.")
    private boolean revise;

    @Mixin
    private TableOptions options;

    @Override
    public void run() {
        Terminal terminal = terminal();
        if (!ScenarioFile.isScenario(file)) {
            throw new BadInputException(file + " is a table. Name the plan (.json) first, and then the table to add.");
        }
        Placement placement = placement();
        Records records = options.readPart(table, ScenarioFile.leadTime(file), terminal);
        List<Runnable> news = new ArrayList<>();
        ScenarioFile.update(file, terminal::warn, plan -> {
            Addition addition = Addition.of(plan, records, options.choices(), placement);
            if (!revise && addition.objection().isPresent()) {
                throw new BadInputException(addition.objection().get()
                        + " To overwrite them, add it again with --revise. Nothing was changed.");
            }
            news.add(() -> report(plan, records, addition, terminal));
            return Corrections.traced(plan, addition.scenario(), HistoryItem.now());
        });
        // Only what was saved is told.
        news.forEach(Runnable::run);
    }

    private void report(Scenario plan, Records records, Addition addition, Terminal terminal) {
        addition.notices().forEach(terminal::warn);
        addition.summary().forEach(terminal::say);
        addition.revisions().forEach(revision -> terminal.out().println("  " + revision.describe()));
        if (place == null && !addition.otherPlacements().isEmpty()) {
            // Adding again moves all of the table's events, which is right only if all were new.
            boolean allNew =
                    addition.scenario().records().size() - plan.records().size()
                            == records.events().size();
            terminal.say(
                    allNew
                            ? "If that order is wrong, add the table again with "
                                    + addition.otherPlacements().stream()
                                            .map(other ->
                                                    "--place " + other.name().toLowerCase(Locale.ROOT))
                                            .collect(Collectors.joining(" or "))
                                    + "."
                            : "If that order is wrong, add a table of just the new events with --place first or --place last.");
        }
        if (!addition.scenario().equals(plan)) {
            terminal.out().println("Saved " + file + ".");
        }
    }

    private Placement placement() {
        if (place == null) {
            return Placement.LIKELIEST;
        }
        return switch (place.toLowerCase(Locale.ROOT)) {
            case "first" -> Placement.FIRST;
            case "last" -> Placement.LAST;
            default -> throw new BadInputException("--place is \"" + place + "\". Use first or last.");
        };
    }
}
