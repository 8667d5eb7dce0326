package credence.chart.map;

import credence.allocation.Move;
import credence.chart.map.layout.Site;
import credence.chart.map.paint.MapFigure.Closure;
import credence.chart.map.paint.MapFigure.Entry;
import credence.chart.map.paint.MapFigure.Link;
import credence.scenario.ClosedRoad;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/**
 * What a map shows of stock on hand: moves, closed routes and depots.
 *
 * @param brief writes an amount as the map's other amounts are written
 */
record MapOrders(StatedPlan plan, MapMeasure measure, DoubleFunction<String> brief) {
    String summary() {
        return Numbers.count(moves().size(), "order")
                + (moves().size() == 1 ? " moves " : " move ")
                + labels().quantity(moved(move -> true))
                + cost(moves().stream().mapToDouble(Move::cost).sum());
    }

    List<Move> moves() {
        return plan.moves();
    }

    List<Link> arrows(Map<String, Integer> places) {
        List<Link> arrows = new ArrayList<>();
        for (Move move : measure == MapMeasure.SOURCE ? List.<Move>of() : moves()) {
            Integer from = places.get(move.from());
            Integer to = places.get(move.to());
            if (from != null && to != null) {
                arrows.add(new Link(
                        from,
                        to,
                        move.amount(),
                        brief.apply(move.amount()),
                        "Move " + labels().quantity(move.amount()) + " from " + move.from() + " to " + move.to()
                                + cost(move.cost())));
            }
        }
        return arrows;
    }

    List<Closure> closed(Map<String, Integer> places) {
        List<Closure> closures = new ArrayList<>();
        for (ClosedRoad road : plan.settings().logistics().closedRoads()) {
            Integer from = places.get(road.from());
            Integer to = places.get(road.to());
            if (from != null && to != null && measure != MapMeasure.SOURCE) {
                closures.add(new Closure(from, to, road.bothWays(), "Closed " + road.describe()));
            }
        }
        return closures;
    }

    /** A depot has no shade, and its figure is what ends up there, as a region's is. */
    Entry depot(Site depot) {
        String name = depot.name();
        if (!(plan.supply() instanceof Supply.Stock stock)) {
            return new Entry(Double.NaN, 0, "", name);
        }
        double start = stock.onHand().getOrDefault(name, 0.0);
        double sent = moved(move -> move.from().equals(name));
        double left = Math.max(0, start - sent + moved(move -> move.to().equals(name)));
        return new Entry(
                Double.NaN,
                0,
                measure == MapMeasure.AMOUNT ? brief.apply(left) + " left" : "",
                name + "\nStarts with " + labels().quantity(start) + ", sends " + Numbers.amount(sent)
                        + " and ends with " + Numbers.amount(left));
    }

    private double moved(Predicate<Move> which) {
        return moves().stream().filter(which).mapToDouble(Move::amount).sum();
    }

    private String cost(double cost) {
        // One item's moves do not bear the cost of the trips that it shares, so a cost of 0 does not mean free.
        return cost > 0 ? ", at a cost of " + labels().money(cost) : "";
    }

    private Labels labels() {
        return plan.settings().labels();
    }
}
