package credence.study;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * The risk of running short that plans stated, beside how often they really did, over the compared events. Internal.
 *
 * @param byRegion in the scenario's order
 * @param curve at each of several stated risks, how often demand was above the amount said to have that risk
 */
public record Reliability(Risk overall, List<Risk> byRegion, List<Point> curve) {
    static final List<Double> RISKS = List.of(0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);

    /** No plan is taken to promise more than this, so that one miss of a risk that reads 0% proves nothing. */
    private static final double LEAST_RISK = 0.005;

    /**
     * Shares are NaN where no plan has an outcome.
     *
     * @param plans how many have one, counting each region of each event
     * @param stated their mean chance of running short
     * @param isOff whether the gap between stated and observed is beyond chance
     */
    public record Risk(int plans, int ranShort, double stated, boolean isOff) {
        public double observed() {
            return (double) ranShort / plans;
        }
    }

    /** One stated risk, and the share of outcomes that went against it. */
    public record Point(double stated, double observed) {}

    public Reliability {
        byRegion = List.copyOf(byRegion);
        curve = List.copyOf(curve);
    }

    public static Reliability over(List<Step> steps, int regions) {
        List<Step> scored = steps.stream().filter(Step::isScored).toList();
        double plans =
                scored.stream().mapToDouble(step -> step.diagnostics().scored()).sum();
        return new Reliability(
                risk(scored, 0, regions, 1),
                IntStream.range(0, regions)
                        .mapToObj(region -> risk(scored, region, region + 1, regions))
                        .toList(),
                IntStream.range(0, RISKS.size())
                        .mapToObj(risk -> new Point(
                                RISKS.get(risk),
                                scored.stream()
                                                .mapToDouble(step ->
                                                        step.diagnostics().exceeded(risk))
                                                .sum()
                                        / plans))
                        .toList());
    }

    /** A plan that meets the demand but for rounding has not run short. */
    static boolean isShort(double amount, double demand) {
        return demand - amount > 1e-9 * demand;
    }

    /**
     * A gap must pass two tests. The binomial one holds for a few plans, and the one over events allows for regions and
     * neighbouring events that run short together.
     *
     * @param tested how many such gaps are looked at, which share the 5% chance of a false alarm
     */
    private static Risk risk(List<Step> steps, int from, int to, int tested) {
        double[] gaps = new double[steps.size()];
        int plans = 0;
        int ranShort = 0;
        double stated = 0;
        for (int event = 0; event < gaps.length; event++) {
            Step step = steps.get(event);
            int before = plans;
            for (int region = from; region < to; region++) {
                double chance = step.diagnostics().chanceShort(region);
                if (!Double.isNaN(chance)) {
                    int missed = isShort(
                                    step.diagnostics().amountSent(region, step.plan()),
                                    step.actual().in(region))
                            ? 1
                            : 0;
                    plans++;
                    ranShort += missed;
                    stated += chance;
                    gaps[event] += missed - chance;
                }
            }
            gaps[event] = plans > before ? gaps[event] : Double.NaN;
        }
        return new Risk(
                plans,
                ranShort,
                stated / plans,
                plans > 0
                        && tail(plans, ranShort, stated / plans) < 0.025 / tested
                        && Estimate.ofSeries(gaps).isClearAmong(tested));
    }

    private static double tail(int plans, int ranShort, double stated) {
        BinomialDistribution expected =
                new BinomialDistribution(null, plans, Math.max(LEAST_RISK, Math.min(1 - LEAST_RISK, stated)));
        return ranShort > stated * plans
                ? 1 - expected.cumulativeProbability(ranShort - 1)
                : expected.cumulativeProbability(ranShort);
    }
}
