package credence.supply;

import static credence.supply.RandomSupplies.COTS;
import static credence.supply.RandomSupplies.NO_LIMIT;
import static credence.supply.RandomSupplies.WATER;
import static credence.supply.RandomSupplies.region;
import static credence.supply.RandomSupplies.stock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.Cases;
import credence.allocation.Ambiguity;
import credence.allocation.AmbiguityKind;
import credence.allocation.Inventory;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.io.ProblemFile;
import credence.scenario.items.Item;
import credence.scenario.items.Load;
import credence.scenario.items.Vehicle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SupplySolverTest {
    private static final Ambiguity NONE = new Wasserstein(0, 1);

    static Stream<Ambiguity> sets() {
        return Stream.of(
                NONE,
                new Wasserstein(2, 1),
                new Wasserstein(2, 2),
                Wasserstein.scaled(0.4, List.of(1.0, 2.0, 3.0)),
                AmbiguityKind.MOMENT.of(0, 1),
                AmbiguityKind.KL.of(0.2, 1),
                AmbiguityKind.CVAR.of(1, 1),
                AmbiguityKind.BOX.of(0, 1));
    }

    /** The least costs come from HiGHS, with null where there is no plan. */
    @Test
    void plansKeepEveryLimitAndReachTheReferenceCosts() throws IOException {
        ProblemFile file = ProblemFile.read(Cases.file("cases/supplies.json"), warning -> {});
        JsonNode answers = new ObjectMapper()
                .readTree(Cases.file("cases/supplies-answers.json").toFile());
        assertThat(file.problems()).hasSameSizeAs(answers).hasSizeGreaterThan(60);
        for (int place = 0; place < answers.size(); place++) {
            Problem need = file.problems().get(place);
            SupplyProblem problem = file.additions().get(place).items().problem(need.ambiguity(), need.wholeUnits());
            assertThat(problem.obstacle().isPresent())
                    .as("problem %d", place)
                    .isEqualTo(answers.get(place).isNull());
            if (!answers.get(place).isNull()) {
                double least = answers.get(place).doubleValue();
                SupplyPlan plan = SupplySolver.solve(problem);
                assertKeepsLimits(problem, plan);
                assertThat(plan.objective())
                        .as("problem %d", place)
                        .isBetween(least * 0.9998 - 1e-6, least * 1.005 + 1e-6);
                assertThat(plan.bound()).as("problem %d", place).isLessThanOrEqualTo(least * (1 + 1e-6) + 1e-6);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sets")
    void freeVehiclesCostWhatTheItemsDoAlone(Ambiguity set) {
        for (int seed = 0; seed < 8; seed++) {
            List<ItemProblem> supplies =
                    new RandomSupplies(seed).withVehicle(3, 10, set, false).supplies();
            double alone = SupplySolver.solve(new SupplyProblem(supplies, NO_LIMIT, null))
                    .objective();
            SupplyPlan plan = SupplySolver.solve(
                    new SupplyProblem(supplies, NO_LIMIT, new Fleet(new Vehicle(30, 0, 0, 60), Map.of(), Map.of())));
            assertThat(plan.objective()).isCloseTo(alone, withinPercentage(0.01));
            assertThat(plan.bound()).isBetween(0.999 * alone, alone * (1 + 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("sets")
    void fundsAreSplitAsWellAsByTryingEverySplit(Ambiguity set) {
        for (int seed = 0; seed < 6; seed++) {
            List<RegionNeed> regions = new RandomSupplies(seed).regions(3, 10);
            ItemProblem water = ItemProblem.of(WATER, regions, set, true, null);
            ItemProblem cots = ItemProblem.of(COTS, regions, set, true, null);
            double funds = 100 + 70 * seed;
            double least = NO_LIMIT;
            for (int bought = 0; bought * COTS.price() <= funds; bought++) {
                double cases = Math.floor((funds - bought * COTS.price()) / WATER.price());
                least = Math.min(
                        least,
                        Solver.exact().solve(cots.problem().withBudget(bought)).objective()
                                + Solver.exact()
                                        .solve(water.problem().withBudget(cases))
                                        .objective());
            }
            SupplyProblem problem = new SupplyProblem(List.of(water, cots), funds, null);
            SupplyPlan plan = SupplySolver.solve(problem);
            assertKeepsLimits(problem, plan);
            assertThat(plan.objective()).isCloseTo(least, withinPercentage(0.5));
            assertThat(plan.bound()).isBetween(0.9 * least, least * (1 + 1e-9));
        }
    }

    /** One depot and one item, so that every plan can be listed. */
    @ParameterizedTest
    @MethodSource("sets")
    void theBoundAndThePlanEncloseTheBestOfAllPlans(Ambiguity set) {
        for (int seed = 0; seed < 6; seed++) {
            ItemProblem cots = ItemProblem.of(
                    COTS,
                    new RandomSupplies(seed).regions(3, 10),
                    set,
                    true,
                    stock(List.of("R0", "R1", "R2", "Depot"), 0, 0, 0, 11));
            double least = NO_LIMIT;
            for (int code = 0; code < 12 * 12 * 12; code++) {
                double[] sent = {code % 12, code / 12 % 12, code / 144};
                double trips = Math.ceil(sent[0] / 3) + Math.ceil(sent[1] / 3) + Math.ceil(sent[2] / 3);
                if (sent[0] + sent[1] + sent[2] <= 11 && trips <= 2 + seed) {
                    least = Math.min(least, 90 * trips + cots.problem().worstCaseCost(sent));
                }
            }
            SupplyPlan plan = SupplySolver.solve(new SupplyProblem(
                    List.of(cots),
                    NO_LIMIT,
                    new Fleet(new Vehicle(30, 90, 0, 60), Map.of("Depot", 2 + seed), Map.of())));
            assertThat(plan.objective()).isBetween(least * (1 - 1e-9), least * 1.005);
            assertThat(plan.bound()).isBetween(0.7 * least, least * (1 + 1e-9));
        }
    }

    @Test
    void itemsCanHaveTheirOwnRegionsAndSamples() {
        List<String> places = List.of("Harbour", "Hills", "Depot");
        SupplyPlan plan = SupplySolver.solve(new SupplyProblem(
                List.of(
                        ItemProblem.of(WATER, List.of(region("Hills", 50)), NONE, false, stock(places, 0, 30, 500)),
                        ItemProblem.of(
                                COTS,
                                List.of(region("Harbour", 8), region("Hills", 20)),
                                NONE,
                                false,
                                stock(places, 0, 0, 500))),
                NO_LIMIT,
                new Fleet(new Vehicle(400, 10, 0, 60), Map.of(), Map.of())));
        assertThat(plan.loads())
                .extracting(Load::to, Load::vehicles, Load::cargo)
                .containsExactly(
                        tuple("Harbour", 1L, Map.of("Cots", 4.0)),
                        tuple("Hills", 1L, Map.of("Water", 70.0, "Cots", 10.0)));
        assertThat(plan.objective()).isEqualTo(20);
    }

    @Test
    void aWholeUnitIsNotSplitBetweenVehicles() {
        Item pumps = new Item("Pumps", "", 1, 1000, 1, 600, 0, NO_LIMIT);
        SupplyPlan plan = SupplySolver.solve(new SupplyProblem(
                List.of(ItemProblem.of(
                        pumps, List.of(region("Town", 3)), NONE, true, stock(List.of("Town", "Depot"), 0, 9))),
                NO_LIMIT,
                new Fleet(new Vehicle(1000, 10, 0, 60), Map.of(), Map.of())));
        assertThat(plan.trips()).isEqualTo(3);
    }

    @Test
    void aDemandOfExactlyOneLoadTakesOneTrip() {
        for (boolean whole : List.of(false, true)) {
            ItemProblem water = ItemProblem.of(
                    WATER, List.of(region("Town", 50)), NONE, whole, stock(List.of("Town", "Depot"), 0, 500));
            SupplyPlan plan = SupplySolver.solve(new SupplyProblem(
                    List.of(water), NO_LIMIT, new Fleet(new Vehicle(400, 10, 0, 60), Map.of(), Map.of())));
            assertThat(plan.objective()).isEqualTo(10);
        }
    }

    @Test
    void cancellingKeepsTheBestPlanSoFarWithATrueBound() {
        SupplyProblem problem = new RandomSupplies(1).withVehicle(24, 100, NONE, false);
        List<Double> reports = new ArrayList<>();
        SupplyPlan full = SupplySolver.solve(problem, reports::add, () -> false);
        assertThat(reports).isSorted().hasSizeGreaterThan(5).allMatch(share -> share >= 0 && share <= 1);
        assertThat(full.cancelled()).isFalse();
        assertThat(SupplySolver.solve(problem).loads()).isEqualTo(full.loads());
        double before = NO_LIMIT;
        for (int allowed : new int[] {0, 1, 3, reports.size() - 2}) {
            int[] asked = {0};
            SupplyPlan plan = SupplySolver.solve(problem, share -> {}, () -> asked[0]++ >= allowed);
            assertThat(plan.cancelled()).isTrue();
            assertKeepsLimits(problem, plan);
            assertThat(plan.objective()).isBetween(full.objective() * (1 - 1e-9), before);
            assertThat(plan.bound()).isLessThanOrEqualTo(full.objective());
            before = plan.objective();
        }
        assertThat(before).isCloseTo(full.objective(), withinPercentage(1));
    }

    @Test
    void aLargePlanInWholeUnitsKeepsEveryLimit() {
        SupplyProblem problem = new RandomSupplies(3).withVehicle(70, 100, NONE, true);
        SupplyPlan plan = SupplySolver.solve(problem);
        assertKeepsLimits(problem, plan);
        assertThat(plan.loads()).hasSizeGreaterThan(60);
        assertThat(plan.gap()).isLessThan(0.05);
    }

    @Test
    void theUnitOfCountingChangesNoCost() {
        for (int seed = 0; seed < 5; seed++) {
            double cost = SupplySolver.solve(new RandomSupplies(seed).withVehicle(4, 1e6, NONE, false))
                    .objective();
            SupplyProblem larger = new RandomSupplies(seed).withVehicle(4, 1e11, NONE, false);
            SupplyPlan plan = SupplySolver.solve(larger);
            assertThat(plan.objective()).isCloseTo(1e5 * cost, withinPercentage(0.01));
            assertThat(plan.gap()).isLessThan(1e-4);
        }
    }

    static void assertKeepsLimits(SupplyProblem problem, SupplyPlan plan) {
        double spent = 0;
        double cost = plan.movingCost();
        for (int item = 0; item < problem.supplies().size(); item++) {
            ItemProblem supply = problem.supplies().get(item);
            double[] amounts = plan.allocations().get(item).amounts();
            double total = plan.allocations().get(item).total();
            spent += supply.item().price() * total;
            cost += supply.problem().worstCaseCost(amounts);
            assertThat(total).isLessThanOrEqualTo(supply.problem().budget());
            for (int region = 0; region < amounts.length; region++) {
                Terms terms = supply.problem().needs().get(region).terms();
                assertThat(amounts[region]).isBetween(terms.atLeast(), terms.atMost());
                assertThat(supply.problem().wholeUnits() ? amounts[region] % 1 : 0)
                        .isZero();
                if (problem.fleet() != null) {
                    double has = supply.problem().inventory().onHand(terms.name());
                    assertThat(has
                                    + carried(plan, supply, terms.name(), false)
                                    - carried(plan, supply, terms.name(), true))
                            .isCloseTo(amounts[region], within(1e-5));
                }
            }
        }
        assertThat(spent).isLessThanOrEqualTo(problem.funds() * (1 + 1e-9));
        assertThat(plan.objective()).isCloseTo(cost, within(1e-9 * cost));
        plan.loads().forEach(load -> assertAllowed(problem, plan, load));
    }

    private static void assertAllowed(SupplyProblem problem, SupplyPlan plan, Load load) {
        Fleet fleet = problem.fleet();
        double weight = 0;
        for (ItemProblem supply : problem.supplies()) {
            Inventory stock = supply.problem().inventory();
            weight += supply.item().weight()
                    * load.cargo().getOrDefault(supply.item().name(), 0.0);
            assertThat(carried(plan, supply, load.from(), true)).isLessThanOrEqualTo(stock.onHand(load.from()) + 1e-5);
            assertThat(stock.network()
                            .cost(
                                    stock.network().placeOf(load.from()),
                                    stock.network().placeOf(load.to())))
                    .isFinite();
        }
        assertThat(load.cargo()).isNotEmpty();
        assertThat(weight).isLessThanOrEqualTo(load.vehicles() * fleet.vehicle().capacity() * (1 + 1e-7));
        assertThat(plan.loads().stream()
                        .filter(other -> other.from().equals(load.from()))
                        .mapToDouble(Load::vehicles)
                        .sum())
                .isLessThanOrEqualTo(fleet.tripsFrom(load.from()));
    }

    private static double carried(SupplyPlan plan, ItemProblem supply, String place, boolean out) {
        return plan.loads().stream()
                .filter(load -> (out ? load.from() : load.to()).equals(place))
                .mapToDouble(load -> load.cargo().getOrDefault(supply.item().name(), 0.0))
                .sum();
    }
}
