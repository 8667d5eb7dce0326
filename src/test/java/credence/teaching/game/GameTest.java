package credence.teaching.game;

import static credence.teaching.game.Players.exercise;
import static credence.teaching.game.Players.play;
import static credence.teaching.game.Players.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.ExerciseFile;
import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.study.Progress;
import credence.study.Step;
import credence.study.Study;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GameTest {
    private static final double NONE = Double.NaN;

    static Stream<Named<Scenario>> scenarios() {
        Scenario tight = Samples.baseline().with(Input.BUDGET, 380);
        return Stream.concat(
                Samples.NAMES.stream().map(name -> Named.of(name, Samples.load(name))),
                Stream.of(
                        Named.of("bounds", tight.with(Input.AT_LEAST, 110).with(Input.AT_MOST, 150)),
                        Named.of("stock", stocked(true)),
                        Named.of("stock and no depot", stocked(false)),
                        Named.of("whole units", tight.with(Input.WHOLE_UNITS, 1))));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void sendingTheMethodsPlansGivesTheLossOfTheScenariosOwnRun(Scenario scenario) {
        List<Step> run = Study.run(ExactForecasts.withNoise(scenario).with(Input.DELAY, 0))
                .steps();
        Exercise exercise = exercise(scenario);

        Game game = play(
                exercise,
                "Student 1",
                (turn, event) -> turn.amounts(run.get(event).plan()::amount));

        double loss = run.stream().limit(game.events()).mapToDouble(Step::loss).sum();
        assertThat(List.of(game.total(), exercise.algorithm().total()))
                .allSatisfy(total -> assertThat(total).isCloseTo(loss, within(1e-9 * loss)));
        assertThat(Review.of(game).headline()).endsWith("the same as learned trust.");
        assertThat(Leaning.of(game).kind()).isEqualTo(Leaning.Kind.COPIED_ALGORITHM);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aPlayerWhoCopiesASourceIsToldWhich(Scenario scenario) {
        Exercise exercise = exercise(scenario);
        for (int source = 0; source < scenario.sources().size(); source++) {
            assertThat(Review.of(Players.copying(exercise, "Student 1", source))
                            .findings()
                            .get(0)
                            .sentence())
                    .startsWith("You copied " + scenario.sourceNames().get(source) + ":");
        }
    }

    @Test
    void aRecordedEventIsPlayedAtItsOwnBudgetAndOnlyKnownDemandsAreScored() {
        Scenario plan = Samples.baseline()
                .withLedger(Recorded.ledger(
                        Recorded.of(event("Lean", 100, 120, NONE))
                                .withBudget(200)
                                .withSent(region -> 10)
                                .withFixed(region -> region == 0 ? 5 : NONE),
                        Recorded.of(event("Lost", NONE, NONE, NONE)),
                        Recorded.of(event("Usual", 100, 100, 100))
                                .withForecast(2, 0, null)
                                .withForecast(2, 1, null),
                        Recorded.of(event("Open", NONE, NONE, NONE))));
        Exercise exercise = exercise(plan);
        Game game = start(exercise, "Student 1");

        assertThat(exercise.turns()).extracting(Turn::budget).containsExactly(200.0, 1000.0);
        assertThat(exercise.algorithmsPlan(0).get(0))
                .as("not the planner's fixed amount")
                .isGreaterThan(5);
        assertThat(Exercise.set(ExerciseFile.Mode.AMOUNTS, plan, "Set", "", 2)
                        .scenario()
                        .ledger()
                        .records()
                        .get(0)
                        .item()
                        .hasSent())
                .isFalse();
        assertThatThrownBy(() -> game.send(List.of(100.0, 100.0, 1.0)))
                .hasMessage("Event 1: The amounts come to 1 more than the budget of 200.");
        Game played = game.send(List.of(90.0, 110.0, 0.0)).send(List.of(103.0, 100.0, NONE));
        assertThat(played.total()).isEqualTo(10 * 5000 + 10 * 5000 + 3 * 1000);
        assertThat(played.isFinished()).isTrue();
    }

    @Test
    void amountsMustKeepToBoundsAndWholeUnits() {
        Turn turn = exercise(Samples.baseline()
                        .with(Input.BUDGET, 400)
                        .with(Input.AT_LEAST, 100)
                        .with(Input.AT_MOST, 180)
                        .with(Input.WHOLE_UNITS, 1))
                .turns()
                .get(0);

        assertThat(Stream.of(99.0, 181.0, 120.5, NONE)
                        .map(amount -> turn.refusal(List.of(100.0, amount, 100.0))
                                .orElseThrow()
                                .reason()))
                .containsExactly(
                        "Central must get at least 100.",
                        "Central can get at most 180.",
                        "Central needs a whole number.",
                        "Central needs a number.");
        assertThat(turn.fitted(List.of(500.0, 180.0, 0.0))).containsExactly(150.0, 150.0, 100.0);
    }

    @Test
    void stockIsMovedAtItsCostAndOnlyWhereItCanGo() {
        Scenario scenario = stocked(true);
        Turn turn = exercise(scenario.withRecords(List.of(event("Fire", 200, 100, 100))))
                .turns()
                .get(0);

        // North gets 50 from the depot at $100 each, and South is 20 short.
        assertThat(turn.loss(List.of(200.0, 100.0, 80.0))).isCloseTo(50 * 100 + 20 * 5000, within(1e-6));
        assertThat(turn.refusal(List.of(300.0, 200.0, 80.0)).orElseThrow().reason())
                .startsWith("The stock and the routes do not allow");
        assertThat(turn.refusal(turn.fitted(List.of(300.0, 200.0, 80.0)))).isEmpty();
        assertThat(exercise(stocked(false)).turns().get(0).refusal(List.of(100.0, 100.0, 80.0)))
                .as("with no depot, units have nowhere else to be")
                .isPresent();
    }

    @Test
    void aPlanWithNothingToScoreIsRefused() {
        for (List<Event> records : List.of(List.<Event>of(), List.of(event("Open", NONE, NONE, NONE)))) {
            assertThatThrownBy(() -> exercise(Samples.baseline()
                            .withLedger(Ledger.of(
                                    records.stream().map(EventRecord::of).toList(), none -> {}))))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("No event has both a forecast and a real demand");
        }
    }

    @Test
    void theHistoryHoldsNoDemandThatIsToCome() {
        Exercise exercise = exercise(Samples.baseline());
        Game game = start(exercise, "Student 1").send(List.of(1.0, 1.0, 1.0));

        assertThat(GameFigures.history(game, 0, 2).data().rows())
                .filteredOn(row -> row.get(0).equals("Demand"))
                .extracting(row -> row.get(2))
                .containsOnly(game.turn(0).event().actual(0));
        assertThat(exercise.labels().notes()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFitRecoversABlendAndItsMargin(int seed) {
        Exercise exercise = exercise(Samples.baseline()
                .with(Input.NOISE, 0.2)
                .with(Input.BUDGET, 5000)
                .with(Input.SEED, seed));

        Leaning leaning = Leaning.of(play(
                exercise,
                "Student 1",
                (turn, event) -> turn.amounts(region ->
                        Math.rint(1.15 * (0.3 * turn.forecast(region, 0) + 0.7 * turn.forecast(region, 1))))));

        assertThat(leaning.shares().get(1)).isCloseTo(0.7, within(0.01));
        assertThat(leaning.scale()).isCloseTo(1.15, within(0.01));
        assertThat(leaning.sentence()).startsWith("You leaned on Satellite. ").contains("plus 15%");
    }

    @Test
    void aPlayerWhoIgnoresTheForecastsOrSwitchesByRegionIsNotGivenAFavourite() {
        Exercise exercise = exercise(Samples.baseline());

        assertThat(Leaning.of(play(exercise, "Student 1", (turn, event) -> turn.amounts(region -> 0)))
                        .kind())
                .isEqualTo(Leaning.Kind.NONE);
        assertThat(Leaning.of(play(exercise, "Student 1", (turn, event) -> turn.amounts(region -> event % 2 * 300)))
                        .kind())
                .isEqualTo(Leaning.Kind.NONE);
        assertThat(Leaning.of(play(
                                exercise,
                                "Student 1",
                                (turn, event) -> turn.amounts(region -> turn.forecast(region, region == 1 ? 1 : 0))))
                        .sentence())
                .endsWith("You kept nearest to Drone in North and South, and to Satellite in Central.");
    }

    /** Demand is even from 100 to 200, so at costs of 5 to 1 the mean is 150 and the best fixed plan 184. */
    @ParameterizedTest
    @MethodSource("seeds")
    void thePullToTheMeanIsToldFromTheMisses(int seed) {
        Scenario scenario = Samples.baseline().with(Input.SEED, seed);

        assertThat(IntStream.of(100, 150, 184, 230).mapToObj(amount -> pull(scenario, amount)))
                .containsExactly(
                        PullToMean.Kind.WRONG_SIDE,
                        PullToMean.Kind.NEAR_MEAN,
                        PullToMean.Kind.ABOUT_RIGHT,
                        PullToMean.Kind.TOO_CAUTIOUS);
        assertThat(pull(scenario.with(Input.UNMET_COST, 200), 150))
                .as("a unit over is dearer")
                .isEqualTo(PullToMean.Kind.NEAR_MEAN);
        assertThat(pull(scenario.with(Input.UNMET_COST, 1000), 150))
                .as("equal costs")
                .isEqualTo(PullToMean.Kind.UNKNOWN);
        assertThat(pull(scenario.with(Input.BUDGET, 450), 150))
                .as("the budget is used up")
                .isEqualTo(PullToMean.Kind.UNKNOWN);
    }

    /** In 18 amounts even no miss at all is within chance of one in six. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aShortGameIsNeverCalledAboutRight(int seed) {
        Exercise six = Exercise.prepare(
                Exercise.set(ExerciseFile.Mode.AMOUNTS, Samples.baseline().with(Input.SEED, seed), "Short", "", 6),
                Progress.NONE);

        assertThat(IntStream.rangeClosed(100, 230)
                        .mapToObj(amount -> play(six, "Student 1", (turn, event) -> turn.amounts(region -> amount)))
                        .map(game -> PullToMean.of(game, Leaning.of(game)).kind()))
                .contains(PullToMean.Kind.TOO_FEW)
                .doesNotContain(PullToMean.Kind.ABOUT_RIGHT);
    }

    @Test
    void aWideMarginOnABiasedSourceIsNotCalledAPullToTheMean() {
        // The drone runs 10% high in North and South, and 40% low in Central.
        Game game = play(
                exercise(Samples.baseline()),
                "Student 1",
                (turn, event) -> turn.amounts(region -> 1.3 * turn.forecast(region, 0)));

        PullToMean pull = PullToMean.of(game, Leaning.of(game));

        assertThat(pull.kind()).isEqualTo(PullToMean.Kind.UNEVEN);
        assertThat(pull.sentence()).contains("in Central you ran short", "20 ran short");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aResultThatIsPerfectOrNearlySoIsNeverFaulted(int seed) {
        for (double unmetCost : List.of(200.0, 1000.0, 5000.0)) {
            Exercise exercise =
                    exercise(Samples.baseline().with(Input.SEED, seed).with(Input.UNMET_COST, unmetCost));
            for (double miss : List.of(-1.0, 0.0, 1.0)) {
                Game game = play(
                        exercise,
                        "Student 1",
                        (turn, event) -> turn.amounts(region -> turn.event().actual(region) + miss));
                assertThat(PullToMean.of(game, Leaning.of(game)).kind()).isEqualTo(PullToMean.Kind.ON_TARGET);
            }
            Game mostly = play(
                    exercise,
                    "Student 1",
                    (turn, event) -> turn.amounts(
                            region -> event < 5 ? 230 : turn.event().actual(region)));
            assertThat(PullToMean.of(mostly, Leaning.of(mostly)).kind()).isNotEqualTo(PullToMean.Kind.TOO_CAUTIOUS);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneEventDoesNotGiveTheOtherDemandsAway(int seed) {
        Scenario exact = Samples.baseline().with(Input.SEED, seed);
        Exercise exercise = exercise(exact);
        Turn first = exercise.turns().get(0);

        Game game = play(
                exercise,
                "Student 1",
                (turn, event) -> turn.amounts(
                        region -> turn.forecast(region, 0) * first.event().actual(region) / first.forecast(region, 0)));

        assertThat(game.total() / game.events())
                .as("three units off in each region, or more")
                .isGreaterThan(9000);
        assertThat(ExactForecasts.caution(exact).orElseThrow()).contains("Drone and Satellite a noise of 5%");
        assertThat(ExactForecasts.withNoise(exact.with(Input.NOISE, 0.2))).isEqualTo(exact.with(Input.NOISE, 0.2));
        assertThat(ExactForecasts.caution(recordsOf(exact)).orElseThrow()).contains("fixed multiple");
        assertThat(ExactForecasts.caution(recordsOf(exact.with(Input.NOISE, 0.1))))
                .isEmpty();
    }

    private static Scenario recordsOf(Scenario simulation) {
        return simulation.withRecords(
                IntStream.range(0, 10).mapToObj(new Timeline(simulation)::event).toList());
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 4);
    }

    private static PullToMean.Kind pull(Scenario scenario, int amount) {
        Game game = play(exercise(scenario), "Student 1", (turn, event) -> turn.amounts(region -> amount));
        return PullToMean.of(game, Leaning.of(game)).kind();
    }

    private static Scenario stocked(boolean depot) {
        Logistics stock = Logistics.NONE
                .withMoving(new Moving(100, 0, Double.POSITIVE_INFINITY))
                .withOnHand("North", 150)
                .withOnHand("Central", 100)
                .withOnHand("South", 80);
        return Samples.baseline()
                .with(Input.BUDGET, Double.POSITIVE_INFINITY)
                .withLogistics(depot ? stock.withDepots(List.of("Base")).withOnHand("Base", 150) : stock);
    }

    private static Event event(String name, double... demands) {
        return new Event(name, demands, 2, (region, source) -> new Normal(100 + 20 * source, 10));
    }
}
