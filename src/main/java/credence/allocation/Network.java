package credence.allocation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Named places, and what it costs to move a unit between them. Any thread may use it. Internal. */
public final class Network {
    private final List<String> names;
    private final Map<String, Integer> places = new HashMap<>();
    private final IntFunction<double[]> costsFrom;
    private final AtomicReferenceArray<double[]> known;

    /**
     * @param costsFrom gives the cost of a unit from a place to each place: 0 to itself, and infinite where there is no
     *     way. It is asked only for places that have stock, and its answers are kept
     */
    public Network(List<String> names, IntFunction<double[]> costsFrom) {
        this.names = List.copyOf(names);
        this.costsFrom = costsFrom;
        this.known = new AtomicReferenceArray<>(names.size());
        for (String name : names) {
            if (places.put(name, places.size()) != null) {
                throw new IllegalArgumentException("Two places are named " + name);
            }
        }
    }

    public List<String> names() {
        return names;
    }

    /** Of moving a unit; infinite where there is no way. */
    public double cost(int from, int to) {
        return costsFrom(from)[to];
    }

    public int placeOf(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new IllegalArgumentException("No place is named " + name);
        }
        return place;
    }

    /** Not a copy. */
    double[] costsFrom(int place) {
        double[] kept = known.get(place);
        return kept != null ? kept : known.updateAndGet(place, row -> row == null ? costsFrom.apply(place) : row);
    }
}
