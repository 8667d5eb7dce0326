package credence.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * How a problem's optimal cost c(b) falls as its budget b grows from the sum of its minimums: convex and piecewise linear. Immutable.
 *
 * <p>At a fixed transport price the curve is exact: every region's segments, best first. Where the best price depends
 * on the budget, as with order 2 or a demand cap, the curve is the lower convex hull of those at several prices. It is
 * then exact at the budgets that gave the prices, and a close upper bound between them. A {@link RegionalSet} has
 * no price, and its {@link SeparateCosts} serve for every budget.
 */
public final class Savings {
    private static final int FEWEST_HALVINGS = 3;
    private static final int MOST_HALVINGS = 50;

    /** A stretch of budgets is halved until the price at its middle lowers the curve by less than this share of c(0). */
    private static final double SETTLED = 1e-3;

    /** One price serves for all budgets if it overstates the cost at the far end by less than this share. */
    private static final double CLOSE = 1e-4;

    private record Segment(double width, double saving) {}

    private record Corner(double budget, double cost) {}

    private final double[] budgets;
    private final double[] costs;

    private Savings(List<Corner> corners) {
        this.budgets = corners.stream().mapToDouble(Corner::budget).toArray();
        this.costs = corners.stream().mapToDouble(Corner::cost).toArray();
    }

    /**
     * The curve up to the problem's own budget, which must be finite where surplus is free, since every unit may then
     * save something. With whole units, its corners are whole.
     */
    public static Savings of(Problem given) {
        if (given.inventory() != null) {
            throw new IllegalArgumentException("A problem with stock has no budget to vary");
        }
        Problem problem = given.listed();
        double most = Solver.exact().allocate(problem).total();
        double least = problem.leastTotal();
        if (problem.ambiguity() instanceof RegionalSet) {
            return new Savings(lowerHull(corners(
                    problem, SeparateCosts.of(problem).curves(), problem.worstCaseCost(minimums(problem)), most)));
        }
        Dual full = dualAt(problem, most);
        Dual empty = dualAt(problem, least);
        List<Corner> corners = corners(problem, full, most);
        Savings curve = new Savings(lowerHull(corners));
        if (full.price() == empty.price() || curve.cost(least) <= (1 + CLOSE) * empty.value(minimums(problem))) {
            return curve;
        }
        return curve.lowered(corners(problem, empty, most)).refined(problem.withBudget(most), least, most, 1);
    }

    /** What the minimums take, whatever they save. A smaller budget counts as this one. */
    public double least() {
        return budgets[0];
    }

    /** What is spent when nothing but the problem's budget limits it. */
    public double most() {
        return budgets[budgets.length - 1];
    }

    /** c(b): the least worst expected loss on this budget. */
    public double cost(double budget) {
        int found = Arrays.binarySearch(budgets, Math.max(least(), Math.min(budget, most())));
        int corner = found >= 0 ? found : -found - 2;
        return found >= 0 ? costs[corner] : costs[corner] - saving(corner) * (budget - budgets[corner]);
    }

    /** What is spent if each unit must save more than {@code price}. */
    public double spentAbove(double price) {
        int low = 0;
        int high = budgets.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (saving(middle) > price) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return budgets[low];
    }

    /** What the first unit saves, which no other exceeds. */
    public double best() {
        return budgets.length > 1 ? saving(0) : 0;
    }

    private double saving(int corner) {
        return (costs[corner] - costs[corner + 1]) / (budgets[corner + 1] - budgets[corner]);
    }

    private Savings refined(Problem problem, double from, double to, int halvings) {
        double middle = (from + to) / 2;
        Savings closer = lowered(corners(problem, dualAt(problem, middle), problem.budget()));
        boolean settled = cost(middle) - closer.cost(middle) <= SETTLED * cost(0);
        return halvings == MOST_HALVINGS || (settled && halvings >= FEWEST_HALVINGS)
                ? closer
                : closer.refined(problem, from, middle, halvings + 1).refined(problem, middle, to, halvings + 1);
    }

    private Savings lowered(List<Corner> others) {
        List<Corner> corners = new ArrayList<>(others);
        for (int corner = 0; corner < budgets.length; corner++) {
            corners.add(new Corner(budgets[corner], costs[corner]));
        }
        corners.sort(Comparator.comparingDouble(Corner::budget).thenComparingDouble(Corner::cost));
        return new Savings(lowerHull(corners));
    }

    private static Dual dualAt(Problem problem, double budget) {
        return problem.withBudget(budget).bestPrice();
    }

    private static List<Corner> corners(Problem problem, Dual dual, double most) {
        return corners(problem, dual.curves(), dual.value(minimums(problem)), most);
    }

    private static List<Corner> corners(
            Problem problem, List<? extends CostCurve> curves, double costAtMinimums, double most) {
        List<Segment> segments = new ArrayList<>();
        for (int region = 0; region < curves.size(); region++) {
            addSegments(problem, problem.needs().get(region), curves.get(region), segments);
        }
        segments.sort((one, other) -> Double.compare(other.saving(), one.saving()));
        double budget = problem.leastTotal();
        double cost = costAtMinimums;
        List<Corner> corners = new ArrayList<>(List.of(new Corner(budget, cost)));
        for (int place = 0; place < segments.size() && budget < most; place++) {
            Segment segment = segments.get(place);
            cost -= segment.saving() * Math.min(segment.width(), most - budget);
            budget = Math.min(most, budget + segment.width());
            if (budget == most
                    || place + 1 == segments.size()
                    || segments.get(place + 1).saving() < segment.saving()) {
                corners.add(new Corner(budget, cost));
            }
        }
        return corners;
    }

    private static double[] minimums(Problem problem) {
        return problem.needs().stream()
                .mapToDouble(need -> problem.bounded(need, 0))
                .toArray();
    }

    /** A region's segments that save something: from kink to kink, or between the whole numbers next to the kinks. */
    private static void addSegments(Problem problem, Need need, CostCurve curve, List<Segment> segments) {
        double both = need.terms().unmetCost() + need.terms().surplusCost();
        double[] kinks = new double[curve.kinks()];
        Arrays.setAll(kinks, curve::kink);
        double from = problem.bounded(need, 0);
        int rank = 0;
        while (true) {
            while (rank < kinks.length && kinks[rank] <= from) {
                rank++;
            }
            if (rank == kinks.length) {
                return;
            }
            double to = problem.wholeUnits() ? Math.max(from + 1, Math.floor(kinks[rank])) : kinks[rank];
            to = problem.bounded(need, to);
            double saving = curve.saving(rank);
            for (int inside = rank; inside < kinks.length && kinks[inside] < to; inside++) {
                saving += (curve.saving(inside + 1) - curve.saving(inside)) * (to - kinks[inside]);
            }
            if (to == from || saving <= BudgetFill.NO_SAVING * both) {
                return;
            }
            segments.add(new Segment(to - from, saving));
            from = to;
        }
    }

    /** Andrew's monotone chain, over the corners that lower the cost. */
    private static List<Corner> lowerHull(List<Corner> corners) {
        List<Corner> hull = new ArrayList<>(List.of(corners.get(0)));
        for (Corner next : corners) {
            Corner last = hull.get(hull.size() - 1);
            if (next.budget() > last.budget() && next.cost() < last.cost()) {
                while (hull.size() > 1
                        && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
                                >= slope(hull.get(hull.size() - 1), next)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
        }
        return hull;
    }

    private static double slope(Corner from, Corner to) {
        return (to.cost() - from.cost()) / (to.budget() - from.budget());
    }
}
