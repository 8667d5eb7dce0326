package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Works each problem from the numbers in its printed statement, with no part of the engine, as a student would. */
class HandProblemsTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(,\\d{3})*(\\.\\d+)?");

    static LongStream seeds() {
        return LongStream.concat(LongStream.rangeClosed(-2, 25), LongStream.of(Long.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twoCosts(long seed) {
        List<HandProblem> problems = Syllabus.problems(0, seed);
        double[] normal = given(problems.get(0));
        double level = normal[2] / (normal[2] + normal[3]);
        int column = List.of(75L, 80L, 90L).indexOf(Math.round(100 * Math.max(level, 1 - level)));
        check(
                problems.get(0),
                Math.round(normal[0] + Math.signum(level - 0.5) * normal[7 + column] * normal[1]),
                100 * (1 - level));

        double[] five = given(problems.get(1));
        DoubleUnaryOperator loss = plan -> loss(Arrays.copyOf(five, 5), plan, five[5], five[6]);
        int best = cheapest(400, loss);
        check(problems.get(1), best, loss.applyAsDouble(best));
        assertThat(loss.applyAsDouble(best + 1)).as("one best plan").isGreaterThan(loss.applyAsDouble(best));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fusion(long seed) {
        List<HandProblem> problems = Syllabus.problems(1, seed);
        double[] blend = given(problems.get(0));
        double trust = blend[4];
        check(
                problems.get(0),
                trust * blend[0] + (1 - trust) * blend[2],
                Math.hypot(trust * blend[1], (1 - trust) * blend[3]),
                trust * blend[1] + (1 - trust) * blend[3]);

        double[] bias = given(problems.get(1));
        check(problems.get(1), bias[2] * (1 + (bias[0] - bias[1]) / 200), bias[1] / (bias[0] + bias[1]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBall(long seed) {
        List<HandProblem> problems = Syllabus.problems(2, seed);
        double[] open = given(problems.get(0));
        double[] samples = Arrays.copyOf(open, 4);
        double radius = open[10];
        double[] raised = samples.clone();
        raised[3] += 4 * radius;
        check(problems.get(0), loss(samples, open[8], open[6], open[7]), loss(raised, open[8], open[6], open[7]));

        double cap = given(problems.get(1))[0];
        double[] lowered = Arrays.stream(samples).map(sample -> sample - radius).toArray();
        check(problems.get(1), loss(samples, cap, open[6], open[7]), loss(lowered, cap, open[6], open[7]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void robustness(long seed) {
        List<HandProblem> problems = Syllabus.problems(3, seed);
        double[] given = given(problems.get(0));
        DoubleUnaryOperator promise = plan -> loss(Arrays.copyOf(given, 4), plan, given[4], given[5]);
        int plan = cheapest(400, promise);
        double promised = promise.applyAsDouble(plan);
        double real = loss(new double[] {given[0], given[1], given[2], given[3], given[6]}, plan, given[4], given[5]);
        check(problems.get(0), plan, promised, real);
        assertThat(real).isGreaterThan(promised);

        double radius = Math.ceil((real - promised) / given[4]);
        check(problems.get(1), radius, promised + radius * given[4], plan);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTightBudget(long seed) {
        List<HandProblem> problems = Syllabus.problems(4, seed);
        double[] given = given(problems.get(0));
        DoubleUnaryOperator north = plan -> loss(new double[] {given[0], given[1]}, plan, given[2], given[8]);
        DoubleUnaryOperator south = plan -> loss(new double[] {given[3], given[4]}, plan, given[5], given[8]);

        double[] fair = split((int) given[9], north, south);
        check(problems.get(0), fair[0], fair[1], fair[2] - split((int) given[9] + 1, north, south)[2]);
        int budget = (int) given(problems.get(1))[0];
        double[] tight = split(budget, north, south);
        check(
                problems.get(1),
                tight[0],
                tight[1],
                tight[2] - split(budget + 1, north, south)[2],
                0,
                cheapest(400, north) + cheapest(400, south));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void learningTrust(long seed) {
        List<HandProblem> problems = Syllabus.problems(5, seed);
        double[] given = given(problems.get(0));
        double blend = (given[0] + given[1]) / 2;
        DoubleUnaryOperator loss = plan -> loss(new double[] {given[5]}, plan, given[3], given[4]);
        check(problems.get(0), blend, loss.applyAsDouble(blend));

        double[] trusts = Arrays.stream(given, 0, 2)
                .map(forecast -> 0.5
                        + 0.01
                                * (loss.applyAsDouble(blend - 0.01 * forecast)
                                        - loss.applyAsDouble(blend + 0.01 * forecast))
                                / 2000)
                .toArray();
        check(problems.get(1), trusts[0], trusts[1], Math.round(100 * trusts[0] / (trusts[0] + trusts[1])) / 100.0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWildForecast(long seed) {
        List<HandProblem> problems = Syllabus.problems(6, seed);
        double[] given = given(problems.get(0));
        double average = (given[0] + given[1] + given[2]) / 3;
        check(problems.get(0), average, loss(new double[] {given[5]}, average, given[3], given[4]), average);

        double[] rule = given(problems.get(1));
        check(
                problems.get(1),
                heldBack(rule[0], given[0], given[1], given[2]),
                heldBack(rule[0], given[0], given[1], rule[1]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void choosingTheRadius(long seed) {
        List<HandProblem> problems = Syllabus.problems(7, seed);
        double[] given = given(problems.get(0));
        DoubleUnaryOperator loss =
                radius -> loss(new double[] {given[3], given[4]}, given[2] + given[7] * radius, given[5], given[6]);
        int best = 20 * cheapest(2, step -> loss.applyAsDouble(20 * step));
        check(problems.get(0), best, loss.applyAsDouble(best), loss.applyAsDouble(0));

        double[] rule = given(problems.get(1));
        double radius = rule[1] / Math.sqrt(rule[0]);
        check(problems.get(1), radius, given[7] * radius, Math.pow(rule[1] / rule[2], 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDual(long seed) {
        List<HandProblem> problems = Syllabus.problems(8, seed);
        double[] given = given(problems.get(0));
        DoubleBinaryOperator earning = (sample, price) -> IntStream.rangeClosed((int) given[2], (int) given[3])
                .mapToDouble(demand ->
                        loss(new double[] {demand}, given[6], given[4], given[5]) - price * Math.abs(demand - sample))
                .max()
                .orElseThrow();
        DoubleUnaryOperator bound = price -> price * given[7]
                + (earning.applyAsDouble(given[0], price) + earning.applyAsDouble(given[1], price)) / 2;
        check(
                problems.get(0),
                earning.applyAsDouble(given[0], given[8]),
                earning.applyAsDouble(given[1], given[8]),
                bound.applyAsDouble(given[8]));

        int best = 10 * cheapest(600, step -> bound.applyAsDouble(10 * step));
        check(problems.get(1), best, bound.applyAsDouble(best));
        assertThat(best).as("the radius was not used up").isLessThan((int) given[8]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whichBall(long seed) {
        List<HandProblem> problems = Syllabus.problems(9, seed);
        double[] scarf = given(problems.get(0));
        double root = Math.sqrt(scarf[2] * scarf[3]);
        check(problems.get(0), scarf[0] + scarf[1] * (scarf[2] - scarf[3]) / (2 * root), scarf[1] * root);

        double[] given = given(problems.get(1));
        double[] losses = Arrays.stream(given, 0, 4)
                .map(demand -> loss(new double[] {demand}, given[6], given[4], given[5]))
                .sorted()
                .toArray();
        check(problems.get(1), (losses[2] + losses[3]) / 2, losses[3]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPromiseAboutRisk(long seed) {
        List<HandProblem> problems = Syllabus.problems(10, seed);
        double[] given = given(problems.get(0));
        check(problems.get(0), given[2], 100 * given[7] / (given[6] - given[4]));
        assertThat(given[7] / (given[6] - given[4])).isLessThanOrEqualTo(0.2);

        double plan = (given[3] + given[4] + 5 * given(problems.get(1))[0]) / 2;
        check(problems.get(1), plan);
        assertThat(plan).isGreaterThan(given[4]);
    }

    @Test
    void aSeedAlwaysGivesTheSameProblemsAndAnotherGivesOthers() {
        for (int lesson = 0; lesson < Lesson.all().size(); lesson++) {
            assertThat(Syllabus.problems(lesson, 1))
                    .hasSize(2)
                    .isEqualTo(Syllabus.problems(lesson, 1))
                    .isNotEqualTo(Syllabus.problems(lesson, 2));
        }
    }

    private static double[] given(HandProblem problem) {
        return numbers(problem.statement());
    }

    private static void check(HandProblem problem, double... expected) {
        assertThat(numbers(problem.answer())).as(problem.toString()).containsExactly(expected, within(1e-6));
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToDouble(digits -> Double.parseDouble(digits.replace(",", "")))
                .toArray();
    }

    private static double loss(double[] demands, double plan, double unitShort, double unitOver) {
        return Arrays.stream(demands)
                        .map(demand -> Math.max(unitShort * (demand - plan), unitOver * (plan - demand)))
                        .sum()
                / demands.length;
    }

    /** The average of three rising forecasts, to one decimal. */
    private static double heldBack(double factor, double... forecasts) {
        double middle = forecasts[1];
        double reach = factor * Math.min(middle - forecasts[0], forecasts[2] - middle);
        double average = Arrays.stream(forecasts)
                .filter(forecast -> Math.abs(forecast - middle) <= 3 * reach)
                .map(forecast -> Math.max(middle - reach, Math.min(middle + reach, forecast)))
                .average()
                .orElseThrow();
        return Math.round(10 * average) / 10.0;
    }

    private static int cheapest(int most, DoubleUnaryOperator loss) {
        return IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(plan -> loss.applyAsDouble(plan)))
                .orElseThrow();
    }

    /** The two amounts and their loss, by trying every split. */
    private static double[] split(int budget, DoubleUnaryOperator north, DoubleUnaryOperator south) {
        DoubleUnaryOperator total = first -> north.applyAsDouble(first) + south.applyAsDouble(budget - first);
        int first = cheapest(budget, total);
        return new double[] {first, budget - first, total.applyAsDouble(first)};
    }
}
