package credence.io.records.hub;

import credence.io.TextFile;
import credence.io.records.HubTarget;
import credence.io.records.Role;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.io.records.collect.Forecasts;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over a hub's model output, which notes what is on offer and keeps the forecasts that were chosen. */
final class HubScan {
    private record Key(
            String code,
            @Nullable LocalDate reference,
            @Nullable LocalDate date) {}

    private static final int FORECAST_BYTES = 480;
    private static final int ROW_BYTES = 80;

    private final HubFolder hub;
    private final Selection selection;
    private final Progress progress;
    private final Map<String, Offer> targets = new TreeMap<>(Cells.NATURAL_ORDER);
    private final Set<String> sources = new TreeSet<>(Cells.NATURAL_ORDER);
    private final Set<String> columns = new HashSet<>();
    private final Set<String> withoutAmounts = new TreeSet<>(Cells.NATURAL_ORDER);

    private final List<Submission> submissions = new ArrayList<>();
    private final List<String> notTables = new ArrayList<>();
    private final List<String> broken = new ArrayList<>();
    private final Tally unusable = new Tally();
    private final Tally blanks = new Tally();
    private final Tally unknownTypes = new Tally();
    private final Forecasts forecasts = new Forecasts();

    HubScan(HubFolder hub, Selection selection, Progress progress) throws IOException {
        this.hub = hub;
        this.selection = selection;
        this.progress = progress;
        List<Path> files = HubFolder.files(hub.modelOutput());
        for (int done = 0; done < files.size(); done++) {
            progress.report(done, files.size());
            visit(files.get(done));
            Limits.checkMemory((double) FORECAST_BYTES * submissions.size(), "Reading this hub");
        }
    }

    /** The values of each further task column in a target's forecasts. */
    Map<String, Set<String>> tasks(String target) {
        return Objects.requireNonNull(targets.get(target)).tasks;
    }

    /** The name of every column that some file has. */
    Set<String> columns() {
        return columns;
    }

    List<HubTarget> targets() {
        return targets.entrySet().stream()
                .map(target -> target.getValue().finish(target.getKey()))
                .toList();
    }

    /** Every model's folder, whatever it holds. */
    Set<String> sources() {
        return sources;
    }

    List<Submission> submissions() {
        return submissions;
    }

    void warn(Consumer<String> warnings) {
        if (!notTables.isEmpty()) {
            warnings.accept("Not read, because only CSV or Parquet in a model's folder is: "
                    + Numbers.count(notTables.size(), "file") + " (" + Words.list(notTables) + ").");
        }
        broken.forEach(warnings);
        unknownTypes.warn("Skipped for an unknown output type", "row", warnings);
        blanks.warn("Skipped for having no value, or no level between 0 and 1", "row", warnings);
        if (selection.target() != null) {
            warnOfLookalikes(selection.target(), targets.keySet(), "forecasts", warnings);
        }
        unusable.warn("Skipped as unusable", "forecast", warnings);
        List<String> left = withoutAmounts.stream()
                .filter(source -> submissions.stream()
                        .noneMatch(submission -> submission.source().equals(source)))
                .toList();
        if (!left.isEmpty()) {
            warnings.accept("Left out for giving no amounts, only other output types: " + Words.list(left) + ".");
        }
    }

    /** A misspelled target would drop its rows without a trace. */
    static void warnOfLookalikes(String target, Set<String> seen, String what, Consumer<String> warnings) {
        List<String> alike = seen.stream()
                .filter(other -> !other.equals(target) && Cells.likeness(other).equals(Cells.likeness(target)))
                .toList();
        if (!alike.isEmpty()) {
            warnings.accept("Some " + what + " are of " + Cells.quoteAll(alike) + ", and were not taken for "
                    + Cells.quote(target) + ". If the target is the same, spell it alike.");
        }
    }

    private void visit(Path file) {
        Path relative = hub.modelOutput().relativize(file);
        boolean inModelFolder = relative.getNameCount() > 1;
        String source = relative.getName(0).toString().replaceFirst("^model(_id)?=", "");
        boolean wanted = !selection.excludedSources().contains(source);
        if (inModelFolder) {
            sources.add(source);
        }
        if (!inModelFolder || !HubFile.isTable(file)) {
            if (wanted) {
                notTables.add(String.valueOf(file.getFileName()));
            }
            return;
        }
        try (HubFile rows = new HubFile(file, hub.modelOutput(), hub.config(), progress)) {
            new FileScan(rows, file, source, wanted).read();
        } catch (IOException | BadInputException failure) {
            if (wanted) {
                broken.add(relative + " was not read. "
                        + (failure instanceof IOException unreadable ? TextFile.unreadable(unreadable) : failure)
                                .getMessage());
            }
        }
    }

    /** One model's file. Its forecasts count only once all of it has been read. */
    private final class FileScan {
        private final HubFile rows;
        private final Path file;
        private final String source;
        private final boolean wanted;
        private final int type;
        private final int level;
        private final int value;
        private final int horizon;
        private final int date;
        private final Map<String, Integer> tasks;
        private final Map<String, Offer> offers = new HashMap<>();
        private final Map<Key, OutputRows> found = new LinkedHashMap<>();

        /** For a file with no horizons: the days ahead at which each target is forecast. */
        private final Map<String, Set<Long>> leads = new HashMap<>();

        private long kept;

        FileScan(HubFile rows, Path file, String source, boolean wanted) {
            this.rows = rows;
            this.file = file;
            this.source = source;
            this.wanted = wanted;
            type = rows.require(List.of("output_type"));
            level = rows.column("output_type_id");
            value = rows.require(List.of("value"));
            horizon = rows.column("horizon");
            date = rows.forecastDateColumn();
            tasks = rows.tasks();
        }

        void read() throws IOException {
            columns.addAll(rows.headers());
            int target = rows.targetColumn();
            if (!rows.next()) {
                throw new BadInputException("It has no rows below the header.");
            }
            do {
                take(rows.text(target));
            } while (rows.next());
            leads.forEach(
                    (name, days) -> days.forEach(each -> offer(name).horizons.add(horizonAt(name, each))));
            found.forEach(this::submit);
        }

        private void take(String target) {
            String ahead = HubFile.horizon(rows.text(horizon));
            boolean chosen = target.equals(selection.target())
                    && (horizon < 0 || ahead.equals(selection.horizon()))
                    && rows.passes(selection.filters());
            OutputType output = OutputType.of(rows.text(type));
            if (!output.isAmount()) {
                if (chosen && wanted) {
                    withoutAmounts.add(source);
                    if (output == OutputType.UNKNOWN) {
                        unknownTypes.add(() -> Cells.quote(rows.text(type)) + " in " + place());
                    }
                }
                return;
            }
            if (rows.location().isEmpty()) {
                throw new BadInputException("There is no location in " + rows.place() + ".");
            }
            Offer offer = offer(target);
            offer.locations.add(rows.location());
            offer.sources.add(source);
            tasks.forEach((task, column) -> Offer.note(offer.tasks, task, rows.text(column)));
            if (horizon >= 0) {
                offer.horizons.add(ahead);
            } else {
                leads.computeIfAbsent(target, same -> new HashSet<>())
                        .add(Submission.daysBetween(rows.reference(), rows.date(date)));
            }
            if (chosen) {
                keep(output);
            }
        }

        private void keep(OutputType output) {
            double amount = rows.number(value);
            double at = output == OutputType.QUANTILE ? rows.number(level) : 0.5;
            if (!Double.isNaN(amount) && Role.isLevel(at)) {
                found.computeIfAbsent(
                                new Key(HubFile.code(rows.location()), rows.reference(), rows.date(date)),
                                same -> new OutputRows())
                        .add(output, Role.quantile(at).level(), amount);
                if (++kept % 65_536 == 0) {
                    Limits.checkMemory((double) ROW_BYTES * kept + (double) FORECAST_BYTES * found.size(), "It");
                }
            } else if (wanted) {
                blanks.add(this::place);
            }
        }

        private void submit(Key key, OutputRows given) {
            if (horizon < 0
                    && !horizonAt(
                                    Objects.requireNonNull(selection.target()),
                                    Submission.daysBetween(key.reference(), key.date()))
                            .equals(selection.horizon())) {
                return;
            }
            OutputRows.Verdict verdict = given.judge(forecasts, selection.withMedians());
            if (verdict instanceof OutputRows.Made made) {
                submissions.add(new Submission(
                        file, source, key.code(), key.reference(), key.date(), made.forecast(), made.basis()));
            } else if (wanted && verdict instanceof OutputRows.Flaw flaw) {
                unusable.add(() -> "in " + file.getFileName() + " for " + key.code() + ", where " + flaw.words);
            }
        }

        /** With no horizons, several target dates are told apart by the days ahead that they lie. */
        private String horizonAt(String target, long days) {
            return leads.getOrDefault(target, Set.of()).size() > 1 ? Long.toString(days) : HubFile.NO_HORIZON;
        }

        /** Through a map of its own, since the hub's is in natural order and slow to search. */
        private Offer offer(String target) {
            return offers.computeIfAbsent(target, name -> targets.computeIfAbsent(name, same -> new Offer()));
        }

        private String place() {
            return rows.place() + " of " + file.getFileName();
        }
    }
}
