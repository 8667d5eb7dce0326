package credence.allocation;

import static credence.allocation.RandomProblems.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.Cases;
import credence.io.ProblemFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class AmbiguityTest {
    private static final Terms FIVE_TO_ONE = new Terms("A", 5, 1, 0, NONE);

    /** The answers come from a Python solver that works by duality, and shares no method with this one. */
    @Test
    void everySetReachesTheReferenceObjectives() throws IOException {
        List<Problem> problems = ProblemFile.read(Cases.file("cases/ambiguity.json"), warning -> {})
                .problems();
        JsonNode answers = new ObjectMapper()
                .readTree(Cases.file("cases/ambiguity-answers.json").toFile());
        assertThat(problems.stream().map(problem -> problem.ambiguity().kind()).distinct())
                .hasSize(4);
        for (int place = 0; place < problems.size(); place++) {
            double expected = answers.get(place).get("objective").doubleValue();
            Solution solution = Solver.exact().solve(problems.get(place));
            assertThat(solution.objective())
                    .as("problem %d", place)
                    .isCloseTo(expected, within(1e-5 * expected + 0.02));
            assertThat(solution.allocation().total())
                    .isLessThanOrEqualTo(problems.get(place).budget());
        }
    }

    @Test
    void theMomentSetGivesScarfsRule() {
        // The mean is 100 and the deviation 20, so the plan is μ + σ/2·(√5 − 1/√5) at a cost of σ·√5.
        Solution scarf = solve(new MomentSet(), Need.of(FIVE_TO_ONE, 80, 120));
        assertThat(scarf.allocation().amount(0)).isCloseTo(100 + 40 / Math.sqrt(5), within(0.01));
        assertThat(scarf.objective()).isCloseTo(20 * Math.sqrt(5), within(1e-6));
    }

    @Test
    void theBoxBalancesItsTwoEnds() {
        Solution box = solve(new BoxSet(), Need.of(FIVE_TO_ONE, 40, 50, 100));
        assertThat(box.allocation().amount(0)).isCloseTo(90, within(1e-9));
        assertThat(box.objective()).isCloseTo(50, within(1e-9));
    }

    @Test
    void theMomentSetRefusesACapByName() {
        assertThatThrownBy(() -> solve(new MomentSet(), Need.of(new Terms("North", 5, 1, 0, 90), 80)))
                .hasMessageContainingAll("moment", "maxDemand", "North");
    }

    @Test
    void aScaledBallRaisesEachPlanByItsOwnScale() {
        List<Need> needs = List.of(Need.of(FIVE_TO_ONE, 100), Need.of(FIVE_TO_ONE, 1000), Need.of(FIVE_TO_ONE, 7));
        Problem problem = new Problem(needs, NONE, Wasserstein.scaled(0.5, List.of(2.0, 30.0, 0.0)), false, null);
        double rise = 0.5 * 4 / (2 * Math.sqrt(5));
        assertThat(Wasserstein.rise(FIVE_TO_ONE)).isCloseTo(2 * rise, within(1e-12));
        Solution solution = Solver.exact().solve(problem);
        assertThat(solution.allocation().amounts())
                .containsExactly(new double[] {100 + 2 * rise, 1000 + 30 * rise, 7}, within(1e-9));
        assertThat(solution.objective()).isCloseTo(0.5 * 32 * Math.sqrt(5), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void noWholePlanWithinTheBudgetAndTheLimitsCostsLess(AmbiguityKind kind) {
        RandomProblems random = new RandomProblems(1);
        for (int round = 0; round < 150; round++) {
            List<Need> needs = uncapped(random.needs(3, 5, true));
            Problem problem = new Problem(needs, random.pick(2, 5, 8.5, 12), set(kind, random, needs), true, null);
            if (problem.obstacle().isEmpty()) {
                Solution solution = Solver.exact().solve(problem);
                assertThat(solution.objective())
                        .as("round %d", round)
                        .isCloseTo(cheapest(problem, new double[needs.size()], 0), within(1e-6));
                assertThat(solution.objective() + 1e-6)
                        .isGreaterThan(Solver.exact()
                                .solve(problem.withWholeUnits(false))
                                .objective());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDepotWithFreeMovesIsABudget(AmbiguityKind kind) {
        RandomProblems random = new RandomProblems(2);
        for (int round = 0; round < 200; round++) {
            List<Need> needs = uncapped(random.needs(4, 20, true));
            Problem budget =
                    new Problem(needs, random.pick(4, 15, 40, 90), set(kind, random, needs), round % 2 == 0, null);
            if (budget.obstacle().isEmpty()) {
                List<String> names = new ArrayList<>(List.of("Depot"));
                needs.forEach(need -> names.add(need.terms().name()));
                double[] onHand = new double[names.size()];
                onHand[0] = budget.budget();
                Inventory stock = new Inventory(new Network(names, from -> new double[names.size()]), onHand);
                double expected = Solver.exact().solve(budget).objective();
                assertThat(Solver.exact()
                                .solve(new Problem(needs, NONE, budget.ambiguity(), budget.wholeUnits(), stock))
                                .objective())
                        .as("round %d", round)
                        .isCloseTo(expected, within(1e-5 * (1 + expected)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWorstCaseIsInTheSetAndCostsTheObjective(AmbiguityKind kind) {
        RandomProblems random = new RandomProblems(3);
        for (int round = 0; round < 300; round++) {
            List<Need> needs = uncapped(random.needs(4, 20, false));
            Problem problem = new Problem(needs, NONE, set(kind, random, needs), false, random.stock(needs, 15));
            Solution solution = Solver.exact().solve(problem);
            WorstCase worst = WorstCase.against(problem, solution.allocation().amounts());
            double cost = solution.allocation().movingCost();
            for (int region = 0; region < needs.size(); region++) {
                cost += worst.in(region)
                        .expectedLoss(
                                needs.get(region).terms(), solution.allocation().amount(region));
            }
            assertThat(cost).as("round %d", round).isCloseTo(solution.objective(), within(1e-7 * (1 + cost)));
            assertThat(excess(problem, worst)).as("round %d", round).isLessThan(1e-7);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "WASSERSTEIN")
    void curvesAndSavingsFollowTheCost(AmbiguityKind kind) {
        RandomProblems random = new RandomProblems(4);
        for (int round = 0; round < 40; round++) {
            List<Need> needs = uncapped(random.needs(3, 20, false));
            Problem problem = new Problem(needs, 60, set(kind, random, needs), round % 2 == 0, null);
            List<CostCurve> curves = SeparateCosts.of(problem).curves();
            Savings savings = Savings.of(problem);
            for (int amount = 0; amount <= 30; amount += 3) {
                double cost = problem.withNeeds(needs.subList(0, 1)).worstCaseCost(amount);
                assertThat(curves.get(0).cost(amount)).isCloseTo(cost, within(1e-4 * (1 + cost)));
                double least = Solver.exact().solve(problem.withBudget(amount)).objective();
                assertThat(savings.cost(amount)).isCloseTo(least, within(1e-3 * (1 + least)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOrderOfRegionsDoesNotMatter(AmbiguityKind kind) {
        RandomProblems random = new RandomProblems(5);
        for (int round = 0; round < 200; round++) {
            List<Need> needs = new ArrayList<>(uncapped(random.needs(5, 20, false)));
            Problem problem = new Problem(needs, random.pick(3, 11, 30), kind.of(0.3, 2), false, null);
            Collections.reverse(needs);
            Allocation one = Solver.exact().allocate(problem);
            Allocation other = Solver.exact().allocate(problem.withNeeds(needs));
            for (int region = 0; region < needs.size(); region++) {
                assertThat(other.amount(needs.size() - 1 - region)).isCloseTo(one.amount(region), within(0.01));
            }
        }
    }

    /** How far a worst case lies outside its set, by the set's own definition. */
    private static double excess(Problem problem, WorstCase worst) {
        if (problem.ambiguity() instanceof Wasserstein ball) {
            double transport = worst.moves().stream()
                    .filter(move -> move.to() != move.from())
                    .mapToDouble(move -> move.mass()
                            * Math.pow(move.to() - move.from(), 2)
                            / ball.scales().get(move.region()))
                    .sum();
            double total =
                    ball.scales().stream().mapToDouble(Double::doubleValue).sum();
            return transport / (1 + total) - ball.radius() * ball.radius() * total / (1 + total);
        }
        return IntStream.range(0, problem.needs().size())
                .mapToDouble(
                        k -> excess(problem.ambiguity(), problem.needs().get(k).samples(), worst.in(k)))
                .max()
                .orElseThrow();
    }

    private static double excess(Ambiguity set, double[] samples, Distribution worst) {
        double mean = -Arrays.stream(samples).average().orElseThrow();
        double square =
                -Arrays.stream(samples).map(each -> each * each).average().orElseThrow();
        double divergence = 0;
        double ratio = 0;
        for (int place = 0; place < worst.size(); place++) {
            double demand = worst.demand(place);
            double usual = Arrays.stream(samples).filter(each -> each == demand).count() / (double) samples.length;
            mean += worst.mass(place) * demand;
            square += worst.mass(place) * demand * demand;
            divergence += worst.mass(place) * Math.log(worst.mass(place) / usual);
            ratio = Math.max(ratio, worst.mass(place) / usual);
        }
        return switch (set.kind()) {
            case MOMENT -> Math.abs(mean) + Math.abs(square);
            case KL -> divergence - set.radius();
            case CVAR -> ratio - 1 - set.radius();
            default -> Double.isFinite(ratio) ? 0 : 1;
        };
    }

    /** By trying every whole plan. */
    private static double cheapest(Problem problem, double[] amounts, int region) {
        if (region == amounts.length) {
            return problem.worstCaseCost(amounts);
        }
        Terms terms = problem.needs().get(region).terms();
        double most = Math.min(
                terms.atMost(),
                problem.budget() - Arrays.stream(amounts, 0, region).sum());
        double best = NONE;
        for (amounts[region] = terms.atLeast(); amounts[region] <= most; amounts[region]++) {
            best = Math.min(best, cheapest(problem, amounts, region + 1));
        }
        return best;
    }

    private static Ambiguity set(AmbiguityKind kind, RandomProblems random, List<Need> needs) {
        double radius = random.pick(0, 0.02, 0.3, 1, 9);
        return kind == AmbiguityKind.WASSERSTEIN
                ? Wasserstein.scaled(
                        radius,
                        needs.stream().map(need -> random.pick(0, 0.5, 1, 3)).toList())
                : kind.of(radius, 1);
    }

    private static List<Need> uncapped(List<Need> needs) {
        return needs.stream()
                .map(need -> {
                    Terms terms = need.terms();
                    return Need.of(
                            new Terms(terms.name(), terms.unmetCost(), terms.surplusCost(), 0, NONE)
                                    .withBounds(terms.atLeast(), terms.atMost()),
                            need.samples());
                })
                .toList();
    }

    private static Solution solve(Ambiguity set, Need need) {
        return Solver.exact().solve(new Problem(List.of(need), NONE, set, false, null));
    }
}
