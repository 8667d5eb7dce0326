package credence.teaching.lesson;

import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.forecast.Forecast;
import credence.forecast.Fusion;
import credence.forecast.Normal;
import java.util.List;
import java.util.SplittableRandom;

/** A blend's mean and spread, and the trust that removes its bias. */
final class FusionProblems {
    private FusionProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        return List.of(blend(random), unbiased(random));
    }

    private static HandProblem blend(SplittableRandom random) {
        double trust = oneOf(random, 2, 4, 5, 6, 8) / 10.0;
        // Trust times spread comes to 3 and 4 of a whole number, so that the root is whole.
        int step = trust == 0.5 ? oneOf(random, 2, 3) : trust == 0.4 || trust == 0.6 ? 3 : 1;
        Normal drone = new Normal(tens(random, 160, 220), (trust == 0.4 || trust == 0.8 ? 4 : 3) * step / trust);
        Normal satellite =
                new Normal(tens(random, 100, 150), (trust == 0.4 || trust == 0.8 ? 3 : 4) * step / (1 - trust));
        Forecast[] both = {drone, satellite};
        double[] weights = {trust, 1 - trust};
        Forecast independent = Fusion.INDEPENDENT.fuse(both, weights);
        Forecast together = Fusion.QUANTILE.fuse(both, weights);
        String first = number(trust * drone.sd());
        String second = number((1 - trust) * satellite.sd());
        return new HandProblem(
                "The drone says " + number(drone.mean()) + " ± " + number(drone.sd()) + " and the satellite "
                        + number(satellite.mean()) + " ± " + number(satellite.sd())
                        + " (mean ± standard deviation). Trust in the drone is " + number(trust)
                        + ". Multiply each standard deviation by its source’s trust: independent errors add as squares, and errors that move together simply add. What is the blend’s mean, and its standard deviation in each case?",
                List.of(
                        "The mean is " + number(trust) + " × " + number(drone.mean()) + " + " + number(1 - trust)
                                + " × " + number(satellite.mean()) + " = " + number(together.median()) + ".",
                        "The weighted standard deviations are " + number(trust) + " × " + number(drone.sd()) + " = "
                                + first + " and " + number(1 - trust) + " × " + number(satellite.sd()) + " = " + second
                                + ".",
                        "Independent: √(" + first + "² + " + second + "²) = " + number(independent.spread())
                                + ". Together: " + first + " + " + second + " = " + number(together.spread()) + "."),
                "The mean is " + number(together.median()) + ". The standard deviation is "
                        + number(independent.spread()) + " if errors are independent, and " + number(together.spread())
                        + " if they move together.");
    }

    private static HandProblem unbiased(SplittableRandom random) {
        // The gap divides 100, so that the trust is a short decimal.
        int gap = oneOf(random, 25, 40, 50);
        int high = oneOf(random, 5, 10, 15);
        int low = gap - high;
        int demand = 100 * oneOf(random, 2, 3, 4);
        Normal drone = new Normal(demand * (100 + high) / 100.0, 0);
        Normal satellite = new Normal(demand * (100 - low) / 100.0, 0);
        double even = Fusion.QUANTILE
                .fuse(new Forecast[] {drone, satellite}, new double[] {0.5, 0.5})
                .median();
        double trust = North.idealTrust(drone.mean() / demand, satellite.mean() / demand);
        return new HandProblem(
                "The drone always runs " + high + "% high and the satellite " + low + "% low. When demand is " + demand
                        + ", what does equal trust forecast? What trust in the drone leaves no bias?",
                List.of(
                        "The sources say " + list(drone.mean(), satellite.mean()) + ", whose average is " + number(even)
                                + ".",
                        "With trust t the errors cancel when t × " + high + " = (1 − t) × " + low + ", so t = " + low
                                + " ÷ " + gap + " = " + number(trust) + "."),
                "Equal trust forecasts " + number(even) + ". A trust of " + number(trust) + " leaves no bias.");
    }
}
