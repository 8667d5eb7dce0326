package credence.allocation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Of the cheapest flows, one that shares ties as a budget does: regions on segments of equal worth fill the same share of
 * them, as nearly as the routes allow. The simplex method alone would fill one and starve another.
 *
 * <p>The cheapest flows are those that use only tight routes and keep each place on its tied segment.
 */
final class TieSharing {
    /** More than the 2 that a unit can gain by going from above its share to below another's. */
    private static final double PENALTY = 8;

    private final FlowSimplex cheapest;
    private final Inventory stock;
    private final int[] homes;
    private final double[] low;
    private final double[] high;

    /** By place: another of its group, which tight routes join; the last of the chain names the group. */
    private final int[] joined;

    private TieSharing(FlowSimplex cheapest, Inventory stock) {
        this.cheapest = cheapest;
        this.stock = stock;
        this.homes = FlowSimplex.homes(stock.onHand());
        this.low = new double[stock.places()];
        this.high = new double[stock.places()];
        this.joined = IntStream.range(0, stock.places()).toArray();
        for (int place = 0; place < low.length; place++) {
            low[place] = Math.max(stock.least(place), cheapest.tiedFrom(place));
            high[place] = Math.max(low[place], Math.min(stock.most(place), cheapest.tiedTo(place)));
        }
    }

    /** @param regions the places that have a demand */
    static FlowSimplex of(FlowSimplex cheapest, Inventory stock, int[] regions, boolean wholeUnits) {
        return new TieSharing(cheapest, stock).share(regions, wholeUnits);
    }

    private FlowSimplex share(int[] regions, boolean wholeUnits) {
        int[] tied = Arrays.stream(regions)
                .filter(place -> high[place] > low[place] && Double.isFinite(high[place]))
                .toArray();
        if (tied.length < 2) {
            return cheapest;
        }
        joinGroups();
        if (Arrays.stream(tied).map(this::group).distinct().count() == tied.length) {
            return cheapest;
        }
        double[] filled = new double[low.length];
        double[] width = new double[low.length];
        for (int place : tied) {
            filled[group(place)] += cheapest.amount(place) - low[place];
            width[group(place)] += high[place] - low[place];
        }
        SavingCurve[] curves = new SavingCurve[low.length];
        Arrays.fill(curves, SavingCurve.flat());
        for (int place : tied) {
            SavingCurve toShare = SavingCurve.towards(
                    low[place] + (high[place] - low[place]) * filled[group(place)] / width[group(place)]);
            curves[place] = wholeUnits ? toShare.whole() : toShare;
        }
        Arrays.setAll(curves, place -> curves[place].within(low[place], high[place], PENALTY));
        FlowSimplex even = new FlowSimplex(stock.onHand(), tightRoutes(), BudgetFill.NO_SAVING);
        even.solve(curves);
        return even;
    }

    private void joinGroups() {
        for (int row = 0; row < homes.length; row++) {
            int first = -1;
            for (int place = 0; place < low.length; place++) {
                if (cheapest.isTight(row, place)) {
                    first = first < 0 ? place : first;
                    joined[group(place)] = group(first);
                }
            }
        }
    }

    private int group(int place) {
        int last = place;
        while (joined[last] != last) {
            joined[last] = joined[joined[last]];
            last = joined[last];
        }
        return last;
    }

    /** Every unit starts at home, so staying must be possible even where it is not tight. */
    private double[][] tightRoutes() {
        double[][] costs = new double[homes.length][low.length];
        for (int row = 0; row < homes.length; row++) {
            for (int place = 0; place < low.length; place++) {
                costs[row][place] =
                        cheapest.isTight(row, place) ? 0 : place == homes[row] ? PENALTY : Double.POSITIVE_INFINITY;
            }
        }
        return costs;
    }
}
