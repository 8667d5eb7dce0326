package credence.cli;

import credence.io.Csv;
import credence.io.Json;
import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.RecordsSummary;
import credence.io.records.RecordsTables;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence import}. */
@Command(name = "import", description = "Turns a forecast hub in the hubverse layout into a records table.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "HUB", description = "The folder that holds model-output and target-data.")
    private Path hub;

    @Option(names = "--target", paramLabel = "T", description = "What is forecast. Leave it out to list the targets.")
    private @Nullable String target;

    @Option(names = "--horizon", paramLabel = "H", description = "How far ahead the forecasts look. The default is 0.")
    private @Nullable String horizon;

    @Option(
            names = "--exclude-region",
            paramLabel = "R",
            description = "Leave out a location, such as a total. Can be repeated.")
    private List<String> excludedRegions = new ArrayList<>();

    @Option(names = "--exclude-source", paramLabel = "S", description = "Leave out a model. Can be repeated.")
    private List<String> excludedSources = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep one value of a further task column, such as age_group=65+. Can be repeated.")
    private Map<String, String> filters = new HashMap<>();

    @Option(
            names = "--observations",
            paramLabel = "FILE",
            description = "The CSV or Parquet file of observations, if target-data leaves it in doubt.")
    private @Nullable Path observations;

    @Option(
            names = "--choose",
            paramLabel = "WHAT=VALUE",
            description =
                    "Reverse a decision that a warning names, such as samples=skip or time-unit=day. Can be repeated.")
    private Map<String, String> chosen = new HashMap<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "The table to write.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Override
    public void run() {
        Terminal terminal = terminal();
        HubChoices choices = new HubChoices(
                target,
                horizon,
                Set.copyOf(excludedRegions),
                Set.copyOf(excludedSources),
                filters,
                observations,
                chosen);
        Set<String> decided = new TreeSet<>();
        Hub.Imported imported = Hub.read(
                hub, choices, terminal.progress("Reading"), terminal::warn, decision -> decided.add(decision.id()));
        for (String id : chosen.keySet()) {
            if (!decided.contains(id)) {
                throw new BadInputException("--choose: there is nothing called \"" + id
                        + "\" to choose for this hub. There is " + Words.list(List.copyOf(decided)) + ".");
            }
        }
        // Checked after reading, so that the hub's folder alone is enough to list the targets.
        Path file = checkedOutput(choices);
        Csv.write(RecordsTables.of(imported.records()), file);
        if (imported.delay() > 0) {
            terminal.warn(
                    "The latest outcomes were not yet known when each forecast was made. Run the table with --delay "
                            + imported.delay() + ", or trust will learn from them too early.");
        }
        RecordsSummary summary = RecordsSummary.of(imported.records());
        if (json) {
            Json.write(terminal.out(), out -> {
                out.writeStartObject();
                out.writeStringField("file", file.toString());
                Json.texts(out, "regions", imported.records().regions());
                Json.texts(out, "sources", imported.records().sources());
                out.writeNumberField("events", imported.records().events().size());
                out.writeNumberField("forecasts", summary.forecasts());
                out.writeNumberField("delay", imported.delay());
                Json.texts(out, "warnings", terminal.warnings());
                out.writeEndObject();
            });
        } else {
            terminal.out().println("Wrote " + file);
            summary.lines().forEach(line -> terminal.out().println("  " + line));
        }
    }

    private Path checkedOutput(HubChoices choices) {
        if (output == null) {
            throw new BadInputException("Name the table to write with -o FILE.csv.");
        }
        if (output.toString().matches("(?i).*\\.(xlsx|json)")) {
            throw new BadInputException("-o is " + output + ", but the table is CSV. Use a name that ends in .csv.");
        }
        if (Hub.holds(hub, choices, output)) {
            throw new BadInputException(
                    "-o is " + output + ", which is inside the hub or among its data. Write the table somewhere else.");
        }
        return output;
    }
}
