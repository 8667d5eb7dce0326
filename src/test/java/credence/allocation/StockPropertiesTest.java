package credence.allocation;

import static credence.allocation.RandomProblems.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StockPropertiesTest {
    private final RandomProblems random = new RandomProblems(14);

    @Test
    void theFlowAgreesWithTheLp() {
        forPossible(200, 6, problem -> {
            Problem linear = new Problem(problem.needs(), NONE, problem.radius(), 1, false, problem.inventory());
            Solution lp = Solver.lp().solve(linear);
            assertThat(Solver.exact().solve(linear).objective())
                    .isCloseTo(lp.objective(), within(1e-6 * (1 + lp.objective())));
            checkPlan(linear, lp);
        });
    }

    @Test
    void stockIsConservedOnOpenRoutesWithinTheBounds() {
        forPossible(3000, 12, problem -> checkPlan(problem, Solver.exact().solve(problem)));
    }

    @Test
    void theOrderOfPlacesNeverChangesTheCost() {
        Random shuffler = new Random(3);
        forPossible(1000, 8, problem -> {
            Inventory stock = Objects.requireNonNull(problem.inventory());
            List<String> names = new ArrayList<>(stock.network().names());
            Collections.shuffle(names, shuffler);
            List<Need> needs = new ArrayList<>(problem.needs());
            Collections.shuffle(needs, shuffler);
            Inventory shuffled = new Inventory(
                    new Network(
                            names,
                            from -> names.stream()
                                    .mapToDouble(to -> cost(stock, names.get(from), to))
                                    .toArray()),
                    names.stream().mapToDouble(stock::onHand).toArray());
            double cost = Solver.exact().solve(problem).objective();
            assertThat(Solver.exact()
                            .solve(new Problem(
                                    needs, NONE, problem.radius(), problem.order(), problem.wholeUnits(), shuffled))
                            .objective())
                    .isCloseTo(cost, within(1e-7 * (1 + cost)));
        });
    }

    @Test
    void freeMovesFromOneDepotAreABudget() {
        for (int trial = 0; trial < 1500; trial++) {
            List<Need> needs = random.needs(6, 40, trial % 2 == 0);
            Problem budget = new Problem(
                    needs,
                    random.pick(0, 7, 30, 90, 500),
                    random.pick(0, 0, 0.5, 8),
                    (int) random.pick(1, 2),
                    trial % 5 == 0);
            List<String> names = Stream.concat(
                            Stream.of("Depot"), budget.terms().stream().map(Terms::name))
                    .toList();
            Inventory stock = new Inventory(
                    new Network(names, from -> new double[names.size()]),
                    Arrays.copyOf(new double[] {budget.budget()}, names.size()));
            Problem moved = new Problem(needs, NONE, budget.radius(), budget.order(), budget.wholeUnits(), stock);
            assertThat(moved.obstacle().isPresent()).isEqualTo(budget.obstacle().isPresent());
            if (budget.obstacle().isEmpty()) {
                Solution expected = Solver.exact().solve(budget);
                Solution found = Solver.exact().solve(moved);
                assertThat(found.objective())
                        .isCloseTo(expected.objective(), within(1e-7 * (1 + expected.objective())));
                if (budget.radius() == 0 && !budget.wholeUnits()) {
                    assertThat(found.allocation().amounts())
                            .as("ties are shared alike")
                            .containsExactly(expected.allocation().amounts(), within(1e-7));
                }
            }
        }
    }

    @Test
    void aMoveThatSavesNothingIsNotMade() {
        List<String> names = List.of("A", "B", "Depot");
        List<Need> needs = Stream.of("A", "B")
                .map(name -> Need.of(new Terms(name, 5, 0, 0, NONE), 10))
                .toList();
        Network free = new Network(names, from -> new double[3]);
        assertThat(plan(needs, new Inventory(free, 7, 2, 0)).moves()).isEmpty();
        assertThat(plan(needs, new Inventory(free, 30, 10, 5)).moves()).isEmpty();
        assertThat(plan(needs, new Inventory(free, 10, 4, 50)).moves()).containsExactly(new Move("Depot", "B", 6, 0));
        Network even = new Network(names, from -> new double[] {5, 5, 0});
        assertThat(plan(needs, new Inventory(even, 0, 0, 50)).moves()).isEmpty();
    }

    @Test
    void oneMoreUnitSavesWhatItWouldAtTheBestPlace() {
        forPossible(300, 5, given -> {
            Inventory stock = Objects.requireNonNull(given.inventory());
            Problem problem = new Problem(given.needs(), NONE, 0, 1, true, stock);
            Solution now = Solver.exact().solve(problem);
            double most = 0;
            for (int place = 0; place < stock.places(); place++) {
                double[] more = stock.onHand().clone();
                more[place]++;
                Problem richer = new Problem(given.needs(), NONE, 0, 1, true, new Inventory(stock.network(), more));
                if (richer.obstacle().isEmpty()) {
                    most = Math.max(
                            most, now.objective() - Solver.exact().solve(richer).objective());
                }
            }
            assertThat(now.allocation().shadowPrice()).isCloseTo(most, within(1e-10));
        });
    }

    @Test
    void anObstacleProvesItselfAndLoosenedBoundsRemoveIt() {
        int found = 0;
        for (int trial = 0; trial < 1500; trial++) {
            List<Need> needs = random.needs(6, 20, true);
            Inventory stock = random.stock(needs, 12);
            List<Terms> terms = needs.stream().map(Need::terms).toList();
            for (Obstacle obstacle : stock.obstacle(terms, false).stream().toList()) {
                found++;
                boolean over = obstacle.kind() == Obstacle.Kind.NO_WAY_OUT;
                List<String> all = stock.network().names();
                assertThat(obstacle.limit())
                        .isEqualTo(terms.stream()
                                .filter(each -> obstacle.places().contains(each.name()))
                                .mapToDouble(over ? Terms::atMost : Terms::atLeast)
                                .sum());
                double involved = all.stream()
                        .filter(from -> over
                                ? all.stream()
                                        .allMatch(to -> obstacle.places().contains(to) || cost(stock, from, to) == NONE)
                                : obstacle.places().stream().anyMatch(to -> cost(stock, from, to) < NONE))
                        .mapToDouble(stock::onHand)
                        .sum();
                assertThat(
                                over
                                        ? obstacle.limit() < obstacle.available() && obstacle.available() <= involved
                                        : obstacle.limit() > involved && involved == obstacle.available())
                        .as("%s", obstacle)
                        .isTrue();
            }
            assertThat(stock.obstacle(stock.loosen(terms, false), false)).isEmpty();
        }
        assertThat(found).isGreaterThan(100);
    }

    private static Allocation plan(List<Need> needs, Inventory stock) {
        return Solver.exact().allocate(new Problem(needs, NONE, 0, 1, false, stock));
    }

    private static void checkPlan(Problem problem, Solution solution) {
        Inventory stock = Objects.requireNonNull(problem.inventory());
        Allocation plan = solution.allocation();
        double[] stays = stock.onHand().clone();
        double[] arrives = new double[stays.length];
        for (Move move : plan.moves()) {
            assertThat(move.amount()).isGreaterThan(1e-9);
            assertThat(!problem.wholeUnits() || move.amount() == Math.rint(move.amount()))
                    .isTrue();
            assertThat(move.cost()).isFinite().isEqualTo(move.amount() * cost(stock, move.from(), move.to()));
            stays[stock.network().placeOf(move.from())] -= move.amount();
            arrives[stock.network().placeOf(move.to())] += move.amount();
        }
        assertThat(Arrays.stream(stays).min().orElseThrow()).isGreaterThan(-1e-8);
        for (int region = 0; region < problem.needs().size(); region++) {
            Terms terms = problem.needs().get(region).terms();
            assertThat(plan.amount(region))
                    .isBetween(terms.atLeast(), terms.atMost())
                    .isCloseTo(stays[region] + arrives[region], within(1e-8));
        }
        assertThat(problem.worstCaseCost(plan.amounts()) + plan.movingCost())
                .isCloseTo(solution.objective(), within(1e-6 * (1 + solution.objective())));
    }

    private static double cost(Inventory stock, String from, String to) {
        return stock.network()
                .costsFrom(stock.network().placeOf(from))[stock.network().placeOf(to)];
    }

    private void forPossible(int trials, int regions, Consumer<Problem> check) {
        for (int trial = 0; trial < trials; ) {
            List<Need> needs = random.needs(regions, 20, trial % 2 == 0);
            Problem problem = new Problem(
                    needs,
                    NONE,
                    random.pick(0, 0.01, 1, 6),
                    (int) random.pick(1, 2),
                    trial % 5 == 0,
                    random.stock(needs, 15));
            if (problem.obstacle().isEmpty()) {
                check.accept(problem);
                trial++;
            }
        }
    }
}
