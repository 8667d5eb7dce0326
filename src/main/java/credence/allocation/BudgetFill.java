package credence.allocation;

import java.util.Arrays;
import java.util.List;

/**
 * Spends the budget on the largest savings first. The saving at which the budget runs out is found by bisection,
 * reading one kink a region at each step.
 * Segments of equal saving share what is left in proportion to their widths. A region's bounds cut off the
 * segments outside them.
 */
final class BudgetFill {
    /** A saving below this share of cu + co is rounding, and the unit is not spent. */
    static final double NO_SAVING = 1e-9;

    private static final double TIE = 1e-11;

    /** Nearly a half. An exact half often lands on a saving, where rounding would part segments that are tied. */
    private static final double CUT = 0.499_137_61;

    private final Problem problem;
    private final List<? extends CostCurve> curves;
    private final List<Need> needs;

    /** Neighbouring regions with the same costs and number of samples have the same savings, and are searched as one. */
    private final int[] groupStarts;

    private BudgetFill(Problem problem, List<? extends CostCurve> curves) {
        this.problem = problem;
        this.curves = curves;
        this.needs = problem.needs();
        int[] starts = new int[needs.size() + 1];
        int groups = 0;
        for (int region = 0; region < needs.size(); region++) {
            if (region == 0 || !curves.get(region - 1).savesLike(curves.get(region))) {
                starts[groups++] = region;
            }
        }
        starts[groups] = needs.size();
        this.groupStarts = Arrays.copyOf(starts, groups + 1);
    }

    /** How many segments each group is given, and what they come to in each region. */
    private final class Funding {
        final int[] segments = new int[groupStarts.length - 1];
        final double[] amounts = new double[needs.size()];

        void give(int group, int count) {
            segments[group] = count;
            for (int region = groupStarts[group]; region < groupStarts[group + 1]; region++) {
                amounts[region] = amount(region, count);
            }
        }

        void giveAs(int group, Funding other) {
            segments[group] = other.segments[group];
            for (int region = groupStarts[group]; region < groupStarts[group + 1]; region++) {
                amounts[region] = other.amounts[region];
            }
        }
    }

    static Allocation of(Problem problem, List<? extends CostCurve> curves) {
        // The minimums may exceed the budget by rounding.
        return new BudgetFill(problem, curves).spend(Math.max(problem.budget(), problem.leastTotal()));
    }

    private Allocation spend(double budget) {
        int groups = groupStarts.length - 1;
        Funding wanted = new Funding();
        for (int group = 0; group < groups; group++) {
            Need need = needs.get(groupStarts[group]);
            double least = NO_SAVING * (need.terms().unmetCost() + need.terms().surplusCost());
            wanted.give(group, curve(group).segmentsAbove(least, 0, curve(group).kinks()));
        }
        return sum(wanted.amounts) <= budget ? new Allocation(wanted.amounts, 0) : ration(wanted, budget);
    }

    /** The funded segments fit the budget and the wanted ones do not; closes the gap until only a tie is left. */
    private Allocation ration(Funding all, double budget) {
        int groups = groupStarts.length - 1;
        Funding wanted = all;
        Funding funded = new Funding();
        Funding tried = new Funding();
        for (int group = 0; group < groups; group++) {
            funded.give(group, 0);
        }
        while (true) {
            double best = 0;
            double worst = Double.POSITIVE_INFINITY;
            for (int group = 0; group < groups; group++) {
                if (wanted.segments[group] > funded.segments[group]) {
                    best = Math.max(best, curve(group).saving(funded.segments[group]));
                    worst = Math.min(worst, curve(group).saving(wanted.segments[group] - 1));
                }
            }
            if (best - worst <= TIE * best) {
                return new Allocation(share(funded.amounts, wanted.amounts, budget), best);
            }
            fundAbove(worst + CUT * (best - worst), funded, wanted, tried);
            Funding spare;
            if (sum(tried.amounts) > budget) {
                spare = wanted;
                wanted = tried;
            } else {
                spare = funded;
                funded = tried;
            }
            tried = spare;
        }
    }

    /** Gives {@code tried} the segments that save more than {@code cut}, which lie between those of the other two. */
    private void fundAbove(double cut, Funding funded, Funding wanted, Funding tried) {
        for (int group = 0; group < tried.segments.length; group++) {
            int least = funded.segments[group];
            int most = wanted.segments[group];
            int count = least == most ? least : curve(group).segmentsAbove(cut, least, most);
            if (count == least || count == most) {
                tried.giveAs(group, count == least ? funded : wanted);
            } else {
                tried.give(group, count);
            }
        }
    }

    private static double[] share(double[] full, double[] wish, double budget) {
        double spent = sum(full);
        double fraction = (budget - spent) / (sum(wish) - spent);
        double[] amounts = new double[full.length];
        // Rounding may overshoot by a few last digits, and a plan must never exceed the budget.
        for (double trim = Math.ulp(1.0); ; trim *= 4) {
            for (int region = 0; region < full.length; region++) {
                amounts[region] = Math.min(wish[region], full[region] + fraction * (wish[region] - full[region]));
            }
            if (sum(amounts) <= budget) {
                return amounts;
            }
            fraction = Math.max(0, fraction - trim);
        }
    }

    private CostCurve curve(int group) {
        return curves.get(groupStarts[group]);
    }

    private double amount(int region, int segments) {
        Need need = needs.get(region);
        return problem.bounded(need, segments == 0 ? 0 : curves.get(region).kink(segments - 1));
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
