package credence.allocation;

import credence.allocation.FlowSimplex.Flow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Names the places whose bounds a stock cannot keep. By the max-flow min-cut theorem, either some places need more than
 * all the stock that has a way to them, or some hold less than the stock that has no way out of them. They are found by
 * following routes from a place that the nearest flow leaves outside its bounds.
 */
final class Bottleneck {
    private final Inventory stock;
    private final Flow[] flows;

    private Bottleneck(Inventory stock, Flow[] flows) {
        this.stock = stock;
        this.flows = flows;
    }

    /** Empty if the stock can be moved so that every place ends within its bounds. */
    static Optional<Obstacle> in(Inventory stock) {
        if (stock.canStay()) {
            return Optional.empty();
        }
        FlowSimplex nearest = nearestFlow(stock);
        Bottleneck search = new Bottleneck(stock, nearest.flows());
        return IntStream.range(0, stock.places())
                .mapToObj(place -> search.at(place, nearest.amount(place)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The flow that breaks the bounds least, whatever it costs: open routes are free, and a unit outside costs 1. */
    static FlowSimplex nearestFlow(Inventory stock) {
        double[][] ways = stock.costs();
        for (double[] row : ways) {
            Arrays.setAll(row, place -> Double.isFinite(row[place]) ? 0 : row[place]);
        }
        FlowSimplex flow = new FlowSimplex(stock.onHand(), ways, 0.5);
        flow.solve(IntStream.range(0, stock.places())
                .mapToObj(place -> SavingCurve.flat().within(stock.least(place), stock.most(place), 1))
                .toArray(SavingCurve[]::new));
        return flow;
    }

    private Optional<Obstacle> at(int place, double amount) {
        if (amount < stock.least(place)) {
            return shortage(place);
        }
        return amount > stock.most(place) ? excess(place) : Optional.empty();
    }

    /** A place that is short, and those that take the stock that could reach it, need more than all that stock. */
    private Optional<Obstacle> shortage(int place) {
        BitSet needy = new BitSet();
        BitSet stocks = new BitSet();
        needy.set(place);
        for (int before = 0; before < needy.cardinality(); ) {
            before = needy.cardinality();
            for (Flow flow : flows) {
                double[] costs = stock.network().costsFrom(flow.from());
                if (stocks.get(flow.from()) || needy.stream().anyMatch(to -> Double.isFinite(costs[to]))) {
                    stocks.set(flow.from());
                    needy.set(flow.to());
                }
            }
        }
        double needed = sum(needy, stock::least);
        double reach = sum(stocks, each -> stock.onHand()[each]);
        Obstacle.Kind kind = stocks.cardinality() == FlowSimplex.homes(stock.onHand()).length
                ? Obstacle.Kind.OVER_STOCK
                : Obstacle.Kind.OUT_OF_REACH;
        return needed > reach * (1 + Obstacle.ROUNDING)
                ? Optional.of(new Obstacle(kind, names(needy), needed, reach))
                : Optional.empty();
    }

    /** A place that is over, and those to which its units could go, hold less than the stock that is confined to them. */
    private Optional<Obstacle> excess(int place) {
        BitSet full = new BitSet();
        BitSet stocks = new BitSet();
        full.set(place);
        for (int before = 0; before < full.cardinality(); ) {
            before = full.cardinality();
            for (Flow flow : flows) {
                if (full.get(flow.to()) && !stocks.get(flow.from())) {
                    stocks.set(flow.from());
                    double[] costs = stock.network().costsFrom(flow.from());
                    IntStream.range(0, stock.places())
                            .filter(to -> Double.isFinite(costs[to]))
                            .forEach(full::set);
                }
            }
        }
        double room = sum(full, stock::most);
        double confined = sum(stocks, each -> stock.onHand()[each]);
        return confined > room * (1 + Obstacle.ROUNDING)
                ? Optional.of(new Obstacle(Obstacle.Kind.NO_WAY_OUT, names(full), room, confined))
                : Optional.empty();
    }

    private List<String> names(BitSet places) {
        return places.stream().mapToObj(stock::name).toList();
    }

    private static double sum(BitSet places, IntToDoubleFunction value) {
        return places.stream().mapToDouble(value).sum();
    }
}
