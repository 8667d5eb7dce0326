package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.WorstCase.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WorstCaseTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    void theWorstCaseOfAnOptimalPlanExistsAndCostsTheObjective() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 4000; round++) {
            Problem problem = problem(random);
            Solution solution = Solver.exact().solve(problem);
            double[] plan = solution.allocation().amounts();
            WorstCase worst = WorstCase.against(problem, plan);
            assertThat(worst.isOnlyALimit()).as("round %d", round).isFalse();
            check(problem, plan, worst, solution.objective());
        }
    }

    @Test
    void anyOtherPlanReachesItsWorstCostAtLeastInTheLimit() {
        SplittableRandom random = new SplittableRandom(2);
        int limits = 0;
        for (int round = 0; round < 4000; round++) {
            Problem problem = problem(random);
            double[] plan =
                    random.ints(problem.needs().size(), 0, 60).asDoubleStream().toArray();
            WorstCase worst = WorstCase.against(problem, plan);
            check(problem, plan, worst, problem.worstCaseCost(plan));
            if (worst.isOnlyALimit()) {
                limits++;
                assertThat(problem.order()).isOne();
                assertThat(problem.needs()).anyMatch(need -> need.terms().maxDemand() == NONE);
            }
        }
        assertThat(limits).isBetween(50, 2000);
    }

    @Test
    void withoutACapTheSamplesAtOrAboveThePlanRiseTogether() {
        WorstCase worst = WorstCase.against(one(new Terms("A", 5, 1, 0, NONE), 2, 10, 20, 30, 40), 30);
        assertThat(worst.moves()).extracting(Move::to).containsExactly(10.0, 20.0, 34.0, 44.0);
    }

    @Test
    void aPlanAboveEverySampleHasOnlyALimit() {
        WorstCase worst = WorstCase.against(one(new Terms("A", 5, 1, 0, NONE), 2, 10, 20), 25);
        assertThat(worst.lossAtInfinity()).isEqualTo(10);
        assertThat(worst.moves()).extracting(Move::to).containsExactly(10.0, 20.0);
    }

    @Test
    void anEquallyCostlyMoveDownAvoidsTheLimit() {
        WorstCase worst = WorstCase.against(one(new Terms("A", 5, 5, 0, NONE), 2, 10), 25);
        assertThat(worst).isEqualTo(new WorstCase(List.of(new Move(0, 10, 10, 0.8), new Move(0, 10, 0, 0.2)), 0));
    }

    private static void check(Problem problem, double[] plan, WorstCase worst, double objective) {
        double transport = 0;
        double loss = worst.lossAtInfinity();
        for (int region = 0; region < plan.length; region++) {
            Need need = problem.needs().get(region);
            Map<Double, Double> unmoved = new HashMap<>();
            Arrays.stream(need.samples()).forEach(sample -> unmoved.merge(sample, 1.0 / need.size(), Double::sum));
            for (Move move : worst.moves()) {
                if (move.region() == region) {
                    assertThat(move.mass()).isPositive();
                    assertThat(move.to())
                            .isFinite()
                            .isBetween(need.terms().minDemand(), need.terms().maxDemand());
                    unmoved.merge(move.from(), -move.mass(), Double::sum);
                    transport += move.mass() * Math.pow(Math.abs(move.to() - move.from()), problem.order());
                    loss += move.mass() * need.terms().loss(plan[region], move.to());
                }
            }
            assertThat(unmoved.values()).allMatch(mass -> Math.abs(mass) < 1e-12);
        }
        assertThat(Math.pow(transport, 1.0 / problem.order())).isLessThanOrEqualTo(problem.radius() * (1 + 1e-9));
        assertThat(loss).isCloseTo(objective, within(1e-8 * Math.max(1, objective)));
    }

    private static Problem one(Terms terms, double radius, double... samples) {
        return new Problem(List.of(Need.of(terms, samples)), NONE, radius, 1, false);
    }

    /** Half the problems have small whole numbers, which tie often. */
    static Problem problem(SplittableRandom random) {
        DoubleUnaryOperator grain = random.nextBoolean() ? Math::floor : value -> value;
        DoubleUnaryOperator upTo = most -> grain.applyAsDouble(most * random.nextDouble());
        List<Need> needs = new ArrayList<>();
        for (int region = random.nextInt(1, 5); region > 0; region--) {
            double unmet = upTo.applyAsDouble(5);
            double floor = random.nextBoolean() ? 0 : upTo.applyAsDouble(10);
            double cap = random.nextBoolean() ? NONE : floor + upTo.applyAsDouble(60);
            Terms terms = new Terms("R" + region, unmet, upTo.applyAsDouble(4) + (unmet == 0 ? 1 : 0), floor, cap);
            needs.add(Need.of(
                    terms,
                    DoubleStream.generate(() -> terms.clip(upTo.applyAsDouble(50)))
                            .limit(random.nextInt(1, 9))
                            .toArray()));
        }
        return new Problem(
                needs,
                random.nextBoolean() ? NONE : upTo.applyAsDouble(100),
                upTo.applyAsDouble(Math.pow(10, random.nextInt(-1, 3))),
                random.nextInt(1, 3),
                false);
    }
}
