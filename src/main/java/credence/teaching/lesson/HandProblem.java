package credence.teaching.lesson;

import credence.allocation.Need;
import credence.allocation.Terms;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * A problem that can be worked on paper. Its answer comes from the engine, and its working shows the way there by hand.
 */
record HandProblem(String statement, List<String> working, String answer) {
    HandProblem {
        working = List.copyOf(working);
    }

    static int oneOf(SplittableRandom random, int... values) {
        return values[random.nextInt(values.length)];
    }

    /** A multiple of ten, with both ends included. */
    static int tens(SplittableRandom random, int from, int to) {
        return 10 * random.nextInt(from / 10, to / 10 + 1);
    }

    /** Different multiples of ten, rising. */
    static double[] demands(SplittableRandom random, int count) {
        double[] demands = new double[count];
        for (int place = 0; place < count; place++) {
            demands[place] = place == 0 ? tens(random, 80, 140) : demands[place - 1] + tens(random, 10, 30);
        }
        return demands;
    }

    /** With every decimal that a hand calculation here can give. */
    static String number(double value) {
        return Numbers.fixed(value, 4).replaceFirst("\\.?0*$", "").replace('-', '−');
    }

    static String dollars(double value) {
        return (value < -1e-6 ? "−$" : "$") + number(Math.abs(value));
    }

    static String list(double... values) {
        return Words.list(Arrays.stream(values).mapToObj(HandProblem::number).toList());
    }

    static String costs(Terms terms) {
        return "A unit short costs " + dollars(terms.unmetCost()) + " and a unit over " + dollars(terms.surplusCost())
                + ".";
    }

    /** The sum that gives a plan's mean loss over equally likely demands, and its value. */
    static String meanLoss(Need need, double plan) {
        return Arrays.stream(need.samples())
                        .mapToObj(demand -> demand == plan
                                ? "0"
                                : number(Math.abs(demand - plan)) + " × "
                                        + dollars(
                                                demand > plan
                                                        ? need.terms().unmetCost()
                                                        : need.terms().surplusCost()))
                        .collect(Collectors.joining(" + ", "(", ")"))
                + " ÷ " + need.size() + " = " + dollars(Classroom.expectedLoss(need, plan));
    }
}
