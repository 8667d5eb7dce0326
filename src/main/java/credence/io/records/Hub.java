package credence.io.records;

import credence.forecast.Event;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.io.records.checks.Totals;
import credence.io.records.collect.RecordsBuilder;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import credence.study.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Forecast hubs in the hubverse layout: {@code model-output/MODEL/*.csv} and {@code target-data/}. */
public final class Hub {
    /** @param delay the delay that plans on these records need, so that none learns from an outcome not yet known */
    public record Imported(Records records, int delay) {}

    private static final String OUTPUT = "model-output";
    private static final double SUSPECT_RATIO = 5;

    private Hub() {}

    /** The targets that have quantile forecasts. */
    public static List<HubTarget> targets(Path folder, Progress progress) {
        return RecordsFile.reading(folder, () -> offered(new HubScan(output(folder), null, progress)));
    }

    /** Joins the chosen forecasts to their observations. Errors start with the folder's name. */
    public static Imported read(Path folder, HubChoices given, Progress progress, Consumer<String> warnings) {
        return RecordsFile.reading(folder, () -> {
            Path output = output(folder);
            HubChoices choices =
                    with(given, given.target(), HubFile.horizon(Objects.requireNonNullElse(given.horizon(), "0")));
            HubScan scan = new HubScan(output, choices, progress);
            HubTarget target = target(offered(scan), given.target());
            String horizon = horizon(target, given.horizon());
            if (!with(given, target.name(), horizon).equals(choices)) {
                choices = with(given, target.name(), horizon);
                scan = new HubScan(output, choices, progress);
            }
            checkNames(choices, target, scan);
            scan.warn(warnings);
            Set<String> excluded =
                    given.excludedRegions().stream().map(HubFile::code).collect(Collectors.toSet());
            List<Submission> kept = TargetDates.agreed(
                    TargetDates.fill(scan.submissions(), folder, horizon, warnings),
                    each -> !excluded.contains(each.code())
                            && !given.excludedSources().contains(each.source()),
                    warnings);
            if (kept.isEmpty()) {
                throw new BadInputException(
                        "No forecast of " + Cells.quote(target.name()) + " with a target date is left at horizon "
                                + horizon + ". Choose another target or horizon, or leave out less.");
            }
            Records records = join(kept, target, new Observations(folder, choices, progress, warnings), warnings);
            checkObservations(records, warnings);
            warnOfGaps(records, warnings);
            Totals.warn(records, warnings);
            return new Imported(records, delay(horizon, kept));
        });
    }

    private static Path output(Path folder) {
        if (!Files.isDirectory(folder.resolve(OUTPUT))) {
            throw new BadInputException((Files.exists(folder) ? "This is no forecast hub." : "There is no such folder.")
                    + " Name the folder that holds " + OUTPUT + " and target-data.");
        }
        return folder.resolve(OUTPUT);
    }

    private static List<HubTarget> offered(HubScan scan) {
        List<HubTarget> targets = scan.targets();
        if (targets.isEmpty()) {
            List<String> reasons = new ArrayList<>(
                    List.of("The hub has no quantile forecasts in CSV files. Convert its model output to those."));
            scan.warn(reasons::add);
            throw new BadInputException(Words.clip(String.join(" ", reasons), 600));
        }
        return targets;
    }

    private static HubChoices with(HubChoices given, @Nullable String target, String horizon) {
        return new HubChoices(
                target,
                horizon,
                given.excludedRegions(),
                given.excludedSources(),
                given.filters(),
                given.observations());
    }

    private static HubTarget target(List<HubTarget> targets, @Nullable String wanted) {
        // A hub with no target column has one target, whatever the user calls it.
        if (targets.size() == 1 && (wanted == null || targets.get(0).name().isEmpty())) {
            return targets.get(0);
        }
        return targets.stream()
                .filter(target -> target.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException((wanted == null
                                ? "The hub has several targets."
                                : "The hub has no quantile forecasts of " + Cells.quote(wanted) + ".")
                        + " Choose one with --target:"
                        + targets.stream()
                                .map(target -> "\n  " + Cells.quote(target.name()) + ", at horizons "
                                        + String.join(", ", target.horizons()))
                                .collect(Collectors.joining())));
    }

    private static String horizon(HubTarget target, @Nullable String wanted) {
        boolean none = target.horizons().equals(List.of(HubFile.NO_HORIZON));
        String horizon = wanted != null ? HubFile.horizon(wanted) : none ? HubFile.NO_HORIZON : "0";
        if (!target.horizons().contains(horizon)) {
            throw new BadInputException(Cells.quote(target.name()) + " has no horizon " + horizon
                    + ". Choose one with --horizon: " + String.join(", ", target.horizons()) + ".");
        }
        return horizon;
    }

    /** A misspelled exclusion would leave a total in, so it is an error. */
    private static void checkNames(HubChoices choices, HubTarget target, HubScan scan) {
        Set<String> codes = scan.targets().stream()
                .flatMap(each -> each.regions().stream())
                .map(HubFile::code)
                .collect(Collectors.toSet());
        for (String region : new TreeSet<>(choices.excludedRegions())) {
            if (!codes.contains(HubFile.code(region))) {
                throw unknown("region", region, target.regions());
            }
        }
        for (String source : new TreeSet<>(choices.excludedSources())) {
            if (!scan.sources().contains(source)) {
                throw unknown("source", source, scan.sources());
            }
        }
        target.tasks().forEach((task, values) -> {
            if (!choices.filters().containsKey(task)
                    || !values.contains(choices.filters().get(task))) {
                throw new BadInputException("The forecasts are divided by " + task + ". Choose one with --where " + task
                        + "=VALUE: " + String.join(", ", values) + ".");
            }
        });
    }

    private static BadInputException unknown(String noun, String name, Collection<String> known) {
        return new BadInputException("The hub has no " + noun + " " + Cells.quote(name) + " to leave out. Did you mean "
                + Cells.quote(Words.nearest(name, known)) + "?");
    }

    private static Records join(
            List<Submission> kept, HubTarget target, Observations observations, Consumer<String> warnings) {
        Map<String, String> spellings =
                target.regions().stream().collect(Collectors.toMap(HubFile::code, name -> name));
        RecordsBuilder builder = new RecordsBuilder(place -> kept.get(place).fileName());
        Set<String> negative = new TreeSet<>();
        for (int place = 0; place < kept.size(); place++) {
            Submission each = kept.get(place);
            LocalDate date = Objects.requireNonNull(each.date());
            String name = spellings.getOrDefault(each.code(), each.code());
            int event = builder.event(date.toString(), place);
            int region = builder.region(name);
            builder.putForecast(event, region, builder.source(each.source()), each.forecast(), place);
            double actual = observations.of(each.code(), date);
            if (actual >= 0) {
                builder.putActual(event, region, actual, place);
            } else if (actual < 0) {
                negative.add(name + " on " + date);
            }
        }
        if (!negative.isEmpty()) {
            warnings.accept("Negative observations were left empty: " + Words.list(List.copyOf(negative)) + ".");
        }
        return builder.finish(TableChoices.NONE, warnings);
    }

    /** Observations of another target or unit would join without complaint, but not be of the forecasts' size. */
    private static void checkObservations(Records records, Consumer<String> warnings) {
        double[] ratios = records.events().stream()
                .flatMapToDouble(event -> IntStream.range(0, event.regions())
                        .filter(event::isScored)
                        .boxed()
                        .flatMapToDouble(region -> Arrays.stream(event.forecasts(region))
                                .filter(Objects::nonNull)
                                .mapToDouble(forecast ->
                                        event.actual(region) > 0 ? forecast.median() / event.actual(region) : 1)))
                .sorted()
                .toArray();
        if (ratios.length == 0) {
            warnings.accept(
                    "No observation in target-data matches these forecasts, so every actual is empty and nothing can be"
                            + " learned. If they are in another file, name it (--observations).");
        } else if (ratios[ratios.length / 2] > SUSPECT_RATIO || ratios[ratios.length / 2] < 1 / SUSPECT_RATIO) {
            warnings.accept("The forecasts are typically " + Numbers.amount(ratios[ratios.length / 2])
                    + " times the observations. Check that both are of the same target and unit.");
        }
    }

    /** The last weeks are still to come, but a gap before them may be a location that is spelled in two ways. */
    private static void warnOfGaps(Records records, Consumer<String> warnings) {
        List<Event> events = records.events();
        int observed = events.size();
        while (observed > 0 && Arrays.stream(events.get(observed - 1).actuals()).allMatch(Double::isNaN)) {
            observed--;
        }
        Tally gaps = new Tally();
        for (Event event : events.subList(0, observed)) {
            IntStream.range(0, event.regions())
                    .filter(region -> event.hasForecast(region) && !event.isScored(region))
                    .forEach(region ->
                            gaps.add(() -> Cells.quote(records.regions().get(region)) + " on " + event.name()));
        }
        gaps.warn("No observation was found, so the actual is empty", "case", warnings);
    }

    /** The horizon, counted in events: where it is in days and rounds are weekly, that is fewer. */
    private static int delay(String horizon, List<Submission> kept) {
        int steps = horizon.matches("\\d{1,4}") ? Integer.parseInt(horizon) : 0;
        List<LocalDate> dates = kept.stream()
                .map(each -> Objects.requireNonNull(each.date()))
                .distinct()
                .sorted()
                .toList();
        long gap = IntStream.range(1, dates.size())
                .mapToLong(place -> ChronoUnit.DAYS.between(dates.get(place - 1), dates.get(place)))
                .min()
                .orElse(1);
        return TargetDates.usualLead(kept) == steps ? (int) Math.ceil((double) steps / gap) : steps;
    }
}
