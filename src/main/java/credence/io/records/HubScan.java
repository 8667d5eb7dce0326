package credence.io.records;

import credence.forecast.Forecast;
import credence.io.TextFile;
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
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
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

    private static final int MOST_TASK_VALUES = 200;
    private static final Set<String> OTHER_TYPES = Set.of("mean", "median", "cdf", "pmf", "sample");

    private final Path folder;
    private final @Nullable HubChoices choices;
    private final Progress progress;
    private final Map<String, HubTarget.Builder> targets = new TreeMap<>(Cells.NATURAL_ORDER);
    private final Set<String> sources = new TreeSet<>(Cells.NATURAL_ORDER);
    private final Set<String> withoutQuantiles = new TreeSet<>(Cells.NATURAL_ORDER);

    private final List<Submission> submissions = new ArrayList<>();
    private final List<String> notCsv = new ArrayList<>();
    private final List<String> broken = new ArrayList<>();
    private final Tally unusable = new Tally();
    private final Tally blanks = new Tally();
    private final Tally unknownTypes = new Tally();
    private final Forecasts forecasts = new Forecasts();
    private double bytes;

    /** @param choices with a target and a horizon, or null to keep no forecast */
    HubScan(Path folder, @Nullable HubChoices choices, Progress progress) throws IOException {
        this.folder = folder;
        this.choices = choices;
        this.progress = progress;
        List<Path> files = HubFile.list(folder);
        for (int done = 0; done < files.size(); done++) {
            progress.report(done, files.size());
            visit(files.get(done));
            Limits.checkMemory(bytes, "Reading this hub");
        }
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
        if (!notCsv.isEmpty()) {
            warnings.accept("Not read, because only CSV in a model's folder is: " + Numbers.count(notCsv.size(), "file")
                    + " (" + String.join(", ", notCsv) + ").");
        }
        broken.forEach(warnings);
        unknownTypes.warn("Skipped for an unknown output type", "row", warnings);
        blanks.warn("Skipped for having no value or no level between 0 and 1", "quantile row", warnings);
        if (choices != null && choices.target() != null) {
            warnOfLookalikes(choices.target(), targets.keySet(), "forecasts", warnings);
        }
        unusable.warn("Skipped as unusable", "forecast", warnings);
        List<String> left = withoutQuantiles.stream()
                .filter(source -> submissions.stream()
                        .noneMatch(submission -> submission.source().equals(source)))
                .toList();
        if (!left.isEmpty()) {
            warnings.accept("Left out for giving no quantiles, only other output types: " + Words.list(left) + ".");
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
        Path relative = folder.relativize(file);
        boolean inModelFolder = relative.getNameCount() > 1;
        String source = relative.getName(0).toString().replaceFirst("^model_id=", "");
        boolean wanted = choices == null || !choices.excludedSources().contains(source);
        if (inModelFolder) {
            sources.add(source);
        }
        if (!inModelFolder || !HubFile.isCsv(file)) {
            if (wanted) {
                notCsv.add(String.valueOf(file.getFileName()));
            }
            return;
        }
        try (HubFile rows = new HubFile(file, folder, progress)) {
            gather(rows, file, source, wanted)
                    .forEach((key, quantiles) -> submit(file, source, key, quantiles, wanted));
        } catch (IOException | BadInputException failure) {
            if (wanted) {
                broken.add(relative + " was not read. "
                        + (failure instanceof IOException unreadable ? TextFile.unreadable(unreadable) : failure)
                                .getMessage());
            }
        }
    }

    /** Each chosen forecast's values by level. A level that is given twice, differently, has NaN. */
    private Map<Key, SortedMap<Double, Double>> gather(HubFile rows, Path file, String source, boolean wanted)
            throws IOException {
        int location = rows.require("location");
        int type = rows.require("output_type");
        int level = rows.require("output_type_id");
        int value = rows.require("value");
        int target = rows.column("target");
        int horizon = rows.column("horizon");
        int reference = rows.column("reference_date", "origin_date", "forecast_date");
        int date = rows.column("target_end_date", "target_date");
        Map<String, Integer> tasks = rows.tasks();

        Map<String, HubTarget.Builder> seen = new HashMap<>();
        Map<Key, SortedMap<Double, Double>> found = new LinkedHashMap<>();
        while (rows.next()) {
            String ahead = HubFile.horizon(rows.text(horizon));
            boolean chosen = choices != null
                    && rows.text(target).equals(choices.target())
                    && ahead.equals(choices.horizon())
                    && rows.passes(choices.filters());
            if (!rows.text(type).equalsIgnoreCase("quantile")) {
                if (chosen && wanted) {
                    skip(rows, file, source, rows.text(type));
                }
                continue;
            }
            if (rows.text(location).isEmpty()) {
                throw new BadInputException("Line " + rows.line() + " has no location.");
            }
            HubTarget.Builder offer = seen.computeIfAbsent(
                    rows.text(target), name -> targets.computeIfAbsent(name, same -> new HubTarget.Builder()));
            offer.horizons.add(ahead);
            offer.locations.add(rows.text(location));
            offer.sources.add(source);
            tasks.forEach((task, column) -> {
                Set<String> values = offer.tasks.computeIfAbsent(task, same -> new HashSet<>());
                if (values.size() < MOST_TASK_VALUES && !Cells.isMissing(rows.text(column))) {
                    values.add(rows.text(column));
                }
            });
            double amount = chosen ? rows.number(value) : Double.NaN;
            if (!Double.isNaN(amount) && Role.isLevel(rows.number(level))) {
                found.computeIfAbsent(
                                new Key(HubFile.code(rows.text(location)), rows.date(reference), rows.date(date)),
                                same -> new TreeMap<>())
                        .merge(
                                Role.quantile(rows.number(level)).level(),
                                amount,
                                (first, second) -> first.equals(second) ? first : Double.NaN);
            } else if (chosen && wanted) {
                blanks.add(() -> "line " + rows.line() + " of " + file.getFileName());
            }
        }
        if (rows.line() == 0) {
            throw new BadInputException("It has no rows below the header.");
        }
        return found;
    }

    private void skip(HubFile rows, Path file, String source, String type) {
        withoutQuantiles.add(source);
        if (!OTHER_TYPES.contains(type.toLowerCase(Locale.ROOT))) {
            unknownTypes.add(() -> Cells.quote(type) + " in line " + rows.line() + " of " + file.getFileName());
        }
    }

    private void submit(Path file, String source, Key key, SortedMap<Double, Double> quantiles, boolean wanted) {
        try {
            if (quantiles.size() < 2 || quantiles.containsValue(Double.NaN)) {
                throw new BadInputException(
                        quantiles.size() < 2 ? "there is only one quantile" : "two rows disagree on a quantile");
            }
            Forecast forecast = forecasts.quantiles(unboxed(quantiles.keySet()), unboxed(quantiles.values()));
            submissions.add(new Submission(file, source, key.code(), key.reference(), key.date(), forecast));
            bytes += 300 + 8 * quantiles.size();
        } catch (BadInputException bad) {
            if (wanted) {
                unusable.add(() -> "in " + file.getFileName() + " for " + key.code() + ", where "
                        + String.valueOf(bad.getMessage()).replaceFirst("\\. .*", ""));
            }
        }
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
