package credence.io.records.hub;

import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.HubDecision;
import credence.io.records.HubTarget;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.checks.Totals;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.hub.OutputRows.Basis;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One reading of a hub: scans the forecasts, dates them, and joins them to the observations. Internal. */
public final class HubReader {
    private static final String MEDIANS = "medians";
    private static final String VERSIONS = "versions";

    private final HubFolder hub;
    private final HubChoices given;
    private final Progress progress;
    private final Consumer<String> warnings;
    private final Decisions decisions;
    private final Map<String, String> filters = new TreeMap<>();

    public HubReader(
            Path folder,
            HubChoices given,
            Progress progress,
            Consumer<String> warnings,
            Consumer<HubDecision> listener) {
        this.hub = new HubFolder(folder, warnings);
        this.given = given;
        this.progress = progress;
        this.warnings = warnings;
        this.decisions = new Decisions(given.decisions(), listener);
        given.filters().forEach((column, value) -> filters.put(column.toLowerCase(Locale.ROOT), value));
    }

    public static List<HubTarget> targets(Path folder, Progress progress) throws IOException {
        return offered(new HubScan(new HubFolder(folder, warning -> {}), Selection.NONE, progress));
    }

    public Hub.Imported read() throws IOException {
        Selection guess = new Selection(
                given.target(),
                HubFile.horizon(Objects.requireNonNullElse(given.horizon(), "0")),
                filters,
                given.excludedSources(),
                !decisions.given(MEDIANS).equals(Optional.of(Decisions.SKIP)));
        HubScan scan = new HubScan(hub, guess, progress);
        HubTarget target = target(offered(scan), given.target());
        Selection selection = guess.of(target.name(), horizon(target, given.horizon()));
        if (!selection.equals(guess)) {
            scan = new HubScan(hub, selection, progress);
        }
        Map<String, Set<String>> tasks = scan.tasks(target.name());
        ObservationFiles files = new ObservationFiles(hub, progress);
        checkExclusions(target, scan);
        checkFilters(tasks, scan, files);
        scan.warn(warnings);
        Observations observations =
                new Observations(files, selection, new TaskMatch(hub.config(), tasks, filters, decisions));
        observations.read(given.observations(), decisions, warnings);

        List<String> names = new ArrayList<>(filters.values());
        names.add(target.name());
        TargetDates dates = new TargetDates(selection.horizon(), decisions, warnings);
        List<Submission> dated = dates.fill(scan.submissions(), hub.config().unit(names), observations.dates());
        List<Submission> kept = dates.agreed(dated, wanted(dated));
        if (kept.isEmpty()) {
            throw unread(
                    scan,
                    "No forecast of " + Cells.quote(target.name()) + " with a target date is left at horizon "
                            + selection.horizon() + ". Choose another target or horizon, or leave out less.");
        }
        Records records = join(kept, target, observations);
        JoinChecks.warn(records, warnings);
        Totals.warn(records, warnings);
        return new Hub.Imported(records, dates.delay(kept));
    }

    private static List<HubTarget> offered(HubScan scan) {
        List<HubTarget> targets = scan.targets();
        if (targets.isEmpty()) {
            throw unread(
                    scan, "No quantiles, samples, medians or means could be read from the hub's CSV or Parquet files.");
        }
        return targets;
    }

    /** The window shows no warning beside an error, so the error says which files were not read and why. */
    private static BadInputException unread(HubScan scan, String result) {
        List<String> reasons = new ArrayList<>(List.of(result));
        scan.warn(reasons::add);
        return new BadInputException(Words.clip(String.join(" ", reasons), 600));
    }

    /** Leaves out what the user excluded, and says which models gave something other than quantiles. */
    private Predicate<Submission> wanted(List<Submission> all) {
        Set<String> excluded =
                given.excludedRegions().stream().map(HubFile::code).collect(Collectors.toSet());
        Predicate<Submission> included = each ->
                !excluded.contains(each.code()) && !given.excludedSources().contains(each.source());
        Map<Basis, Set<String>> models = all.stream()
                .filter(included)
                .collect(Collectors.groupingBy(
                        Submission::basis, Collectors.mapping(Submission::source, Collectors.toSet())));
        if (models.containsKey(Basis.QUANTILES_AND_MEDIAN)
                || decisions.given(MEDIANS).isPresent()) {
            decisions.uses(MEDIANS, "Medians beside quantiles", "Use as the 50% quantile", true);
        }
        Set<Basis> skipped = EnumSet.noneOf(Basis.class);
        if (!uses(
                models.get(Basis.SAMPLES),
                "samples",
                "Samples",
                "Turn into quantiles",
                "Quantiles were worked out from the samples of ")) {
            skipped.add(Basis.SAMPLES);
        }
        if (!uses(
                models.get(Basis.POINT),
                "points",
                "Forecasts with no spread",
                "Use",
                "A median or a mean, with no spread, is all that some forecasts give. They are by ")) {
            skipped.add(Basis.POINT);
        }
        return included.and(each -> !skipped.contains(each.basis()));
    }

    private boolean uses(@Nullable Set<String> models, String id, String title, String how, String warning) {
        if (models == null || !decisions.uses(id, title, how, true)) {
            return false;
        }
        Notices.of(warnings)
                .add(Decisions.offer(
                        warning + Words.list(Offer.sorted(models)) + ". They can be left out.", id, Decisions.SKIP));
        return true;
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
                                : "The hub has no forecasts of an amount for " + Cells.quote(wanted) + ".")
                        + " Choose one with --target:"
                        + targets.stream()
                                .map(target -> "\n  " + Cells.quote(target.name()) + ", at horizons "
                                        + String.join(", ", target.horizons()))
                                .collect(Collectors.joining())));
    }

    private static String horizon(HubTarget target, @Nullable String wanted) {
        String usual = target.horizons().size() == 1 ? target.horizons().get(0) : "0";
        String horizon = wanted == null ? usual : HubFile.horizon(wanted);
        if (!target.horizons().contains(horizon)) {
            throw new BadInputException(Cells.quote(target.name()) + " has no horizon " + horizon
                    + ". Choose one with --horizon: " + String.join(", ", target.horizons()) + ".");
        }
        return horizon;
    }

    /** A misspelled exclusion would leave a total in, so it is an error. */
    private void checkExclusions(HubTarget target, HubScan scan) {
        Set<String> codes = scan.targets().stream()
                .flatMap(each -> each.regions().stream())
                .map(HubFile::code)
                .collect(Collectors.toSet());
        for (String region : new TreeSet<>(given.excludedRegions())) {
            if (!codes.contains(HubFile.code(region))) {
                throw unknown("region", region, target.regions());
            }
        }
        for (String source : new TreeSet<>(given.excludedSources())) {
            if (!scan.sources().contains(source)) {
                throw unknown("source", source, scan.sources());
            }
        }
    }

    /** A filter that fits nothing would let every row through, or none. */
    private void checkFilters(Map<String, Set<String>> tasks, HubScan scan, ObservationFiles files) {
        Set<String> known = new TreeSet<>(scan.columns());
        files.all().forEach(file -> known.addAll(file.tasks()));
        if (given.observations() != null) {
            known.addAll(files.named(given.observations()).tasks());
        }
        for (String column : filters.keySet()) {
            if (!known.contains(column)) {
                throw new BadInputException("The hub has no column " + Cells.quote(column)
                        + " for --where. Did you mean " + Cells.quote(Words.nearest(column, known)) + "?");
            }
        }
        new TreeMap<>(tasks).forEach((task, values) -> {
            String wanted = filters.get(task);
            if (wanted == null ? values.size() > 1 : !values.isEmpty() && !values.contains(wanted)) {
                throw new BadInputException((wanted == null
                                ? "The forecasts are divided by " + task
                                : "No forecast is for " + task + " " + Cells.quote(wanted))
                        + ". Choose one with --where " + task + "=VALUE: " + String.join(", ", Offer.sorted(values))
                        + ".");
            }
        });
    }

    private static BadInputException unknown(String noun, String name, Collection<String> known) {
        return new BadInputException("The hub has no " + noun + " " + Cells.quote(name) + " to leave out. Did you mean "
                + Cells.quote(Words.nearest(name, known)) + "?");
    }

    private Records join(List<Submission> kept, HubTarget target, Observations observations) {
        Map<String, String> spellings =
                target.regions().stream().collect(Collectors.toMap(HubFile::code, name -> name));
        RecordsBuilder builder = new RecordsBuilder(place -> kept.get(place).fileName());
        Set<String> negative = new TreeSet<>();
        boolean dated = observations.hasVersions()
                && decisions.uses(VERSIONS, "Earlier versions of observations", "Learn from what was known then", true);
        Set<List<Integer>> reported = new HashSet<>();
        for (int place = 0; place < kept.size(); place++) {
            Submission each = kept.get(place);
            LocalDate date = Objects.requireNonNull(each.date());
            String name = spellings.getOrDefault(each.code(), each.code());
            int event = builder.event(date.toString(), place);
            int region = builder.region(name);
            builder.putForecast(event, region, builder.source(each.source()), each.forecast(), place);
            double actual = observations.of(each);
            if (actual >= 0) {
                builder.putActual(event, region, actual, place);
                if (dated && reported.add(List.of(event, region))) {
                    int row = place;
                    observations
                            .reports(each)
                            .forEach((asOf, value) -> builder.put(Role.Kind.AS_OF, event, region, asOf, value, row));
                }
            } else if (actual < 0) {
                negative.add(name + " on " + date);
            }
        }
        if (dated) {
            Notices.of(warnings)
                    .add(Notice.decision(
                                    "The observations have as_of versions, so each plan learns only from what was reported before its event.")
                            .withOption(
                                    "To keep only the newest, use --choose " + VERSIONS + "=" + Decisions.SKIP + "."));
        }
        if (!negative.isEmpty()) {
            warnings.accept("Negative observations were left empty: " + Words.list(List.copyOf(negative)) + ".");
        }
        return builder.finish(TableChoices.NONE, warnings);
    }
}
