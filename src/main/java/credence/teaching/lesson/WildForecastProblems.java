package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.oneEvent;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.study.Result;
import credence.study.Study;
import credence.trust.Explanation;
import credence.trust.TrustRule;
import java.util.List;
import java.util.SplittableRandom;

/** One wild forecast among three: averaged in, and then held back. */
final class WildForecastProblems {
    private WildForecastProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        int middle = tens(random, 120, 180);
        int gap = oneOf(random, 5, 10);
        // These keep the averages short: the sum divides by 3, and the nearer value is between one reach and three.
        int wild = middle + gap + 30 * random.nextInt(10, 20);
        return List.of(averaged(middle - gap, middle, wild), heldBack(middle - gap, middle, middle + 10 * gap, wild));
    }

    private static HandProblem averaged(int drone, int satellite, int wild) {
        Result result = run(TrustRule.PAPER, drone, satellite, wild);
        double plan = result.steps().get(0).plan().amount(0);
        double loss = result.steps().get(0).loss();
        double robust = Study.run(result.scenario().with(Input.RADIUS, 20))
                .steps()
                .get(0)
                .plan()
                .amount(0);
        return new HandProblem(
                "The drone says " + drone + ", the satellite " + satellite + " and the ground team " + wild
                        + ", with no spread and equal trust. " + costs(STANDARD_TERMS) + " Demand turns out to be "
                        + satellite
                        + ". What does their average send, and lose? What does it send with order 1, no cap and a radius of 20?",
                List.of(
                        "The plan is (" + drone + " + " + satellite + " + " + wild + ") ÷ 3 = " + number(plan) + ".",
                        "It is " + number(plan - satellite) + " over, and " + number(plan - satellite) + " × "
                                + dollars(SURPLUS_COST) + " = " + dollars(loss) + ".",
                        "The ball is drawn round that average, and adds the same to every plan’s worst case. So the best plan does not move."),
                "It sends " + number(plan) + " and loses " + dollars(loss) + ". With the radius it sends "
                        + number(robust) + ".");
    }

    private static HandProblem heldBack(int drone, int satellite, int nearer, int wild) {
        Explanation far = WildForecastLesson.explain(run(TrustRule.CALIBRATED, drone, satellite, wild));
        Explanation near = WildForecastLesson.explain(run(TrustRule.CALIBRATED, drone, satellite, nearer));
        double clipped = WildForecastLesson.used(near);
        String reach = number(clipped - satellite);
        String without = Numbers.fixed(far.weighed().median(), 1);
        String with = Numbers.fixed(near.weighed().median(), 1);
        return new HandProblem(
                "Now hold the wild forecast back. The middle is the median of the three. With no spread and no history, the reach is 5.92 times the median of their distances from the middle."
                        + " A forecast more than three reaches from the middle is left out, and any other is brought to within one reach. To one decimal, what is the average now? What would it be had the ground team said "
                        + nearer + "?",
                List.of(
                        "The middle is " + satellite + ". The distances are "
                                + list(0, satellite - drone, wild - satellite) + ", so the reach is 5.92 × "
                                + (satellite - drone) + " = " + reach + ", and three reaches are "
                                + number(3 * (clipped - satellite)) + ".",
                        wild + " is further off than that, so it is left out: (" + drone + " + " + satellite
                                + ") ÷ 2 = " + without + ".",
                        nearer + " changes neither the middle nor the reach. It is " + (nearer - satellite)
                                + " away, so it counts as " + satellite + " + " + reach + " = " + number(clipped)
                                + ", and (" + drone + " + " + satellite + " + " + number(clipped) + ") ÷ 3 ≈ " + with
                                + "."),
                "The average is " + without + ". With the nearer forecast it would be " + with + ".");
    }

    /** The satellite is right. */
    private static Result run(TrustRule rule, int drone, int satellite, int ground) {
        return Study.run(
                oneEvent(rule, satellite, new Normal(drone, 0), new Normal(satellite, 0), new Normal(ground, 0)));
    }
}
