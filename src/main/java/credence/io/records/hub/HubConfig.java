package credence.io.records.hub;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import credence.io.TextFile;
import credence.io.WholeFile;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a hub's {@code hub-config} says of its columns and time units, and the usual names where it is silent. */
final class HubConfig {
    /** Columns that never divide a forecast, beside those of the dates and the target. */
    private static final List<String> FIXED = List.of(
            "",
            "horizon",
            "location",
            "location_name",
            "output_type",
            "output_type_id",
            "value",
            "model_id",
            "model",
            "team_abbr",
            "model_abbr",
            "run_grouping",
            "stochastic_run",
            "__index_level_0__");

    private final String modelOutput;
    private final List<JsonNode> timedTargets;
    private final List<String> roundColumns = new ArrayList<>();
    private final List<String> referenceColumns = new ArrayList<>(List.of("reference_date", "origin_date"));
    private final List<String> dateColumns = new ArrayList<>();
    private final List<String> targetColumns = new ArrayList<>(List.of("target"));
    private final List<String> observableUnit;
    private final Set<String> standard = new HashSet<>(FIXED);
    private final boolean onePlace;

    HubConfig(Path folder, Consumer<String> warnings) {
        JsonNode tasks = read(folder.resolve("tasks.json"), warnings);
        JsonNode data = read(folder.resolve("target-data.json"), warnings);
        String named = read(folder.resolve("admin.json"), warnings)
                .path("model_output_dir")
                .asText();
        modelOutput = named.matches("\\w[\\w -]*(/\\w[\\w -]*){0,5}/?") ? named : "model-output";
        timedTargets = tasks.findParents("time_unit");
        for (JsonNode round : tasks.findParents("round_id")) {
            if (round.path("round_id_from_variable").asBoolean(true)) {
                roundColumns.addAll(names(List.of(round.path("round_id"))));
            }
        }
        roundColumns.removeAll(List.of("target_end_date", "target_date"));
        referenceColumns.addAll(roundColumns);
        referenceColumns.addAll(List.of("forecast_date", "nowcast_date"));
        dateColumns.addAll(names(data.findValues("date_col")));
        dateColumns.addAll(List.of("target_end_date", "target_date", "date", "truth_date"));
        for (JsonNode keys : tasks.findValues("target_keys")) {
            if (keys.size() == 1) {
                keys.fieldNames().forEachRemaining(name -> targetColumns.add(name.toLowerCase(Locale.ROOT)));
            }
        }
        observableUnit = names(data.findValues("observable_unit"));
        List<JsonNode> taskIds = tasks.findValues("task_ids");
        onePlace = !taskIds.isEmpty() && taskIds.stream().noneMatch(ids -> ids.has("location"));
        Stream.of(referenceColumns, dateColumns, targetColumns, names(tasks.findValues("derived_task_ids")))
                .forEach(standard::addAll);
    }

    String modelOutput() {
        return modelOutput;
    }

    /** The names, best first, of the column with the date that a horizon counts from. */
    List<String> referenceColumns() {
        return referenceColumns;
    }

    /** The names, best first, of the column with the date that a forecast or an observation is of. */
    List<String> dateColumns() {
        return dateColumns;
    }

    List<String> targetColumns() {
        return targetColumns;
    }

    /** Whether the column names the round, which it may do by other means than a date. */
    boolean isRound(String column) {
        return roundColumns.contains(column) && !column.endsWith("date");
    }

    /** Whether the column may divide a forecast further, as an age group does. */
    boolean isTask(String column) {
        return !standard.contains(column);
    }

    /** Whether the hub says that an observation holds for every value of this column. */
    boolean isUnobserved(String column) {
        return !observableUnit.isEmpty() && !observableUnit.contains(column);
    }

    /** Whether the hub says that its tasks have no location. */
    boolean isOfOnePlace() {
        return onePlace;
    }

    /** The unit of the horizons of the target that goes by any of these names, or else the only one in the hub. */
    Optional<HorizonUnit> unit(Collection<String> target) {
        List<JsonNode> own = timedTargets.stream()
                .filter(each -> target.contains(each.path("target_id").asText())
                        || (!each.path("target_keys").isEmpty()
                                && each.path("target_keys")
                                        .valueStream()
                                        .allMatch(
                                                key -> target.contains((key.isArray() ? key.path(0) : key).asText()))))
                .toList();
        List<String> units = names((own.isEmpty() ? timedTargets : own)
                .stream().map(each -> each.path("time_unit")).toList());
        return units.size() == 1 ? HorizonUnit.named(units.get(0)) : Optional.empty();
    }

    /** The different texts among some values and lists, in lower case. */
    private static List<String> names(List<JsonNode> values) {
        return values.stream()
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isTextual)
                .map(name -> name.asText().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private static JsonNode read(Path file, Consumer<String> warnings) {
        if (Files.isRegularFile(file)) {
            String unread = "hub-config/" + file.getFileName() + " was not read, so the usual names are assumed";
            try {
                TextFile.checkSize(file);
                return new ObjectMapper().readTree(file.toFile());
            } catch (JsonProcessingException broken) {
                warnings.accept(unread + ": its JSON is broken"
                        + (broken.getLocation() == null
                                ? "."
                                : " in line " + broken.getLocation().getLineNr() + "."));
            } catch (IOException failure) {
                warnings.accept(unread + ": " + WholeFile.reason(failure) + ".");
            } catch (BadInputException bad) {
                warnings.accept(unread + ". " + bad.getMessage());
            }
        }
        return MissingNode.getInstance();
    }
}
