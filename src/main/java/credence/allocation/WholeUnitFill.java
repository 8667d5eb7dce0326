package credence.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The greedy fill in steps of one unit. It starts from the fractional plan rounded down, then adds and exchanges units,
 * which ends where a fill from zero would, in a time that does not depend on the size of the budget. Every region's cost is convex, so this is the best whole plan.
 */
final class WholeUnitFill {
    /** Savings are compared in whole quanta, so that equally good units tie despite rounding. */
    private record Unit(int region, long saving, double shortfall, String name) {}

    private static final Comparator<Unit> BEST_FIRST = Comparator.comparingLong((Unit unit) -> -unit.saving())
            .thenComparingDouble(unit -> -unit.shortfall())
            .thenComparing(Unit::name)
            .thenComparingInt(Unit::region);

    private final Problem problem;
    private final List<? extends CostCurve> curves;
    private final double[] shares;
    private final double[] amounts;
    private final double quantum;

    /** The unit that each region would get next, and the last that it got. */
    private final NavigableSet<Unit> next = new TreeSet<>(BEST_FIRST);

    private final NavigableSet<Unit> last = new TreeSet<>(BEST_FIRST);

    private WholeUnitFill(Problem problem, List<? extends CostCurve> curves, double[] shares) {
        this.problem = problem;
        this.curves = curves;
        this.shares = shares;
        this.amounts = Arrays.stream(shares).map(Math::floor).toArray();
        this.quantum = BudgetFill.NO_SAVING
                * problem.needs().stream()
                        .mapToDouble(
                                need -> need.terms().unmetCost() + need.terms().surplusCost())
                        .min()
                        .orElse(1);
    }

    static Allocation round(Problem problem, List<? extends CostCurve> curves, Allocation fractional) {
        return new WholeUnitFill(problem, curves, fractional.amounts()).fill();
    }

    private Allocation fill() {
        double left = Math.floor(problem.budget()) - Arrays.stream(amounts).sum();
        for (int region = 0; region < amounts.length; region++) {
            list(region);
        }
        while (!next.isEmpty() && next.first().saving() > 0) {
            Unit best = next.first();
            if (left >= 1) {
                left--;
            } else if (!last.isEmpty()
                    && last.last().saving() < best.saving()
                    && last.last().region() != best.region()) {
                change(last.last().region(), -1);
            } else {
                return new Allocation(amounts, curves.get(best.region()).unitSaving(amounts[best.region()]));
            }
            change(best.region(), 1);
        }
        return new Allocation(amounts, 0);
    }

    private void change(int region, int step) {
        next.remove(unit(region, amounts[region]));
        last.remove(unit(region, amounts[region] - 1));
        amounts[region] += step;
        list(region);
    }

    private void list(int region) {
        // Past 2^53 a double cannot count in ones.
        if (amounts[region] + 1 > amounts[region]) {
            Terms terms = problem.needs().get(region).terms();
            if (amounts[region] + 1 <= terms.atMost()) {
                next.add(unit(region, amounts[region]));
            }
            if (amounts[region] - 1 >= terms.atLeast()) {
                last.add(unit(region, amounts[region] - 1));
            }
        }
    }

    private Unit unit(int region, double from) {
        return new Unit(
                region,
                Math.round(curves.get(region).unitSaving(from) / quantum),
                Math.rint((shares[region] - from) / BudgetFill.NO_SAVING),
                problem.needs().get(region).terms().name());
    }
}
