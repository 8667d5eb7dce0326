package credence.study.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Savings;
import credence.forecast.Event;
import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.study.Band;
import credence.study.Demand;
import credence.study.Parallel;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeasonStudyTest {
    private static final Scenario SMALL = Samples.load("stock-for-a-season")
            .with(Input.SAMPLES, 8)
            .with(Input.EVENTS, 10)
            .withSeason(new Season(4, 1100));

    private static SeasonResult run(Scenario scenario, int seasons) {
        return SeasonStudy.run(scenario, seasons, Parallel.everyCore(), Progress.NONE);
    }

    private static double loss(SeasonResult result, Policy policy) {
        return result.standing(policy).loss().mean();
    }

    private static Scenario recorded(Scenario simulated, int events) {
        return simulated.withRecords(IntStream.range(0, events)
                .mapToObj(new Timeline(simulated)::event)
                .toList());
    }

    @Test
    void holdingBackBeatsThePlainPoliciesAndNearsTheBound() {
        SeasonResult result = run(Cases.scenario("season"), 200);
        assertThat(loss(result, Policy.HOLD_BACK))
                .isLessThan(0.85 * Math.min(loss(result, Policy.FIRST_COME), loss(result, Policy.EVEN_SHARE)))
                .isBetween(loss(result, Policy.ALL_KNOWN), 1.2 * loss(result, Policy.ALL_KNOWN));
        assertThat(result.finding()).contains("7,200 units for 20 events", "less than Even share");
        assertThat(result.rule(900, 20)).endsWith("That rules out Timber and Scrub.");
        assertThat(result.rule(7200, 1)).contains("next to nothing");
    }

    @Test
    void noPolicySpendsMoreThanTheStockOrAnEventsBudget() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 32; trial++) {
            boolean whole = trial % 2 == 0;
            double budget = random.nextDouble(100, 600);
            Scenario scenario = SMALL.with(Input.SEED, trial)
                    .with(Input.BUDGET, budget)
                    .with(Input.WHOLE_UNITS, whole ? 1 : 0)
                    .with(Input.ORDER, 1 + trial / 2 % 2)
                    .with(Input.RADIUS, 15)
                    .with(Input.MAX_DEMAND, trial / 4 % 2 == 0 ? 250 : Double.POSITIVE_INFINITY)
                    .withSeason(new Season(3, trial == 0 ? 0 : random.nextDouble(1500)));
            SeasonResult result = run(trial < 8 ? scenario : recorded(scenario, 10), 1);
            for (PolicyStanding standing : result.comparison()) {
                List<Band> left = standing.left();
                assertThat(left.get(0).mean()).isEqualTo(result.season().stock());
                assertThat(standing.unused()).isNotNegative();
                for (int event = 0; event < 3; event++) {
                    double spent = left.get(event).mean() - left.get(event + 1).mean();
                    assertThat(spent).isBetween(0.0, budget + 1e-9);
                    assertThat(whole ? spent - Math.rint(spent) : 0).isCloseTo(0, within(1e-9));
                }
            }
        }
    }

    @Test
    void withAmpleStockEveryPolicyIsTheSame() {
        SeasonResult result = run(SMALL.with(Input.STOCK, 1e12), 10);
        for (Policy policy : Policy.values()) {
            assertThat(loss(result, policy)).isCloseTo(loss(result, Policy.FIRST_COME), within(1.0));
        }
        assertThat(result.finding()).endsWith("the stock is ample.");
        assertThat(result.value().worth(200, 4)).isGreaterThan(5000);
    }

    @Test
    void whenEveryEventIsTheSameHoldingBackReachesTheBound() {
        Scenario certain = SMALL.with(Input.SEVERITY, 0)
                .with(Input.DEMAND_TO, 150)
                .with(Input.DEMAND_FROM, 150)
                .with(Input.NOISE, 0)
                .with(Input.SPREAD, 0)
                .with(Input.RELATIVE_ERROR, 1)
                .withSeason(new Season(4, 1000));
        SeasonResult result = run(certain, 2);
        // The villages get all their 600 tonnes, the forest 400 of its 600, and the grassland none.
        double least = 200 * 5000 + 600 * 1500;
        assertThat(loss(result, Policy.ALL_KNOWN)).isCloseTo(least, within(1.0));
        assertThat(loss(result, Policy.HOLD_BACK)).isCloseTo(least, within(1e-2 * least));
        assertThat(loss(result, Policy.FIRST_COME)).isGreaterThan(2 * least);
    }

    @Test
    void theNumbersAreTheSameOnOneThreadAndStreamTowardsTheResult() {
        List<SeasonResult> seen = new ArrayList<>();
        SeasonResult alone = SeasonStudy.run(SMALL, 20, Runnable::run, Progress.NONE, seen::add);
        assertThat(run(SMALL, 20).comparison()).isEqualTo(alone.comparison());
        assertThat(seen).extracting(SeasonResult::seasons).startsWith(1, 2, 3).isSorted();
    }

    @Test
    void theRuleNamesTheChanceAtWhichAUnitJustPays() {
        SeasonResult result = run(SMALL, 1);
        double worth = result.value().worth(1100, 4);
        Need villages = Need.of(
                SMALL.regions().get(0).terms(),
                IntStream.range(0, 10_000).asDoubleStream().toArray());
        double sent =
                Savings.of(new Problem(List.of(villages), 10_000, 0, 1, false)).spentAbove(worth);
        assertThat(result.rule(1100, 4)).contains("at least " + Numbers.percent(1 - sent / 10_000) + " in Villages");
    }

    @Test
    void recordsAreResampledAndSaySo() {
        Scenario records = recorded(SMALL, 30).withSeason(null);
        SeasonResult result = run(records, 100);
        double demand = records.records().stream()
                        .flatMapToDouble(event -> Arrays.stream(event.actuals()))
                        .sum()
                / 30;
        assertThat(result.season().stock() / (20 * demand)).isBetween(0.76, 0.84);
        assertThat(SeasonStudy.assumption(result.scenario()))
                .contains("30 past events", "assumes a season like the last");
        assertThat(result.standing(Policy.FIRST_COME).difference().low()).isPositive();
    }

    @Test
    void recordsWithNoOutcomeAreRefused() {
        Event open = new Event(
                "next", new double[] {Double.NaN, Double.NaN, Double.NaN}, 2, new Timeline(SMALL).event(0)::forecast);
        assertThatThrownBy(() -> run(SMALL.withRecords(List.of(open)), 5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no recorded event has an outcome");
    }

    @Test
    void withNoStockTheFirstUnitIsWorthTheDearestShortage() {
        assertThat(run(SMALL.with(Input.STOCK, 0), 1).worth(0, 4)).isCloseTo(12_000, within(1.0));
    }

    @Test
    void aVeryDearRegionDoesNotMakeTheOthersLookFree() {
        Scenario uneven = new Setting(Input.UNMET_COST, 0, Setting.ALL).write(SMALL, 1e9);
        assertThat(run(uneven.with(Input.STOCK, 1500), 1).rule(1500, 4)).contains("only where it saves more");
    }

    @Test
    void theGallerysSeasonShowsWhatItsNotesSay() {
        Scenario sample = Samples.load("stock-for-a-season").with(Input.SAMPLES, 40);
        SeasonResult result = run(sample, 50);
        double stock = result.season().stock();
        assertThat(stock / (16 * Demand.anEvent(sample))).isEqualTo(0.75);
        assertThat(result.standing(Policy.FIRST_COME).left().get(13).mean()).isLessThan(0.03 * stock);
        assertThat(result.rule(stock, 16)).endsWith("That rules out Grassland.");
        assertThat(run(sample.with(Input.STOCK, 12_000), 50).finding()).endsWith("the stock is ample.");
    }
}
