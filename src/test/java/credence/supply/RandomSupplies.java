package credence.supply;

import credence.allocation.Ambiguity;
import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.allocation.Network;
import credence.allocation.Terms;
import credence.scenario.Position;
import credence.scenario.items.Item;
import credence.scenario.items.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems with two items. */
final class RandomSupplies {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    static final Item WATER = new Item("Water", "cases", 2, 12, 1, 4, 3, NO_LIMIT);
    static final Item COTS = new Item("Cots", "", 0.5, 200, 20, 9, 40, NO_LIMIT);

    private final Random random;

    RandomSupplies(long seed) {
        random = new Random(seed);
    }

    static RegionNeed region(String name, double... samples) {
        return new RegionNeed(Need.of(new Terms(name, 1, 1, 0, NO_LIMIT), samples));
    }

    /** A stock whose units move for nothing. */
    static Inventory stock(List<String> places, double... onHand) {
        return new Inventory(new Network(places, from -> new double[places.size()]), onHand);
    }

    List<RegionNeed> regions(int count, double size) {
        return IntStream.range(0, count)
                .mapToObj(region -> region(
                        "R" + region,
                        random.doubles(6, 0.2 * size, size * (1 + region % 2)).toArray()))
                .toList();
    }

    /** Two depots, of which each can make a few trips. */
    SupplyProblem withVehicle(int count, double size, Ambiguity ambiguity, boolean wholeUnits) {
        List<RegionNeed> regions = regions(count, size);
        List<String> places = Stream.concat(
                        regions.stream().map(region -> region.need().terms().name()), Stream.of("East", "West"))
                .toList();
        List<ItemProblem> supplies = new ArrayList<>();
        for (Item item : List.of(WATER, COTS)) {
            double[] onHand = IntStream.range(0, places.size())
                    .mapToDouble(place -> Math.rint(item.perNeed()
                            * size
                            * random.nextDouble()
                            * (place >= count ? count : random.nextInt(4) == 0 ? 2 : 0)))
                    .toArray();
            supplies.add(ItemProblem.of(item, regions, ambiguity, wholeUnits, stock(places, onHand)));
        }
        Map<String, Position> positions = new HashMap<>();
        places.forEach(place -> positions.put(place, new Position(45 + random.nextDouble(), 10 + random.nextDouble())));
        Map<String, Integer> trips = Map.of("East", 1 + random.nextInt(count), "West", 1 + random.nextInt(count));
        return new SupplyProblem(
                supplies, NO_LIMIT, new Fleet(new Vehicle(6 * size, size, size / 50, 60), trips, positions));
    }
}
