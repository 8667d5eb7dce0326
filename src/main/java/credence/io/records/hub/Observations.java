package credence.io.records.hub;

import credence.io.TextFile;
import credence.io.records.HubDecision;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question.Answer;
import credence.io.records.Refusal;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.io.records.hub.ObservationFiles.Entry;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A hub's observations of one target. Where there are several versions of one, the newest is the outcome, and all are its reports. */
final class Observations {
    /** @param round the reference date, where an oracle gives a value for each round */
    private record Key(
            String code, @Nullable LocalDate date, @Nullable LocalDate round) {}

    /**
     * @param version the as_of date, or else the snapshot's, or nothing
     * @param tasks the row's cells in the file's further columns
     */
    private record Seen(double value, String version, Entry file, String place, List<String> tasks) {}

    private static final String AUTOMATIC = "automatic";

    private final ObservationFiles files;
    private final Selection selection;
    private final TaskMatch match;
    private final String target;
    private final Map<Key, Seen> seen = new HashMap<>();
    private final Map<Key, Seen> disputes = new HashMap<>();
    private final Map<Key, Map<String, Double>> reports = new HashMap<>();
    private final Tally withheld = new Tally();
    private final Set<String> targetNames = new TreeSet<>();
    private boolean hasVersions;

    Observations(ObservationFiles files, Selection selection, TaskMatch match) {
        this.files = files;
        this.selection = selection;
        this.match = match;
        this.target = Objects.requireNonNull(selection.target());
    }

    /** @param named the user's file, or null to choose among the hub's */
    void read(@Nullable Path named, Decisions decisions, Consumer<String> warnings) {
        Optional<Entry> chosen = named != null
                ? Optional.of(files.named(named))
                : files.all().stream()
                        .filter(file ->
                                decisions.given(HubDecision.OBSERVATIONS).equals(Optional.of(file.name())))
                        .findFirst();
        try {
            if (chosen.isPresent()) {
                match.usable(List.of(chosen.get()), true, warnings).forEach(this::read);
            } else {
                readAll(match.usable(files.all(), false, warnings), warnings);
                files.warn(seen.isEmpty(), warnings);
            }
        } finally {
            // Even after an error, which another file may mend.
            reportFiles(chosen, decisions);
        }
        withheld.warn("Withheld, and so read as not known", "observation", warnings);
        match.report(warnings);
        HubScan.warnOfLookalikes(target, targetNames, "observations", warnings);
    }

    /** The dates that have an observation. */
    Set<LocalDate> dates() {
        return seen.keySet().stream().map(Key::date).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    /** The as_of versions of what was observed of a forecast, without those that changed nothing. */
    Map<String, Double> reports(Submission forecast) {
        Map<String, Double> all = new TreeMap<>();
        keys(forecast).forEach(key -> reports.getOrDefault(key, Map.of()).forEach(all::putIfAbsent));
        Map<String, Double> changes = new LinkedHashMap<>();
        double last = Double.NaN;
        for (Map.Entry<String, Double> version : all.entrySet()) {
            if (version.getValue() >= 0 && version.getValue() != last) {
                last = version.getValue();
                changes.put(version.getKey(), last);
            }
        }
        return changes;
    }

    /** Whether some file has more than one as_of date. One only says when the file was made. */
    boolean hasVersions() {
        return hasVersions;
    }

    private static List<Key> keys(Submission forecast) {
        return List.of(
                new Key(forecast.code(), forecast.date(), forecast.reference()),
                new Key(forecast.code(), null, forecast.reference()),
                new Key(forecast.code(), forecast.date(), null));
    }

    /** What was observed of a forecast, or NaN. */
    double of(Submission forecast) {
        double value = Double.NaN;
        for (Key key : keys(forecast)) {
            Seen found = seen.get(key);
            if (found != null && Double.isNaN(value)) {
                if (disputes.containsKey(key)) {
                    throw dispute(forecast, found, disputes.get(key));
                }
                value = found.value();
            }
        }
        return value;
    }

    private void readAll(List<Entry> usable, Consumer<String> warnings) {
        usable.stream().filter(Entry::namesTargets).forEach(this::read);
        List<Entry> untargeted =
                usable.stream().filter(file -> !file.namesTargets()).toList();
        if (seen.isEmpty() && !untargeted.isEmpty()) {
            List<Entry> likeliest = ObservationFiles.likeliest(untargeted, target);
            likeliest.forEach(this::read);
            if (!target.isEmpty()) {
                Notices.of(warnings)
                        .add(
                                ObservationFiles.askForFile(
                                        "The observations come from " + ObservationFiles.names(likeliest)
                                                + ", with no target column. If they are of another target, name the right file."));
            }
        }
    }

    private void reportFiles(Optional<Entry> chosen, Decisions decisions) {
        Set<Entry> used = seen.values().stream().map(Seen::file).collect(Collectors.toSet());
        List<Entry> automatic = files.all().stream().filter(used::contains).toList();
        List<Answer> options = new ArrayList<>(List.of(new Answer(
                AUTOMATIC,
                chosen.isPresent() || automatic.isEmpty()
                        ? "Automatic"
                        : "Automatic: " + automatic.get(0).name()
                                + (automatic.size() > 1 ? " and " + (automatic.size() - 1) + " more" : ""))));
        files.all().forEach(file -> options.add(new Answer(file.name(), file.name())));
        chosen.filter(file -> !files.all().contains(file))
                .ifPresent(file -> options.add(
                        new Answer(file.name(), String.valueOf(file.file().getFileName()))));
        decisions.take(
                HubDecision.OBSERVATIONS,
                "Observations",
                chosen.map(Entry::name).orElse(AUTOMATIC),
                options);
    }

    private void read(Entry file) {
        try (HubFile rows = files.open(file.file())) {
            boolean byRound = rows.isByRound();
            int date = byRound ? rows.dateColumn() : rows.requireDate();
            int value = rows.require(ObservationFiles.VALUE);
            int targets = rows.targetColumn();
            int type = rows.column("output_type");
            int horizon = rows.column("horizon");
            int asOf = rows.column("as_of");
            Map<String, Integer> tasks = rows.tasks();
            Set<String> dates = new HashSet<>();
            while (rows.next()) {
                targetNames.add(rows.text(targets));
                if ((targets < 0 || target.isEmpty() || rows.text(targets).equals(target))
                        && (OutputType.of(rows.text(type)).isAmount() || Cells.isMissing(rows.text(type)))
                        && isAtHorizon(HubFile.horizon(rows.text(horizon)))
                        && match.accepts(rows, tasks)) {
                    Key key =
                            new Key(HubFile.code(rows.location()), rows.date(date), byRound ? rows.reference() : null);
                    if (key.date() != null || key.round() != null) {
                        String version = Objects.toString(rows.date(asOf), file.snapshot());
                        List<String> cells =
                                tasks.values().stream().map(rows::text).toList();
                        Seen next = new Seen(amount(rows, value, file), version, file, rows.place(), cells);
                        put(key, next);
                        if (rows.date(asOf) != null) {
                            dates.add(version);
                            reports.computeIfAbsent(key, first -> new TreeMap<>())
                                    .merge(version, next.value(), (first, second) -> first.isNaN() ? second : first);
                        }
                    }
                }
            }
            hasVersions |= dates.size() > 1;
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.name());
        } catch (BadInputException bad) {
            Notice fault = Refusal.behind(bad);
            throw (fault.option().isEmpty()
                            ? ObservationFiles.askForFile(
                                    file.name() + ": " + fault.text() + " Correct it, or name another file.")
                            : fault)
                    .refusal();
        }
    }

    private double amount(HubFile rows, int column, Entry file) {
        String cell = rows.text(column);
        if (!Cells.isMissing(cell) && !Character.isDigit(cell.charAt(0)) && Amounts.isWithheld(cell)) {
            withheld.add(() -> Cells.quote(cell) + " in " + rows.place() + " of " + file.name());
            return Double.NaN;
        }
        return rows.number(column);
    }

    private boolean isAtHorizon(String horizon) {
        return horizon.equals(HubFile.NO_HORIZON) || horizon.equals(selection.horizon());
    }

    /** Files come most trusted first, so between two of them only a later version displaces a value. */
    private void put(Key key, Seen next) {

        Seen earlier = seen.get(key);
        if (earlier == null) {
            seen.put(key, next);
            return;
        }
        boolean sameFile = earlier.file().equals(next.file());
        boolean comparable =
                sameFile || !(earlier.version().isEmpty() || next.version().isEmpty());
        int newer = comparable ? next.version().compareTo(earlier.version()) : 0;
        // A value that has been withdrawn does not come back from an old snapshot.
        boolean fills = Double.isNaN(earlier.value())
                && (comparable || next.file().snapshot().isEmpty());
        if (newer > 0 || (newer == 0 && fills)) {
            seen.put(key, next);
            disputes.remove(key);
        } else if (newer == 0 && sameFile && !Double.isNaN(next.value()) && next.value() != earlier.value()) {
            disputes.putIfAbsent(key, next);
        }
    }

    /** Of the columns in which the two rows differ, the one with fewest values is likeliest to divide them. */
    private BadInputException dispute(Submission forecast, Seen first, Seen second) {
        List<String> columns = List.copyOf(first.file().tasks());
        Notice remedy = IntStream.range(0, columns.size())
                .filter(column ->
                        !first.tasks().get(column).equals(second.tasks().get(column)))
                .mapToObj(columns::get)
                .min(Comparator.comparing(column -> match.values(column).size()))
                .map(match::askAbout)
                .orElse(Notice.of("Correct one."));
        return Notice.of(first.file().name() + ": " + first.place() + " and " + second.place()
                        + " disagree on the observation for " + Cells.quote(forecast.code()) + " on " + forecast.date()
                        + ": "
                        + Numbers.exact(first.value()) + " against " + Numbers.exact(second.value()) + ". "
                        + remedy.text())
                .withOption(remedy.option())
                .refusal();
    }
}
