package credence.trust.calibrated;

import java.util.Arrays;

/**
 * Step 2: the range in which a forecast is taken at its word. The middle is the sources' median at each level, and the
 * reach is 4·√(the middle's spread² + the sources' disagreement² + φ²). A forecast is clipped to the middle ± the reach,
 * and left out if its median is more than three reaches away.
 */
final class Consensus {
    private static final double REACH = 4;
    private static final double LEFT_OUT_BEYOND = 3;

    /** Turns a median absolute deviation into a Normal standard deviation. */
    private static final double DEVIATION_TO_SD = 1.48;

    private final double[][] forecasts;
    private final int count;
    private final double thirdVote;
    private final double[] votes;
    private final double centre;
    private final double reach;

    /**
     * @param forecasts the first {@code count} are those present, each at the common levels
     * @param lastOutcome the third vote where exactly two are present, or NaN
     */
    Consensus(double[][] forecasts, int count, double lastOutcome, double floor) {
        this.forecasts = forecasts;
        this.count = count;
        this.thirdVote = count == 2 ? lastOutcome : Double.NaN;
        this.votes = new double[Double.isNaN(thirdVote) ? count : count + 1];
        double spread = CommonLevels.spread(middle(CommonLevels.LOWER_QUARTILE), middle(CommonLevels.UPPER_QUARTILE));
        centre = middle(CommonLevels.MEDIAN);
        for (int vote = 0; vote < votes.length; vote++) {
            votes[vote] = Math.abs(votes[vote] - centre);
        }
        double disagreement = DEVIATION_TO_SD * median(votes);
        reach = REACH * Math.sqrt(spread * spread + disagreement * disagreement + floor * floor);
    }

    /** The middle's median. */
    double centre() {
        return centre;
    }

    boolean leavesOut(double median) {
        // Where nobody states a spread, the reach can be 0 and rounding alone would set a forecast apart.
        return Math.abs(median - centre) > LEFT_OUT_BEYOND * reach + 1e-12 * Math.abs(centre);
    }

    /** Clips in place each forecast that is not exempt, and says whether any changed. */
    boolean clip(boolean[] exempt) {
        boolean changed = false;
        for (int level = 0; level < CommonLevels.COUNT; level++) {
            // The middle lies among the votes, so votes within one reach of each other need no sorting.
            if (range(level) > reach) {
                double middle = middle(level);
                for (int place = 0; place < count; place++) {
                    double value = forecasts[place][level];
                    if (!exempt[place] && Math.abs(value - middle) > reach) {
                        forecasts[place][level] = middle + Math.copySign(reach, value - middle);
                        changed = true;
                    }
                }
            }
        }
        return changed;
    }

    private double range(int level) {
        double least = Double.isNaN(thirdVote) ? forecasts[0][level] : thirdVote;
        double most = least;
        for (int place = 0; place < count; place++) {
            double value = forecasts[place][level];
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return most - least;
    }

    private double middle(int level) {
        for (int vote = 0; vote < votes.length; vote++) {
            votes[vote] = vote < count ? forecasts[vote][level] : thirdVote;
        }
        return median(votes);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
