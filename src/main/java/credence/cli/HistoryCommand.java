package credence.cli;

import credence.io.Csv;
import credence.io.HistoryExport;
import credence.io.Json;
import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.ledger.HistoryItem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence history}. */
@Command(name = "history", description = "Lists a plan's issues and corrections, oldest first.")
final class HistoryCommand extends Subcommand {
    @Parameters(paramLabel = "PLAN.json", description = "The plan.")
    private Path file;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE.csv",
            description = "Also write them as a table.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print a JSON list in place of the sentences.")
    private boolean json;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Path target = output;
        if (target != null && !target.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new BadInputException(target + " is not the name of a CSV table. End it in .csv.");
        }
        List<HistoryItem> history =
                ScenarioFile.read(plan(file), terminal::warn).ledger().history();
        if (target != null) {
            Csv.write(HistoryExport.table(history), target);
            terminal.err().println("Wrote " + target + ".");
        }
        if (json) {
            Json.write(terminal.out(), out -> HistoryExport.write(history, out));
        } else if (history.isEmpty()) {
            terminal.say("Nothing has been issued or corrected yet.");
        } else {
            history.forEach(item -> terminal.out()
                    .println(item.when() + "  " + (item.event().isEmpty() ? "" : item.event() + ": ")
                            + item.describe()));
        }
    }

    /** @throws BadInputException if the file is a table, which keeps no history */
    static Path plan(Path file) {
        if (!ScenarioFile.isScenario(file)) {
            throw new BadInputException(
                    file
                            + " is a table, which cannot keep an issued plan. Add it to a plan (.json) with 'credence add', and name that.");
        }
        return file;
    }
}
