package credence.supply;

import static credence.supply.RandomSupplies.COTS;
import static credence.supply.RandomSupplies.NO_LIMIT;
import static credence.supply.RandomSupplies.WATER;
import static credence.supply.RandomSupplies.region;
import static credence.supply.RandomSupplies.stock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Ambiguity;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.scenario.items.Vehicle;
import credence.supply.Fairness.Applied;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FairnessTest {
    private static final Ambiguity NONE = new Wasserstein(0, 1);
    private static final Need DEAR = Need.of(new Terms("Dear", 100, 1, 0, NO_LIMIT), 40, 80, 120, 160);
    private static final Need CHEAP = Need.of(new Terms("Cheap", 2, 1, 0, NO_LIMIT), 20, 40, 60, 80);
    private static final List<RegionNeed> TOWNS = List.of(region("A", 100), region("B", 300));

    @Test
    void theRegionThatWouldGetNothingGetsItsShare() {
        Problem problem = new Problem(List.of(DEAR, CHEAP), 120, 0, 1, false);
        assertThat(Solver.exact().allocate(problem).amounts()).containsExactly(120, 0);
        Applied<Problem> fair = Fairness.FAIR_SHARE.apply(problem, 0.5);
        assertThat(fair.levels()).containsExactly(0.5);
        assertThat(Solver.exact().allocate(fair.problem()).amounts())
                .containsExactly(new double[] {95, 25}, within(1e-9));
    }

    @Test
    void tooLittleGivesTheLargestLevelThatAllCanHave() {
        Problem problem = new Problem(List.of(DEAR, CHEAP), 120, 0, 1, false);
        assertThat(Fairness.FAIR_SHARE.apply(problem, 1).lowest()).isCloseTo(120.0 / 150, within(1e-9));
        Applied<Problem> level = Fairness.SERVICE_LEVEL.apply(problem, 0.9);
        assertThat(level.lowest()).isCloseTo(0.5, within(1e-9));
        assertThat(Solver.exact().allocate(level.problem()).amounts()).containsExactly(80, 40);
        // In whole units, 6 and 3 fit a budget of 10, and so do 7 and 3 only if the share is at most 3 in 50.
        assertThat(Fairness.FAIR_SHARE
                        .apply(problem.withBudget(10).withWholeUnits(true), 1)
                        .lowest())
                .isCloseTo(0.06, within(1e-9));
    }

    @Test
    void aFixedAmountComesFirst() {
        Need fixed = CHEAP.withTerms(CHEAP.terms().withBounds(5, 5));
        Applied<Problem> fair = Fairness.FAIR_SHARE.apply(new Problem(List.of(DEAR, fixed), 120, 0, 1, false), 0.9);
        assertThat(fair.lowest()).isEqualTo(0.9);
        assertThat(Solver.exact().allocate(fair.problem()).amount(1)).isEqualTo(5);
    }

    @Test
    void aScarceItemDoesNotLowerTheOthersAndFundsLowerTheHighest() {
        ItemProblem water = ItemProblem.of(WATER, TOWNS, NONE, false, null);
        ItemProblem cots = ItemProblem.of(COTS, TOWNS, NONE, false, null);
        List<ItemProblem> supplies =
                List.of(water, cots.withProblem(cots.problem().withBudget(50)));
        assertThat(Fairness.FAIR_SHARE
                        .apply(new SupplyProblem(supplies, NO_LIMIT, null), 0.8)
                        .levels())
                .satisfiesExactly(
                        level -> assertThat(level).isEqualTo(0.8),
                        level -> assertThat(level).isCloseTo(0.25, within(1e-9)));
        // 50 cots cost 2,000, and the other 1,200 buy half of the 800 cases.
        Applied<SupplyProblem> fair = Fairness.FAIR_SHARE.apply(new SupplyProblem(supplies, 3200, null), 0.8);
        assertThat(fair.levels().get(0)).isCloseTo(0.5, within(1e-9));
        assertThat(SupplySolver.solve(fair.problem()).allocations().get(0).amounts())
                .containsExactly(new double[] {100, 300}, within(1e-6));
    }

    @Test
    void tripsLimitTheShare() {
        ItemProblem water = ItemProblem.of(WATER, TOWNS, NONE, false, stock(List.of("A", "B", "Depot"), 0, 0, 5000));
        Fleet fleet = new Fleet(new Vehicle(600, 10, 0, 60), Map.of("Depot", 3), Map.of());
        // B needs 600 cases, and two of the three trips bring it 300.
        assertThat(Fairness.FAIR_SHARE
                        .apply(new SupplyProblem(List.of(water), NO_LIMIT, fleet), 0.9)
                        .lowest())
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void theLevelThatIsReachedAlwaysHasAPlan() {
        for (int seed = 0; seed < 24; seed++) {
            Fairness rule = Fairness.values()[seed % 2];
            SupplyProblem given = new RandomSupplies(seed).withVehicle(4, 20, NONE, seed % 3 == 0);
            SupplyProblem fair = rule.apply(given, 0.9).problem();
            SupplyPlan plan = SupplySolver.solve(fair);
            SupplySolverTest.assertKeepsLimits(fair, plan);
            assertThat(plan.objective())
                    .isGreaterThanOrEqualTo(SupplySolver.solve(given).bound());
        }
    }
}
