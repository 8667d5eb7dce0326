package credence.io;

import credence.allocation.Ambiguity;
import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.scenario.Logistics;
import credence.scenario.items.Item;
import credence.scenario.items.Vehicle;
import credence.supply.Fleet;
import credence.supply.ItemProblem;
import credence.supply.RegionNeed;
import credence.supply.SupplyProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem with items as its file gives it, before options change the method. Internal.
 *
 * @param stocks by item name; none where the items are bought
 */
public record ListedItems(
        List<Item> items,
        List<RegionNeed> regions,
        Map<String, Inventory> stocks,
        double funds,
        @Nullable Fleet fleet) {
    public ListedItems {
        items = List.copyOf(items);
        regions = List.copyOf(regions);
        stocks = Map.copyOf(stocks);
    }

    public SupplyProblem problem(Ambiguity ambiguity, boolean wholeUnits) {
        return new SupplyProblem(
                items.stream()
                        .map(item -> ItemProblem.of(item, regions, ambiguity, wholeUnits, stocks.get(item.name())))
                        .toList(),
                funds,
                fleet);
    }

    public Optional<String> warning() {
        return stocks.values().stream()
                .findAny()
                .flatMap(stock -> fleet == null
                        ? Optional.empty()
                        : fleet.unplacedWarning(stock.network().names()));
    }

    /** @param needs one for each region that the file lists */
    static ListedItems read(Fields file, List<Need> needs, Logistics logistics) {
        List<Item> items = ItemsJson.items(file);
        List<Fields> listed = file.objects("regions");
        List<RegionNeed> regions = new ArrayList<>();
        for (int region = 0; region < needs.size(); region++) {
            regions.add(region(listed.get(region), needs.get(region), items));
        }
        List<Fields> places =
                Stream.concat(listed.stream(), file.objects("depots").stream()).toList();
        List<String> names = needs.stream().map(need -> need.terms().name()).toList();
        Map<String, Inventory> stocks = new HashMap<>();
        if (places.stream().anyMatch(place -> place.has("onHand"))) {
            Inventory empty = file.placed(() -> logistics.stock(names));
            List<Map<String, Double>> onHand = places.stream()
                    .map(place -> ItemsJson.amounts(place, "onHand", items))
                    .toList();
            items.forEach(item -> stocks.put(
                    item.name(),
                    empty.withOnHand(onHand.stream()
                            .mapToDouble(amounts -> amounts.getOrDefault(item.name(), 0.0))
                            .toArray())));
        }
        Vehicle vehicle = ItemsJson.vehicle(file, items);
        Map<String, Integer> trips = new HashMap<>();
        List<String> placeNames = logistics.places(names);
        for (int place = 0; place < places.size(); place++) {
            String name = placeNames.get(place);
            ItemsJson.trips(places.get(place)).ifPresent(most -> trips.put(name, most));
            if (vehicle == null && trips.containsKey(name)) {
                throw places.get(place).error("\"trips\" needs a vehicle. Add \"vehicle\", or remove the trips.");
            }
        }
        return new ListedItems(
                items,
                regions,
                stocks,
                file.number("funds", Double.POSITIVE_INFINITY),
                vehicle == null ? null : new Fleet(vehicle, trips, logistics.positions()));
    }

    private static RegionNeed region(Fields region, Need need, List<Item> items) {
        double priority = ItemsJson.priority(region);
        Map<String, Double> atLeast = ItemsJson.amounts(region, "atLeast", items);
        Map<String, Double> atMost = ItemsJson.amounts(region, "atMost", items);
        return region.placed(() -> new RegionNeed(need, priority, atLeast, atMost));
    }
}
