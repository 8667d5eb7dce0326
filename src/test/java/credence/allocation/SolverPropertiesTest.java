package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolverPropertiesTest {
    private final Random random = new Random(20);

    @Test
    void theSolversAgreeAndBothPlansAchieveTheObjective() {
        for (int trial = 0; trial < 120; trial++) {
            Problem problem = problem(1, false);
            double objective = Solver.exact().solve(problem).objective();
            for (Solver solver : List.of(Solver.exact(), Solver.lp())) {
                Solution solution = solver.solve(problem);
                assertThat(solution.objective()).isCloseTo(objective, within(1e-6 * (1 + objective)));
                assertThat(problem.worstCaseCost(solution.allocation().amounts()))
                        .isCloseTo(objective, within(1e-6 * (1 + objective)));
                assertThat(solution.allocation().total()).isLessThanOrEqualTo(problem.budget());
            }
        }
    }

    @Test
    void noPlanExceedsTheBudgetOrGoesBelowZero() {
        for (int trial = 0; trial < 2000; trial++) {
            Problem problem = problem(1 + trial % 2, trial % 3 == 0);
            Allocation plan = Solver.exact().allocate(problem);
            assertThat(plan.total()).isLessThanOrEqualTo(problem.budget());
            assertThat(Arrays.stream(plan.amounts()))
                    .allMatch(amount -> amount >= 0 && (!problem.wholeUnits() || amount == Math.rint(amount)));
        }
    }

    @Test
    void reorderingRegionsOnlyReordersThePlan() {
        for (int trial = 0; trial < 2000; trial++) {
            Problem problem = problem(1 + trial % 2, trial % 3 == 0);
            List<Need> shuffled = new ArrayList<>(problem.needs());
            Collections.shuffle(shuffled, random);
            Allocation plan = Solver.exact().allocate(problem);
            Allocation again = Solver.exact()
                    .allocate(new Problem(
                            shuffled, problem.budget(), problem.radius(), problem.order(), problem.wholeUnits()));
            for (int place = 0; place < shuffled.size(); place++) {
                double expected = plan.amount(problem.needs().indexOf(shuffled.get(place)));
                assertThat(again.amount(place))
                        .as("trial %d", trial)
                        .isCloseTo(expected, within(1e-6 * (1 + expected)));
            }
        }
    }

    @Test
    void noOtherPlanBeatsTheExactOne() {
        for (int trial = 0; trial < 500; trial++) {
            Problem problem = problem(1 + trial % 2, false);
            Solution best = Solver.exact().solve(problem);
            double[] other = best.allocation().amounts();
            int from = random.nextInt(other.length);
            double moved = other[from] * random.nextDouble() / 10;
            other[from] -= moved;
            other[random.nextInt(other.length)] += random.nextBoolean() ? moved : 0;
            assertThat(problem.worstCaseCost(other)).isGreaterThanOrEqualTo(best.objective() * (1 - 1e-8) - 1e-8);
        }
    }

    @Test
    void theShadowPriceLiesBetweenTheSlopesOfTheObjective() {
        for (int trial = 0; trial < 500; trial++) {
            Problem problem = problem(1 + trial % 2, false);
            Solution solution = Solver.exact().solve(problem);
            double step = 0.5;
            double more = Solver.exact()
                    .solve(problem.withBudget(problem.budget() + step))
                    .objective();
            double less = Solver.exact()
                    .solve(problem.withBudget(problem.budget() - step))
                    .objective();
            double slack = 1e-7 * (1 + solution.objective());
            assertThat(solution.allocation().shadowPrice())
                    .isBetween(
                            (solution.objective() - more) / step - slack, (less - solution.objective()) / step + slack);
        }
    }

    @Test
    void boundsAreKeptAtTheLeastCost() {
        for (int trial = 0; trial < 600; trial++) {
            Problem problem = bounded(problem(1 + trial % 2, trial % 5 == 0));
            Solution best = Solver.exact().solve(problem);
            double[] plan = best.allocation().amounts();
            double slack = 1e-6 * (1 + best.objective());
            assertThat(best.allocation().total()).isLessThanOrEqualTo(problem.budget());
            assertThat(problem.worstCaseCost(plan)).isCloseTo(best.objective(), within(slack));
            for (int region = 0; region < plan.length; region++) {
                Terms terms = problem.needs().get(region).terms();
                assertThat(plan[region]).isBetween(terms.atLeast(), terms.atMost());
            }
            if (!problem.wholeUnits()) {
                if (problem.order() == 1) {
                    assertThat(Solver.lp().solve(problem).objective()).isCloseTo(best.objective(), within(slack));
                }
                Savings curve = Savings.of(problem);
                assertThat(curve.least()).isEqualTo(problem.leastTotal());
                assertThat(curve.cost(problem.budget())).isCloseTo(best.objective(), within(slack));
            }
        }
    }

    @Test
    void minimumsThatFitButForRoundingAreMet() {
        List<Need> needs = DoubleStream.of(0.1, 0.2)
                .mapToObj(least -> Need.of(new Terms("A", 5, 1, 0, 9, least, 9), 4))
                .toList();
        Problem problem = new Problem(needs, 0.3, 0, 1, false);
        assertThat(Solver.exact().allocate(problem).amounts()).containsExactly(0.1, 0.2);
        assertThat(problem.withBudget(0.29).obstacle().map(Obstacle::kind)).contains(Obstacle.Kind.OVER_BUDGET);
    }

    @Test
    void equalRegionsShareATightBudgetEqually() {
        List<Need> needs = Stream.of("C", "A", "B")
                .map(name -> Need.of(new Terms(name, 5000, 1000, 0, Double.POSITIVE_INFINITY), 142, 150, 160))
                .toList();
        assertThat(Solver.exact()
                        .allocate(new Problem(needs, 400, 0.01, 1, false))
                        .amounts())
                .containsExactly(new double[] {400 / 3.0, 400 / 3.0, 400 / 3.0}, within(1e-9));
        assertThat(Solver.exact()
                        .allocate(new Problem(needs, 400, 0.01, 1, true))
                        .amounts())
                .as("the odd unit goes to the first by name")
                .containsExactly(133, 134, 133);
    }

    @Test
    void withoutACapTheRadiusOfOrderOneRaisesTheCostAndLeavesThePlan() {
        Problem plain = new Problem(
                List.of(Need.of(new Terms("A", 5000, 1000, 0, Double.POSITIVE_INFINITY), 90, 100, 120, 130)),
                500,
                0,
                1,
                false);
        Solution sp = Solver.exact().solve(plain);
        Solution robust = Solver.exact().solve(plain.withRadius(7));
        assertThat(robust.allocation().amounts())
                .containsExactly(sp.allocation().amounts());
        assertThat(robust.objective()).isCloseTo(sp.objective() + 7 * 5000, within(1e-6));
    }

    @Test
    void samplesAreKeptInRisingOrderWhateverTheirSpread() {
        for (int trial = 0; trial < 400; trial++) {
            int shape = trial % 4;
            double[] samples = random.doubles(1 + random.nextInt(600))
                    .map(value -> switch (shape) {
                        case 0 -> 100 + value;
                        case 1 -> Math.rint(5 * value);
                        case 2 -> Math.exp(-700 * value);
                        default -> value < 0.01 ? 1e15 : value;
                    })
                    .toArray();
            Need need = Need.of(new Terms("A", 1, 1, 0, Double.POSITIVE_INFINITY), samples);
            Arrays.sort(samples);
            assertThat(need.samples()).containsExactly(samples);
        }
    }

    private Problem problem(int order, boolean wholeUnits) {
        boolean sameCosts = random.nextInt(3) == 0;
        int size = (int) pick(1, 2, 6, 12);
        List<Need> needs = new ArrayList<>();
        double total = 0;
        for (int region = random.nextInt(5); region >= 0; region--) {
            double mean = 5 + random.nextInt(200);
            double spread = pick(0, 0.02, 0.3, 1);
            double[] samples = DoubleStream.generate(() ->
                            Math.max(0, Math.rint(mean * (1 + spread * random.nextGaussian()))))
                    .limit(size)
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
            double unmet = sameCosts ? 5000 : pick(0, 1, 40, 900, 5000);
            needs.add(Need.of(
                    new Terms(
                            "Region " + region,
                            unmet,
                            sameCosts ? 1000 : pick(unmet == 0 ? 7 : 0, 2.5, 300, 8000),
                            range.getMin() * pick(0, 0.5, 1),
                            (range.getMax() + 1) * pick(1, 1.2, 3, Double.POSITIVE_INFINITY)),
                    samples));
            total += mean;
        }
        return new Problem(needs, 1 + total * pick(0.2, 0.7, 1, 5), pick(0, 0.01, 1, 10, 250), order, wholeUnits);
    }

    private Problem bounded(Problem free) {
        List<Need> needs = free.needs().stream()
                .map(need -> {
                    double least = Math.rint(need.sample(0) * pick(0, 0, 0.5, 1, 1.5));
                    double most = least + pick(0, 7.5, 60, Double.POSITIVE_INFINITY);
                    return Need.of(need.terms().withBounds(least, most), need.samples());
                })
                .toList();
        Problem problem = new Problem(needs, free.budget(), free.radius(), free.order(), free.wholeUnits());
        return problem.withBudget(Math.max(free.budget(), problem.leastTotal() + pick(0, 20)));
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }
}
