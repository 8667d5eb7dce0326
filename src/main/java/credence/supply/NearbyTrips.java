package credence.supply;

import credence.supply.TripModel.Road;
import credence.supply.mip.Search;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** Frees the trips into a few places, chosen so that they could trade trips or stock with each other. */
final class NearbyTrips implements Search.Neighbourhoods {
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
        BitSet kept = new BitSet();
        for (Road road : roads) {
            if (!ends.get(road.to())) {
                kept.set(road.trips());
                for (int flow : road.flows()) {
                    if (flow != TripModel.NO_FLOW && solution[road.trips()] == 0) {
                        kept.set(flow);
                    }
                }
            }
        }
        return kept::get;
    }

    private static Road any(List<Road> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
