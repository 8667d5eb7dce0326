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

    /** The votes at the level last looked at, rising. */
    private final double[] votes;

    /** Whose they are. Sources keep nearly the same order from level to level, so sorting from the last is quick. */
    private final int[] voters;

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
        this.voters = new int[votes.length];
        Arrays.setAll(voters, voter -> voter);
        double spread = CommonLevels.spread(middle(CommonLevels.LOWER_QUARTILE), middle(CommonLevels.UPPER_QUARTILE));
        centre = middle(CommonLevels.MEDIAN);
        double disagreement = DEVIATION_TO_SD * medianDistance(centre);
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
        int apart = levelsApart();
        for (int level = 0; level < CommonLevels.COUNT; level++) {
            if ((apart >> level & 1) != 0) {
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

    /**
     * A bit for each level at which the votes may lie more than a reach apart. The middle lies among the votes, so at the
     * others nothing is clipped, and they need no sorting.
     */
    private int levelsApart() {
        if (voters.length > count) {
            return -1;
        }
        double[] lowest = forecasts[voters[0]];
        double[] highest = forecasts[voters[count - 1]];
        double limit = 0.998 * reach;
        int apart = 0;
        for (int voter = 0; voter < count; voter++) {
            double[] values = forecasts[voter];
            for (int level = 0; level < CommonLevels.COUNT; level++) {
                if (Math.abs(values[level] - lowest[level] + (values[level] - highest[level])) > limit) {
                    apart |= 1 << level;
                }
            }
        }
        return apart;
    }

    private double vote(int voter, int level) {
        return voter < count ? forecasts[voter][level] : thirdVote;
    }

    private double middle(int level) {
        for (int next = 0; next < votes.length; next++) {
            int voter = voters[next];
            double vote = vote(voter, level);
            int place = next;
            for (; place > 0 && votes[place - 1] > vote; place--) {
                votes[place] = votes[place - 1];
                voters[place] = voters[place - 1];
            }
            votes[place] = vote;
            voters[place] = voter;
        }
        return (votes[(votes.length - 1) / 2] + votes[votes.length / 2]) / 2;
    }

    /** The median distance of the sorted votes from their own median. The furthest are at the two ends. */
    private double medianDistance(double median) {
        int low = 0;
        int high = votes.length - 1;
        double upper = 0;
        double lower = 0;
        for (int rank = votes.length - 1; rank >= (votes.length - 1) / 2; rank--) {
            lower = median - votes[low] > votes[high] - median ? median - votes[low++] : votes[high--] - median;
            upper = rank == votes.length / 2 ? lower : upper;
        }
        return (lower + upper) / 2;
    }
}
