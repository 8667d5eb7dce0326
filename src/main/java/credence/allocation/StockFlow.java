package credence.allocation;

import credence.allocation.FlowSimplex.Flow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts a stock's problem to {@link FlowSimplex}, and reads a plan from the answer. Bounds become a penalty that no
 * saving outweighs, and staying earns a tiny bonus, so that a move that saves nothing is not made.
 */
final class StockFlow {
    /** A move below this share of the amounts about it is rounding. */
    private static final double NO_MOVE = 1e-11;

    private final Inventory stock;
    private final int[] regions;
    private final double[][] costs;

    /** What a unit earns for staying at home. It is too small to outweigh any real saving. */
    private final double stayBonus;

    /** What a unit outside a place's bounds costs: more than the dearest way of avoiding that. */
    private final double penalty;

    private final FlowSimplex flow;

    /** @param stock bounded by these regions */
    StockFlow(Inventory stock, List<Terms> terms) {
        this.stock = stock;
        this.regions = stock.placesOf(terms);
        this.costs = stock.costs();
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Terms region : terms) {
            least = Math.min(least, region.unmetCost() + region.surplusCost());
            most = Math.max(most, region.unmetCost() + region.surplusCost());
        }
        this.stayBonus = BudgetFill.NO_SAVING * (terms.isEmpty() ? 1 : least);
        // A unit's detour passes each stock once at most.
        double detour = 0;
        int[] homes = FlowSimplex.homes(stock.onHand());
        for (int row = 0; row < homes.length; row++) {
            double dearest = stayBonus;
            for (double cost : costs[row]) {
                dearest = cost > dearest && cost < Double.POSITIVE_INFINITY ? cost : dearest;
            }
            detour += dearest;
            costs[row][homes[row]] = -stayBonus;
        }
        this.penalty = 4 * (most + detour + stayBonus);
        this.flow = new FlowSimplex(stock.onHand(), costs, stayBonus / 16);
    }

    /** @param curves one for each place, without its bounds */
    void solve(SavingCurve[] curves) {
        SavingCurve[] bounded = new SavingCurve[curves.length];
        Arrays.setAll(bounded, place -> curves[place].within(stock.least(place), stock.most(place), penalty));
        flow.solve(bounded);
    }

    /** The place's shadow price in the last solution. */
    double worth(int place) {
        return flow.worth(place);
    }

    /** The last solution, with its ties shared evenly. */
    Allocation plan(boolean wholeUnits) {
        FlowSimplex even = TieSharing.of(flow, stock, regions, wholeUnits);
        double[] amounts = Arrays.stream(regions)
                .mapToDouble(place -> Math.max(stock.least(place), Math.min(stock.most(place), even.amount(place))))
                .toArray();
        double scale = Arrays.stream(amounts).max().orElse(0);
        List<Move> moves = Arrays.stream(real(even.flows(), scale))
                .filter(each -> each.from() != each.to())
                .sorted(Comparator.comparingInt(Flow::from).thenComparingInt(Flow::to))
                .map(each -> new Move(
                        stock.name(each.from()),
                        stock.name(each.to()),
                        each.amount(),
                        each.amount() * costs[each.stock()][each.to()]))
                .toList();
        return new Allocation(amounts, bestUse(real(flow.flows(), scale)), moves);
    }

    private Flow[] real(Flow[] flows, double scale) {
        return Arrays.stream(flows)
                .filter(each -> each.amount() > NO_MOVE * Math.min(scale, stock.onHand()[each.from()]))
                .toArray(Flow[]::new);
    }

    /** What one more unit would save at the best place for it: there, or by freeing a unit that now goes there. These are longest paths in the residual network, found as by Bellman and Ford. */
    private double bestUse(Flow[] flows) {
        double[] saving = new double[stock.places()];
        Arrays.setAll(saving, flow::nextSaving);
        int[] homes = FlowSimplex.homes(stock.onHand());
        double[] freed = new double[costs.length];
        Arrays.fill(freed, Double.NEGATIVE_INFINITY);
        // Savings only rise, so a pass need look at no place but those that the last one raised.
        int[] raised = IntStream.range(0, saving.length).toArray();
        for (int pass = 0; raised.length > 0 && pass < saving.length; pass++) {
            for (int row = 0; row < costs.length; row++) {
                double[] from = stock.network().costsFrom(homes[row]);
                double best = freed[row];
                for (int place : raised) {
                    best = saving[place] - from[place] > best ? saving[place] - from[place] : best;
                }
                freed[row] = best;
            }
            BitSet changed = new BitSet();
            for (Flow each : flows) {
                double other = stock.network().costsFrom(each.from())[each.to()] + freed[each.stock()];
                if (other > saving[each.to()] + stayBonus) {
                    saving[each.to()] = other;
                    changed.set(each.to());
                }
            }
            raised = changed.stream().toArray();
        }
        double best = Arrays.stream(saving).max().orElse(0);
        return best > 2 * stayBonus * saving.length ? best : 0;
    }
}
