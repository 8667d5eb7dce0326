package credence.io.records.hub;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question.Answer;
import credence.io.records.cells.Cells;
import credence.scenario.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Holds observations to the forecasts' further task columns, so that ages 65+ are not scored against all ages. */
final class TaskMatch {
    private static final String CHOICE = "observed-";
    private static final Pattern EVERYONE = Pattern.compile("(?i)all([ _-].*)?|total|overall|both|0+\\+|0+-1\\d\\d");

    /** Columns of which one value is surely a part of the whole. */
    private static final Pattern POPULATION =
            Pattern.compile("(.*_)?(ages?(_?gr[a-z]*)?|sex|gender|race|ethnicity)(_.*)?");

    private final HubConfig config;
    private final Decisions decisions;
    private final Map<String, Set<String>> forecast;
    private final Map<String, String> wanted = new TreeMap<>();
    private final Map<String, String> required = new HashMap<>();
    private final Map<String, Set<String>> observed = new HashMap<>();

    /** @param forecast the values of each task column in the target's forecasts */
    TaskMatch(HubConfig config, Map<String, Set<String>> forecast, Map<String, String> filters, Decisions decisions) {
        this.config = config;
        this.decisions = decisions;
        this.forecast = forecast;
        forecast.forEach((column, values) -> values.forEach(value -> wanted.put(column, value)));
        wanted.putAll(filters);
        required.putAll(wanted);
        decisions.given().forEach((id, value) -> {
            if (id.startsWith(CHOICE)) {
                required.put(id.substring(CHOICE.length()), value);
            }
        });
    }

    /** The files that can be of the forecasts' group. One that lacks a task column is for all groups together. */
    List<ObservationFiles.Entry> usable(List<ObservationFiles.Entry> files, boolean named, Consumer<String> warnings) {
        List<ObservationFiles.Entry> left = files;
        for (Map.Entry<String, String> task : wanted.entrySet()) {
            String column = task.getKey();
            List<ObservationFiles.Entry> with =
                    left.stream().filter(file -> file.tasks().contains(column)).toList();
            if (with.size() == left.size()
                    || !forecast.containsKey(column)
                    || column.startsWith("scenario")
                    || config.isUnobserved(column)
                    || EVERYONE.matcher(task.getValue()).matches()) {
                continue;
            }
            boolean part = forecast.get(column).size() > 1
                    || !with.isEmpty()
                    || POPULATION.matcher(column).matches();
            String id = "without-" + column;
            boolean used = decisions.uses(id, "Observations with no " + column, "Use as they are", named || !part);
            String fact = "The forecasts are for " + column + " " + Cells.quote(task.getValue()) + ", which "
                    + ObservationFiles.names(
                            left.stream().filter(file -> !with.contains(file)).toList())
                    + " does not tell apart. ";
            Notices.of(warnings)
                    .add(
                            used
                                    ? Notice.of(fact + "Check that its observations are of the same group.")
                                    : Decisions.offer(
                                            fact + "It was not used. If it is of that group alone, it can be.",
                                            id,
                                            Decisions.USE));
            left = used ? left : with;
        }
        return left;
    }

    /** @param tasks the row's further columns, by name */
    boolean accepts(HubFile row, Map<String, Integer> tasks) {
        boolean matches = true;
        for (Map.Entry<String, Integer> task : tasks.entrySet()) {
            String cell = row.text(task.getValue());
            Offer.note(observed, task.getKey(), cell);
            matches &= isValue(cell, required.getOrDefault(task.getKey(), cell));
        }
        return matches;
    }

    /** Reports which value of each column was taken, where there was a choice or none fitted. */
    void report(Consumer<String> warnings) {
        new TreeMap<>(required).forEach((column, value) -> {
            List<String> values = values(column);
            String match = values.stream()
                    .filter(each -> isValue(each, value))
                    .findFirst()
                    .orElse("");
            if (values.size() > (match.isEmpty() ? 0 : 1)
                    || decisions.given(CHOICE + column).isPresent()) {
                offer(column, match);
            }
            if (match.isEmpty() && !values.isEmpty()) {
                Notices.of(warnings)
                        .add(Decisions.offer(
                                "The forecasts are for " + column + " " + Cells.quote(value)
                                        + ", and the observations only for " + Cells.quoteAll(values)
                                        + ", so they were not used. If one is the same group, choose it.",
                                CHOICE + column,
                                "VALUE"));
            }
        });
    }

    /** Asks for one value of a column that divides the observations and not the forecasts. */
    Notice askAbout(String column) {
        offer(column, "");
        return Notice.of("The observations are divided by " + column + ": " + Words.list(values(column))
                        + ". Choose one.")
                .withOption("Use --where " + column + "=VALUE.");
    }

    List<String> values(String column) {
        return Offer.sorted(observed.getOrDefault(column, Set.of()));
    }

    private void offer(String column, String taken) {
        decisions.take(
                CHOICE + column,
                "Observed " + column,
                taken,
                values(column).stream().map(value -> new Answer(value, value)).toList());
    }

    private static boolean isValue(String cell, String value) {
        return cell.equalsIgnoreCase(value);
    }
}
