package credence.supply;

import credence.scenario.items.Load;
import java.util.List;

/** A {@link Load} by the numbers of its places, with an amount for every item. */
record Shipment(int from, int to, long trips, List<Double> cargo) {}
