package credence.scenario;

import credence.forecast.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Starts and stops keeping stock, and adds, removes and renames depots, keeping routes and records in step. Internal. */
public final class Depots {
    private Depots() {}

    /** Puts the budget into a depot, from which moves are free until they are given a cost. */
    public static Scenario startStock(Scenario scenario, double units) {
        Scenario unlimited = scenario.with(Input.BUDGET, Double.POSITIVE_INFINITY);
        Logistics old = scenario.logistics();
        List<String> depots = old.depots().isEmpty() ? List.of(freshName(scenario)) : old.depots();
        return unlimited.withLogistics(old.withDepots(depots).withOnHand(depots.get(0), units));
    }

    /** Makes all the stock one budget again. Depots, positions and routes are kept for another time. */
    public static Scenario stopStock(Scenario scenario) {
        double total = scenario.inventory().total();
        return scenario.withLogistics(scenario.logistics().withOnHand(Map.of()))
                .with(Input.BUDGET, Math.min(Limits.MAGNITUDE, total));
    }

    public static Scenario add(Scenario scenario) {
        List<String> depots = new ArrayList<>(scenario.logistics().depots());
        depots.add(freshName(scenario));
        return scenario.withLogistics(scenario.logistics().withDepots(depots), event -> {
            // An event that states every place's stock had none in the new depot, whatever it is given today.
            double[] own = event.onHand();
            return own.length == scenario.placeNames().size()
                    ? event.withOnHand(Arrays.copyOf(own, own.length + 1))
                    : event;
        });
    }

    public static Scenario rename(Scenario scenario, int depot, String name) {
        List<String> places = scenario.placeNames();
        int place = scenario.regions().size() + depot;
        String checked = Names.check(name, "depot");
        Names.checkDistinct(Roster.replace(places, place, checked), "place");
        return scenario.withLogistics(scenario.logistics().renamed(places.get(place), checked));
    }

    /** Its stock and its routes go with it. */
    public static Scenario remove(Scenario scenario, int depot) {
        List<String> places = new ArrayList<>(scenario.placeNames());
        int gone = scenario.regions().size() + depot;
        places.remove(gone);
        return scenario.withLogistics(remaining(scenario.logistics(), places), event -> without(event, gone));
    }

    /** What is said of these places. Losing the last that had stock must not turn it into a budget with no limit. */
    static Logistics remaining(Logistics old, List<String> places) {
        Logistics kept = old.only(places);
        return old.hasStock() && !kept.hasStock() ? kept.withOnHand(places.get(0), 0) : kept;
    }

    private static Event without(Event event, int gone) {
        double[] own = event.onHand();
        return event.withOnHand(IntStream.range(0, own.length)
                .filter(place -> place != gone)
                .mapToDouble(place -> own[place])
                .toArray());
    }

    private static String freshName(Scenario scenario) {
        List<String> taken = scenario.placeNames();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "Depot" : "Depot " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
