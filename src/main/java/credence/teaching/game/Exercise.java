package credence.teaching.game;

import credence.chart.Ink;
import credence.forecast.Event;
import credence.io.ExerciseFile;
import credence.io.ExerciseFile.Mode;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.study.Approach;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An exercise that is ready to play: its events, and what every method did in them. Immutable. Internal. */
public final class Exercise {
    private static final int USUAL_EVENTS = 20;

    /** Every amount is typed, so a game past these sizes would never be finished. */
    private static final int MOST_EVENTS = 200;

    private static final int MOST_REGIONS = 100;

    private final ExerciseFile file;
    private final String id;
    private final Result result;
    private final List<Turn> turns;

    private final @Nullable RadiusPlans radiusPlans;

    private Exercise(ExerciseFile file, Result result, Progress progress) {
        this.file = file;
        this.id = file.id();
        this.result = result;
        Timeline timeline = new Timeline(file.scenario());
        this.turns = IntStream.range(0, result.steps().size())
                .mapToObj(timeline::round)
                .map(Turn::new)
                .toList();
        this.radiusPlans = file.mode() == Mode.RADIUS ? RadiusPlans.of(turns, result.steps(), progress) : null;
    }

    /** Why a scenario cannot be played, if it cannot. */
    public static Optional<String> obstacle(Scenario scenario) {
        if (mostEvents(scenario) == 0) {
            return Optional.of(
                    "No event has both a forecast and a real demand, so no decision could be scored. Record an outcome, or use a simulation.");
        }
        if (scenario.regions().size() > MOST_REGIONS) {
            return Optional.of("A player types an amount for every region, so a game has at most " + MOST_REGIONS
                    + ". This scenario has " + Numbers.count(scenario.regions().size(), "region") + ". Remove some.");
        }
        return Optional.empty();
    }

    /** A game of about ten minutes. */
    public static int usualEvents(Scenario scenario) {
        return Math.min(USUAL_EVENTS, mostEvents(scenario));
    }

    /** The longest game that a scenario allows. */
    public static int mostEvents(Scenario scenario) {
        return scenario.isRecorded() ? Math.min(MOST_EVENTS, scored(scenario).size()) : MOST_EVENTS;
    }

    /**
     * Makes an exercise of a scenario's first events. It leaves out the name and the notes, which often say how the
     * sources err, and what a planner sent or fixed. Outcomes come without delay, to the methods as to the player, and
     * simulated forecasts have some noise.
     *
     * @throws BadInputException if the scenario cannot be played, or has too few events
     */
    public static ExerciseFile set(Mode mode, Scenario scenario, String title, String instructions, int events) {
        refuseUnplayable(scenario);
        if (events < 1 || events > mostEvents(scenario)) {
            throw new BadInputException(
                    "The number of events must be a whole number from 1 to " + mostEvents(scenario) + ".");
        }
        Scenario shortened = scenario.isRecorded()
                ? scenario.withLedger(Ledger.EMPTY_PLAN.withRecords(scored(scenario).stream()
                        .limit(events)
                        .map(event -> EventRecord.of(event)
                                .withItem(item -> item.withSupply(Journal.record(scenario, event.name())
                                        .item()
                                        .supplyUsed())))
                        .toList()))
                : ExactForecasts.withNoise(scenario.withLedger(Ledger.SIMULATION))
                        .with(Input.EVENTS, events)
                        .with(Input.TEST_EVENTS, 0);
        if (mode == Mode.RADIUS) {
            shortened = shortened.withMethod(shortened.method().learningRadius());
        }
        Labels labels = scenario.labels();
        return ExerciseFile.of(
                mode,
                instructions,
                shortened
                        .withLabels(new Labels(title, "", labels.unit(), labels.currency()))
                        .withSeason(null)
                        .with(Input.DELAY, 0));
    }

    /** Runs the methods on the exercise's events. */
    public static Exercise prepare(ExerciseFile file, Progress progress) {
        Scenario scenario = file.scenario();
        refuseUnplayable(scenario);
        if (scenario.learningEvents() > mostEvents(scenario)) {
            throw new BadInputException(
                    "The exercise has more events than can be played. Set it again from its scenario.");
        }
        if (file.mode() == Mode.RADIUS && !scenario.method().learnsRadius()) {
            throw new BadInputException(
                    "The exercise is on the radius, but its opponent does not learn one. Set it again from its scenario.");
        }
        return new Exercise(file, Study.run(scenario, progress), progress);
    }

    public String id() {
        return id;
    }

    public String title() {
        return labels().name();
    }

    public String instructions() {
        return file.instructions();
    }

    public Labels labels() {
        return file.scenario().labels();
    }

    public List<String> regionNames() {
        return file.scenario().regionNames();
    }

    public List<String> sourceNames() {
        return file.scenario().sourceNames();
    }

    public List<Turn> turns() {
        return turns;
    }

    /** What each radius would send, in a game in which the player sets it; empty where the player sets the amounts. */
    public Optional<RadiusPlans> radiusPlans() {
        return Optional.ofNullable(radiusPlans);
    }

    /** The name of {@link #algorithm} inside a sentence. */
    public String opponent() {
        return radiusPlans == null ? "learned trust" : "the learned radius";
    }

    /** The player's opponent. */
    public Rival algorithm() {
        return rivals().get(0);
    }

    /** Learned trust, equal trust, each source by itself, and perfect foresight; or else three ways to set the radius. */
    List<Rival> rivals() {
        if (radiusPlans != null) {
            double best = radiusPlans.bestFixed();
            return List.of(
                    new Rival("Learned radius", Ink.LEARNED, radiusPlans.losses(radiusPlans.learned()::get)),
                    new Rival("No radius (SP)", Ink.EQUAL, radiusPlans.losses(event -> 0)),
                    new Rival("Best fixed radius", Ink.TRUTH, radiusPlans.losses(event -> best)));
        }
        List<Approach> approaches = result.approaches();
        return IntStream.range(0, approaches.size())
                .boxed()
                .flatMap(place -> nameOf(approaches.get(place))
                        .map(name -> new Rival(
                                name,
                                Ink.of(approaches.get(place)),
                                result.steps().stream()
                                        .map(step -> step.outcomes().get(place).loss())
                                        .toList()))
                        .stream())
                .toList();
    }

    boolean isRecorded() {
        return file.scenario().isRecorded();
    }

    /** What learned trust sent in an event. */
    List<Double> algorithmsPlan(int event) {
        return turns.get(event).amounts(result.steps().get(event).plan()::amount);
    }

    private Optional<String> nameOf(Approach approach) {
        return switch (approach.kind()) {
            case LEARNED, EQUAL, SOURCE_DRO, FORESIGHT -> Optional.of(approach.label(file.scenario()));
            default -> Optional.empty();
        };
    }

    private static void refuseUnplayable(Scenario scenario) {
        obstacle(scenario).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    private static List<Event> scored(Scenario scenario) {
        return scenario.records().stream()
                .filter(event -> IntStream.range(0, event.regions()).anyMatch(event::isScored))
                .toList();
    }
}
