package credence.allocation;

import java.util.Arrays;
import java.util.List;

/**
 * Spends the budget on the largest savings first. Past its j-th kink one more unit in a region saves cu − (cu + co)·j/N,
 * so the saving at which the budget runs out is found by bisection, reading one kink a region at each step.
 * Segments of equal saving share what is left in proportion to their widths. A region's bounds cut off the
 * segments outside them.
 */
final class Fill {
    /** A saving below this share of cu + co is rounding, and the unit is not spent. */
    static final double NO_SAVING = 1e-9;

    private static final double TIE = 1e-11;

    /** Nearly a half. An exact half often lands on a saving, where rounding would part segments that are tied. */
    private static final double CUT = 0.499_137_61;

    private final Dual dual;
    private final List<Need> needs;

    private Fill(Dual dual) {
        this.dual = dual;
        this.needs = dual.problem().needs();
    }

    static Allocation at(Dual dual) {
        // The minimums may exceed the budget by rounding.
        return new Fill(dual)
                .spend(Math.max(dual.problem().budget(), dual.problem().leastTotal()));
    }

    private Allocation spend(double budget) {
        int regions = needs.size();
        int[] wanted = new int[regions];
        for (int region = 0; region < regions; region++) {
            Terms terms = needs.get(region).terms();
            wanted[region] = segmentsAbove(region, NO_SAVING * (terms.unmetCost() + terms.surplusCost()));
        }
        double[] wish = amounts(wanted);
        if (sum(wish) <= budget) {
            return new Allocation(wish, 0);
        }
        // The funded segments fit the budget and the wanted ones do not; close the gap until only a tie is left.
        int[] funded = new int[regions];
        while (true) {
            double best = 0;
            double worst = Double.POSITIVE_INFINITY;
            for (int region = 0; region < regions; region++) {
                if (wanted[region] > funded[region]) {
                    best = Math.max(best, saving(region, funded[region]));
                    worst = Math.min(worst, saving(region, wanted[region] - 1));
                }
            }
            if (best - worst <= TIE * best) {
                return new Allocation(share(amounts(funded), amounts(wanted), budget), best);
            }
            double cut = worst + CUT * (best - worst);
            int[] tried = new int[regions];
            double asked = 0;
            for (int region = 0; region < regions; region++) {
                tried[region] = segmentsAbove(region, cut, funded[region], wanted[region]);
                asked += amount(region, tried[region]);
            }
            if (asked > budget) {
                wanted = tried;
            } else {
                funded = tried;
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

    private double saving(int region, int segment) {
        Need need = needs.get(region);
        Terms terms = need.terms();
        return terms.unmetCost() - (terms.unmetCost() + terms.surplusCost()) * segment / need.size();
    }

    private int segmentsAbove(int region, double saving) {
        return segmentsAbove(region, saving, 0, needs.get(region).size());
    }

    private int segmentsAbove(int region, double saving, int least, int most) {
        Need need = needs.get(region);
        Terms terms = need.terms();
        double estimate = (terms.unmetCost() - saving) * need.size() / (terms.unmetCost() + terms.surplusCost());
        // Counting on from just below the estimate keeps the answer consistent with saving(), rounding and all.
        int count = (int) Math.max(least, Math.min(most, estimate));
        while (count < most && saving(region, count) > saving) {
            count++;
        }
        return count;
    }

    private double amount(int region, int segments) {
        Need need = needs.get(region);
        return dual.problem().bounded(need, segments == 0 ? 0 : dual.kink(need, segments - 1));
    }

    private double[] amounts(int[] segments) {
        double[] amounts = new double[segments.length];
        Arrays.setAll(amounts, region -> amount(region, segments[region]));
        return amounts;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
