package credence.study.plan;

import credence.allocation.Allocation;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Timeline;
import credence.study.Briefing;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.Reliability;
import credence.study.Result;
import credence.study.season.HoldBack;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plans of a result's events. A run plans every event by the method alone; these add the planner's fixed amounts and
 * the season's stock. Plans are kept once made, and any thread may ask for one. Internal.
 */
public final class EventPlans {
    private final Result result;
    private final Scenario scenario;
    private final Progress progress;
    private final Map<Integer, EventPlan> made = new HashMap<>();
    private @Nullable HoldBack holdBack;
    private @Nullable Reliability reliability;

    public EventPlans(Result result, Progress progress) {
        this.result = result;
        this.scenario = result.scenario();
        this.progress = progress;
    }

    /**
     * Today's plan: for a simulation's trial, or for the first event after the last outcome that has a forecast.
     *
     * @throws BadInputException if its fixed amounts cannot be sent
     */
    public Optional<EventPlan> next() {
        Event trial = scenario.planning().trial();
        if (trial != null) {
            return named(trial.name());
        }
        return open().findFirst().map(this::ahead);
    }

    /**
     * Today's plan, and those of any later events that have a forecast.
     *
     * @throws BadInputException if the fixed amounts of one cannot be sent
     */
    public List<EventPlan> allOpen() {
        return scenario.isRecorded()
                ? open().map(this::ahead).toList()
                : next().stream().toList();
    }

    /** The amounts of {@link #at}, with no new solve where they are the run's. All are NaN if there is no such plan. */
    public Allocation amountsAt(int step) {
        Allocation own = result.steps().get(step).plan();
        if (!scenario.isRecorded()) {
            return own;
        }
        Event event = scenario.records().get(step);
        if (event.hasOutcome() || !event.hasForecast() || (!event.hasFixed() && scenario.season() == null)) {
            return own;
        }
        try {
            return ahead(step).amounts();
        } catch (BadInputException impossible) {
            return new Allocation(
                    DoubleStream.generate(() -> Double.NaN)
                            .limit(event.regions())
                            .toArray(),
                    0);
        }
    }

    private Stream<Integer> open() {
        int first = Journal.nextPlace(scenario);
        return result.upcoming().stream().filter(step -> step >= first);
    }

    /** The plan of a learning event: a replay once it has an outcome. */
    public EventPlan at(int step) {
        return scenario.isRecorded() && !scenario.records().get(step).hasOutcome() ? ahead(step) : past(step);
    }

    /**
     * The plan of the recorded event or the trial that the planner is filling in, if the run has reached it and it has a
     * forecast. Until {@link Journal#isDecided} it stays the plan to send, though real demands are being entered.
     */
    public Optional<EventPlan> named(String name) {
        Event event = Journal.find(scenario, name);
        if (!event.hasForecast()) {
            return Optional.empty();
        }
        if (!scenario.isRecorded()) {
            return result.isComplete() ? Optional.of(ahead(result.steps().size())) : Optional.empty();
        }
        return Optional.of(Journal.placeOf(scenario, name))
                .filter(step -> step < result.steps().size())
                .map(step -> Journal.isDecided(event) ? past(step) : ahead(step));
    }

    private EventPlan past(int step) {
        Briefing briefing = result.briefing(step);
        Event event = briefing.event();
        boolean real = scenario.isRecorded();
        return new EventPlan(
                scenario,
                event,
                real ? EventPlan.Kind.REPLAY : EventPlan.Kind.SIMULATED,
                briefing,
                briefing.plan(),
                real
                        ? Wording.lookBack(scenario, briefing)
                        : Orders.of(scenario.labels(), briefing)
                                .map(Orders::summary)
                                .orElseGet(() -> Findings.plan(result, step)),
                real ? List.of(Wording.replay(scenario, briefing)) : List.of(),
                result.checksOfPast(step),
                reliability(),
                result.warnings());
    }

    /** @param step a recorded event's position, or one past the learning events for the trial */
    private synchronized EventPlan ahead(int step) {
        EventPlan plan = made.get(step);
        if (plan == null) {
            plan = plan(step);
            made.put(step, plan);
        }
        return plan;
    }

    private EventPlan plan(int step) {
        Event trial = scenario.planning().trial();
        Event event = trial != null ? trial : new Timeline(scenario).event(step);
        Trust trust =
                trial != null ? result.learned() : result.steps().get(step).trust();
        Optional<SeasonStock> stock = SeasonStock.before(
                scenario, step, earlier -> ahead(earlier).amounts().total());
        Supply supply = new Supply(scenario, event, step, trust, stock.orElse(null), this::holdBack);
        Supply.Choice free = supply.choose(false);
        Supply.Choice chosen = event.hasFixed() ? supply.choose(true) : free;
        Allocation amounts = chosen.amounts();
        List<String> notes = new ArrayList<>();
        if (trial != null) {
            notes.add(Wording.TRIAL);
        }
        if (event.hasSent() && !event.hasOutcome()) {
            notes.add(Wording.alreadySent(scenario, event));
        }
        if (event.hasFixed()) {
            notes.add(Wording.fixes(scenario, event, chosen.cost() - free.cost()));
        }
        stock.ifPresent(left -> notes.add(Wording.season(scenario, left, amounts, chosen.unitWorth())));
        List<String> warnings = new ArrayList<>(Wording.warnings(scenario, amounts));
        stock.ifPresent(left -> warnings.addAll(left.warnings()));
        return new EventPlan(
                scenario,
                event,
                trial != null ? EventPlan.Kind.TRIAL : EventPlan.Kind.TO_SEND,
                chosen.briefing(),
                amounts,
                stock.map(left -> Wording.sendFromStock(scenario, left, amounts))
                        .orElseGet(() -> Wording.send(scenario, event, chosen.briefing(), amounts)),
                notes,
                result.checks(chosen.briefing()).withCautions(warnings),
                reliability(),
                result.warnings());
    }

    private synchronized Reliability reliability() {
        if (reliability == null) {
            reliability = result.reliability();
        }
        return reliability;
    }

    private HoldBack holdBack(Season season) {
        if (holdBack == null) {
            holdBack = HoldBack.of(result, season, progress);
        }
        return holdBack;
    }
}
