package credence.study;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import credence.trust.HeldBack;
import credence.trust.Learner;
import credence.trust.Round;
import credence.trust.Trust;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a planner should check before acting on a plan. Internal. */
public final class PlanChecker {
    /** Under another rule, the calibrated one learns from this many events, past which it has all but forgotten. */
    private static final int REPLAYED_EVENTS = 300;

    /** Where too few sources are present to outvote one, a forecast this many times another is still worth a look. */
    private static final double SUSPECT_RATIO = 10;

    private final Scenario scenario;
    private final List<Step> steps;
    private @Nullable Trust screen;

    /** @param steps the events that were learned from */
    public PlanChecker(Scenario scenario, List<Step> steps) {
        this.scenario = scenario;
        this.steps = steps;
    }

    public PlanChecks check(Round round, Trust trust) {
        boolean holdsBack = scenario.method().rule().correctsForecasts();
        List<HeldBack> wild = HeldBack.in(round, holdsBack ? trust : screen()).stream()
                .sorted(Comparator.comparingDouble(HeldBack::distance).reversed())
                .toList();
        return new PlanChecks(
                scenario,
                round.event().name(),
                wild,
                holdsBack ? chosen(round.event()) : List.of(),
                cautions(round, trust, wild));
    }

    private static List<PlanChecks.AsStated> chosen(Event event) {
        List<PlanChecks.AsStated> chosen = new ArrayList<>();
        for (int region = 0; region < event.regions(); region++) {
            for (int source = 0; source < event.sources(); source++) {
                Forecast forecast = event.forecast(region, source);
                if (forecast != null && forecast.isAsStated()) {
                    chosen.add(new PlanChecks.AsStated(region, source, forecast.median()));
                }
            }
        }
        return chosen;
    }

    private List<String> cautions(Round round, Trust trust, List<HeldBack> wild) {
        Event event = round.event();
        List<String> warnings = new ArrayList<>(unplanned(event).stream().toList());
        List<String> suspect = new ArrayList<>();
        List<String> capped = new ArrayList<>();
        List<String> floored = new ArrayList<>();
        for (int place : round.plannedRegions()) {
            Region region = scenario.regions().get(place);
            Forecast belief = round.belief(place, trust);
            String named = region.name() + " (" + Numbers.amount(belief.median());
            if (belief.quantile(0.75) > region.maxDemand()) {
                capped.add(named + ", capped at " + Numbers.amount(region.maxDemand()) + ")");
            }
            if (region.minDemand() > 0 && belief.median() < region.minDemand()) {
                floored.add(named + ", raised to " + Numbers.amount(region.minDemand()) + ")");
            }
            if (wild.stream().noneMatch(each -> each.region() == place)) {
                suspect(event, place).ifPresent(suspect::add);
            }
        }
        add(
                warnings,
                "In " + event.name() + " the demand cap cuts off the forecast for ",
                capped,
                ". The plan and its risk ignore any demand above the cap, so raise it unless it is certain.");
        add(
                warnings,
                "In " + event.name() + " the demand floor is above the forecast for ",
                floored,
                ". The plan assumes at least the floor, so lower it unless it is certain.");
        add(
                warnings,
                "Check the forecasts in " + event.name() + " for ",
                suspect,
                ". They are used as stated, since too few sources are there to outvote one.");
        return warnings;
    }

    private Optional<String> unplanned(Event event) {
        EventRecord record = Journal.record(scenario, event.name());
        List<Region> regions = IntStream.range(0, event.regions())
                .filter(region -> !event.hasForecast(region)
                        && record.items().values().stream()
                                .allMatch(item -> Double.isNaN(item.fixed().in(region))))
                .mapToObj(scenario.regions()::get)
                .toList();
        if (regions.isEmpty()) {
            return Optional.empty();
        }
        boolean stock =
                scenario.supplyOf(record).isStock() || scenario.supplies().hasStock();
        return Optional.of("Nothing is planned for "
                + Words.list(regions.stream().map(Region::name).toList()) + " in " + Words.event(event.name())
                + (!stock && regions.stream().anyMatch(region -> region.atLeast() > 0) ? ", not even a minimum" : "")
                + ", for want of a forecast"
                + (stock ? ", and any stock there above the minimum counts as spare" : "")
                + ". Add one, or fix an amount by hand.");
    }

    private static void add(List<String> warnings, String before, List<String> regions, String after) {
        if (!regions.isEmpty()) {
            warnings.add(before + Words.list(regions) + after);
        }
    }

    /** One or two forecasts, of which one is out of all proportion to every outcome or, with none, to the other. */
    private Optional<String> suspect(Event event, int region) {
        List<Integer> present = IntStream.range(0, event.sources())
                .filter(source -> event.forecast(region, source) != null)
                .boxed()
                .sorted(Comparator.comparingDouble(source -> median(event, region, source)))
                .toList();
        int highest = present.get(present.size() - 1);
        if (present.size() > 2
                || Objects.requireNonNull(event.forecast(region, highest)).isAsStated()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics outcomes = steps.stream()
                .mapToDouble(step -> step.actual().in(region))
                .filter(Double::isFinite)
                .summaryStatistics();
        double most = median(event, region, highest);
        double usual = outcomes.getCount() > 0 ? outcomes.getMax() : median(event, region, present.get(0));
        if (most <= SUSPECT_RATIO * Math.abs(usual) || usual == 0) {
            return Optional.empty();
        }
        return Optional.of(scenario.regions().get(region).name() + " ("
                + scenario.sources().get(highest).name() + " says " + Numbers.amount(most)
                + (outcomes.getCount() > 0
                        ? ", and demand has never been above "
                        : ", and " + scenario.sources().get(present.get(0)).name() + " says ")
                + Numbers.amount(usual) + ")");
    }

    private static double median(Event event, int region, int source) {
        return Objects.requireNonNull(event.forecast(region, source)).median();
    }

    private Trust screen() {
        if (screen == null) {
            Timeline timeline = new Timeline(scenario);
            Learner learner = TrustRule.CALIBRATED.learner(0, 0);
            Trust trust = learner.start(scenario.initialTrust());
            int end = steps.size();
            while (end > 0 && !steps.get(end - 1).isScored()) {
                end--;
            }
            for (int index = Math.max(0, end - REPLAYED_EVENTS); index < end; index++) {
                trust = learner.learn(timeline.round(index), trust, trust);
            }
            screen = scenario.isRecorded() ? trust : trust.frozen();
        }
        return screen;
    }
}
