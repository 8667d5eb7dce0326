package credence.supply;

import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.scenario.items.Item;
import credence.scenario.items.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One item's stock and limits, by the number of the place. */
final class Holding {
    final Item item;
    final Problem problem;
    final Inventory stock;

    /** By region: its place. */
    final int[] places;

    Holding(ItemProblem supply) {
        item = supply.item();
        problem = supply.problem();
        stock = Objects.requireNonNull(problem.inventory())
                .boundedBy(problem.needs().stream().map(Need::terms).toList(), problem.wholeUnits());
        places = problem.needs().stream()
                .mapToInt(need -> stock.network().placeOf(need.terms().name()))
                .toArray();
    }

    static List<Holding> of(List<ItemProblem> supplies) {
        return supplies.stream().map(Holding::new).toList();
    }

    List<String> names() {
        return stock.network().names();
    }

    /** What must come to a place for it to have its minimum. */
    double lacking(int place) {
        return Math.max(0, stock.least(place) - stock.onHand(place));
    }

    /** What must leave a place for it to be within its maximum. */
    double excess(int place) {
        return Math.max(0, stock.onHand(place) - stock.most(place));
    }

    boolean canSend(int from, int to) {
        return from != to
                && stock.onHand(from) > 0
                && Double.isFinite(stock.network().cost(from, to));
    }

    /** The fewest trips that carry these amounts, one for each item. */
    static double tripsFor(List<Holding> holdings, Vehicle vehicle, double[] amounts) {
        double loads = IntStream.range(0, amounts.length)
                .mapToDouble(item -> amounts[item] * holdings.get(item).item.weight() / vehicle.capacity())
                .sum();
        for (int item = 0; item < amounts.length; item++) {
            Holding holding = holdings.get(item);
            loads = Math.max(loads, amounts[item] / vehicle.holds(holding.item, holding.problem.wholeUnits()));
        }
        return Arrays.stream(amounts).anyMatch(amount -> amount > 0) ? Math.max(1, Math.ceil(loads - 1e-7)) : 0;
    }
}
