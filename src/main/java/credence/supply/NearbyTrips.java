package credence.supply;

import credence.supply.TripModel.Road;
import credence.supply.mip.Search;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;

/** Frees the trips into a few places, chosen so that they could trade trips or stock with each other. */
final class NearbyTrips implements Search.Neighbourhoods {
    private static final int FREE_LOADS = 60;
    private static final int SPARE_ROADS = 4;

    private final List<Road> roads;

    NearbyTrips(List<Road> roads) {
        this.roads = roads;
    }

    @Override
    public IntPredicate kept(double[] solution, int size, Random random) {
        List<Road> used =
                roads.stream().filter(road -> solution[road.trips()] > 0).toList();
        BitSet ends = new BitSet();
        Road last = any(roads, random);
        for (int step = 0; step < size; step++) {
            ends.set(last.to());
            Road from = last;
            List<Road> linked = used.stream()
                    .filter(road -> road.from() == from.from() || road.from() == from.to() || road.to() == from.from())
                    .toList();
            last = any(linked.isEmpty() || random.nextBoolean() ? roads : linked, random);
        }
        // In a large plan, the loads on most other roads stay as they are too.
        double shareFree = (double) FREE_LOADS / Math.max(1, used.size());
        BitSet kept = new BitSet();
        for (Road road : roads) {
            if (!ends.get(road.to())) {
                boolean isFree = solution[road.trips()] > 0
                        && (shareFree >= 1 || ends.get(road.from()) || random.nextDouble() < shareFree);
                keep(road, !isFree, kept);
            }
        }
        return kept::get;
    }

    /** All roads but those that the relaxation uses, and the cheapest few into each place. */
    @Override
    public IntPredicate unpromising(double[] relaxed) {
        Map<Integer, Integer> taken = new HashMap<>();
        BitSet kept = new BitSet();
        roads.stream()
                .filter(road -> relaxed[road.trips()] < 1e-12)
                .sorted(Comparator.comparingDouble(Road::tripCost))
                .forEachOrdered(road -> {
                    if (taken.merge(road.to(), 1, Integer::sum) > SPARE_ROADS) {
                        keep(road, true, kept);
                    }
                });
        return kept::get;
    }

    private static void keep(Road road, boolean withCargo, BitSet kept) {
        kept.set(road.trips());
        for (int flow : road.flows()) {
            if (withCargo && flow != TripModel.NO_FLOW) {
                kept.set(flow);
            }
        }
    }

    private static Road any(List<Road> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
