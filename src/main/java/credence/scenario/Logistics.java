package credence.scenario;

import credence.allocation.Inventory;
import credence.allocation.Network;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where units are, and what it costs to move them. A place is a region or a depot, and is known by its name.
 *
 * @param depots places with no demand
 * @param onHand the units at each place that states any; once one does, the stock replaces the budget
 * @param positions of the places that have one
 */
public record Logistics(
        List<String> depots,
        Map<String, Double> onHand,
        Map<String, Position> positions,
        Moving moving,
        List<Route> routes) {
    /** Every unit comes from one pool. */
    public static final Logistics NONE = new Logistics(List.of(), Map.of(), Map.of(), Moving.FREE, List.of());

    /** Why there is no season with stock on hand. */
    public static final String NO_SEASON =
            "A season cannot be planned with stock on hand (onHand): a season shares out one pool, with no places or moves. Use a budget instead, or leave the season out.";

    /** The cost of every pair of places is held in memory. */
    public static final int MOST_PLACES = 2_000;

    public Logistics {
        depots = depots.stream().map(name -> Names.check(name, "depot")).toList();
        onHand = Map.copyOf(onHand);
        positions = Map.copyOf(positions);
        routes = List.copyOf(routes);
        onHand.forEach(Logistics::checkOnHand);
        Set<List<String>> seen = new HashSet<>();
        for (Route route : routes) {
            if (!seen.add(List.of(route.from(), route.to()))) {
                throw new BadInputException(
                        "Two routes lead from \"" + route.from() + "\" to \"" + route.to() + "\". Keep one.");
            }
        }
    }

    public boolean hasStock() {
        return !onHand.isEmpty();
    }

    /** A season needs a budget for the events to come, whatever the past ones had. */
    public boolean allowsSeason(List<EventRecord> records) {
        return !hasStock()
                && records.stream().noneMatch(record -> hasOwnStock(record) && record.status() != Status.CLOSED);
    }

    /** The regions, then the depots. */
    public List<String> places(List<String> regions) {
        return Stream.concat(regions.stream(), depots.stream()).toList();
    }

    public Logistics withDepots(List<String> newDepots) {
        return new Logistics(newDepots, onHand, positions, moving, routes);
    }

    public Logistics withOnHand(Map<String, Double> newOnHand) {
        return new Logistics(depots, newOnHand, positions, moving, routes);
    }

    public Logistics withOnHand(String place, double units) {
        return withOnHand(with(onHand, place, units));
    }

    /** @param position null to take it away */
    public Logistics withPosition(String place, @Nullable Position position) {
        return new Logistics(depots, onHand, with(positions, place, position), moving, routes);
    }

    public Logistics withMoving(Moving newMoving) {
        return new Logistics(depots, onHand, positions, newMoving, routes);
    }

    public Logistics withRoutes(List<Route> newRoutes) {
        return new Logistics(depots, onHand, positions, moving, newRoutes);
    }

    /** With the route in place of any other between the same places in that direction. */
    public Logistics withRoute(Route route) {
        List<Route> changed = new ArrayList<>(routes);
        changed.removeIf(old -> old.from().equals(route.from()) && old.to().equals(route.to()));
        changed.add(route);
        return withRoutes(changed);
    }

    /** With nothing moving between two places, either way. Internal. */
    public Logistics withRoadClosed(String one, String other) {
        return withRoute(new Route(one, other, Route.CLOSED)).withRoute(new Route(other, one, Route.CLOSED));
    }

    /** With neither way between two places closed. A way that has a cost of its own keeps it. Internal. */
    public Logistics withRoadOpen(String one, String other) {
        List<Route> changed = new ArrayList<>(routes);
        changed.removeAll(List.of(new Route(one, other, Route.CLOSED), new Route(other, one, Route.CLOSED)));
        return withRoutes(changed);
    }

    /** The closed routes, with the two ways of a road as one. Internal. */
    public List<ClosedRoad> closedRoads() {
        Map<Set<String>, ClosedRoad> roads = new LinkedHashMap<>();
        routes.stream()
                .filter(Route::isClosed)
                .forEach(route -> roads.merge(
                        Set.of(route.from(), route.to()),
                        new ClosedRoad(route.from(), route.to(), false),
                        (first, back) -> new ClosedRoad(first.from(), first.to(), true)));
        return List.copyOf(roads.values());
    }

    /** The stock at these regions and the depots. Distance is 0 where either place has no position. */
    public Inventory stock(List<String> regions) {
        List<String> places = places(regions);
        Limits.check(places.size(), MOST_PLACES, "place");
        List<@Nullable Position> located = places.stream()
                .map(place -> moving.usesDistance() ? positions.get(place) : null)
                .toList();
        return new Inventory(
                new Network(places, from -> costsFrom(from, places, located)),
                places.stream()
                        .mapToDouble(place -> onHand.getOrDefault(place, 0.0))
                        .toArray());
    }

    /** @throws BadInputException unless every place has its own name, and all that is named is a place */
    public void check(List<String> regions) {
        if (equals(NONE)) {
            return;
        }
        List<String> places = places(regions);
        Names.checkDistinct(places, "place");
        checkNamed(
                Stream.of(
                                onHand.keySet().stream(),
                                positions.keySet().stream(),
                                routes.stream().flatMap(route -> Stream.of(route.from(), route.to())))
                        .flatMap(names -> names),
                places);
    }

    /** @throws BadInputException if there is a budget beside the stock */
    public void checkBudget(double budget) {
        if (hasStock() && Double.isFinite(budget)) {
            throw new BadInputException("There is both a budget, of " + Numbers.exact(budget)
                    + ", and stock on hand (onHand). The stock replaces the budget, so remove one of them.");
        }
    }

    /** Says so where distance has a price, and counts as 0 for some of the places. */
    public Optional<String> unplacedWarning(List<Region> regions) {
        Map<String, Position> known = positions(regions);
        List<String> unplaced = places(regions.stream().map(Region::name).toList()).stream()
                .filter(place -> !known.containsKey(place))
                .toList();
        return hasStock() && moving.usesDistance() && !unplaced.isEmpty()
                ? Optional.of("There is no position for " + Words.list(unplaced)
                        + ", so moves to and from there count as 0 km.")
                : Optional.empty();
    }

    /** A region with no position of its own has its outline's. */
    public Map<String, Position> positions(List<Region> regions) {
        Map<String, Position> located = new HashMap<>(positions);
        for (Region region : regions) {
            Outline outline = region.outline();
            if (outline != null) {
                located.putIfAbsent(region.name(), new Position(outline.lat(), outline.lon()));
            }
        }
        return located;
    }

    /** With a lead time only depots send. Internal. */
    public Inventory inventory(List<Region> regions, int leadTime) {
        return leadTime > 0 ? inventory(regions).sendingOnlyFrom(regions.size()) : inventory(regions);
    }

    private Inventory inventory(List<Region> regions) {
        return new Logistics(depots, onHand, positions(regions), moving, routes)
                .stock(regions.stream().map(Region::name).toList());
    }

    /** @throws BadInputException unless this fits the rest of the settings, and leaves them a plan */
    void check(List<Region> regions, double budget, Method method, @Nullable Season season) {
        check(regions.stream().map(Region::name).toList());
        checkBudget(budget);
        if (hasStock()) {
            checkStock(regions, method, season == null);
            Obstacles.refuse(inventory(regions)
                    .obstacle(regions.stream().map(Region::terms).toList(), method.wholeUnits()));
        }
    }

    /** @throws BadInputException unless this fits the stock that the records have */
    void check(List<Region> regions, Method method, @Nullable Season season, List<EventRecord> records) {
        if (records.stream().anyMatch(Logistics::hasOwnStock)) {
            checkStock(regions, method, season == null || allowsSeason(records));
        }
        List<ItemRecord> changing = records.stream()
                .flatMap(record -> record.items().values().stream())
                .filter(ItemRecord::changesStock)
                .toList();
        if (!changing.isEmpty()) {
            List<String> places = places(regions.stream().map(Region::name).toList());
            checkNamed(
                    changing.stream()
                            .flatMap(item -> Stream.of(item.counted(), item.delivered()))
                            .flatMap(units -> units.keySet().stream()),
                    places);
        }
    }

    private void checkStock(List<Region> regions, Method method, boolean fitsSeason) {
        Limits.check(regions.size() + depots.size(), MOST_PLACES, "place");
        method.solver().checkPlaces(regions.size() + depots.size());
        if (!fitsSeason) {
            throw new BadInputException(NO_SEASON);
        }
    }

    private static boolean hasOwnStock(EventRecord record) {
        return record.item().supply() instanceof Supply.Stock;
    }

    private static void checkNamed(Stream<String> names, List<String> places) {
        names.filter(Predicate.not(new HashSet<>(places)::contains)).findFirst().ifPresent(name -> {
            throw new BadInputException("No region or depot is called \"" + Words.clip(name, 60) + "\". Did you mean \""
                    + Words.nearest(name, places) + "\"?");
        });
    }

    private static void checkOnHand(String place, double units) {
        Domain.quantity().check(units, "The stock (onHand) of \"" + place + "\"");
    }

    Logistics renamed(String old, String name) {
        return keeping(place -> true, place -> place.equals(old) ? name : place);
    }

    /** For another's places and depots, with what the other says of each place that is not known here. */
    Logistics withPlacesOf(Logistics other, List<String> places, Set<String> known) {
        Logistics kept = only(places);
        Map<String, Double> units = new HashMap<>(kept.onHand);
        Map<String, Position> located = new HashMap<>(kept.positions);
        if (hasStock()) {
            units.putAll(keeping(other.onHand, Predicate.not(known::contains), place -> place));
            units.putAll(units.isEmpty() ? Map.of(places.get(0), 0.0) : Map.of());
        }
        located.putAll(keeping(other.positions, Predicate.not(known::contains), place -> place));
        Stream<Route> newRoutes =
                other.routes.stream().filter(route -> !known.contains(route.from()) || !known.contains(route.to()));
        return new Logistics(
                other.depots,
                units,
                located,
                moving,
                Stream.concat(kept.routes.stream(), newRoutes).toList());
    }

    /** Without all that is said of the other places. */
    Logistics only(List<String> places) {
        return keeping(new HashSet<>(places)::contains, place -> place);
    }

    private Logistics keeping(Predicate<String> kept, UnaryOperator<String> name) {
        return new Logistics(
                depots.stream().filter(kept).map(name).toList(),
                keeping(onHand, kept, name),
                keeping(positions, kept, name),
                moving,
                routes.stream()
                        .filter(route -> kept.test(route.from()) && kept.test(route.to()))
                        .map(route -> new Route(name.apply(route.from()), name.apply(route.to()), route.cost()))
                        .toList());
    }

    private double[] costsFrom(int from, List<String> places, List<@Nullable Position> located) {
        Position start = located.get(from);
        double[] costs = new double[places.size()];
        for (int place = 0; place < costs.length; place++) {
            Position end = located.get(place);
            costs[place] = moving.cost(start == null || end == null ? 0 : start.kmTo(end));
        }
        costs[from] = 0;
        routes.stream()
                .filter(route -> route.from().equals(places.get(from)) && places.contains(route.to()))
                .forEach(route -> costs[places.indexOf(route.to())] = route.cost());
        return costs;
    }

    private static <T> Map<String, T> keeping(
            Map<String, T> values, Predicate<String> kept, UnaryOperator<String> name) {
        Map<String, T> changed = new HashMap<>();
        values.forEach((place, value) -> {
            if (kept.test(place)) {
                changed.put(name.apply(place), value);
            }
        });
        return changed;
    }

    private static <T> Map<String, T> with(Map<String, T> values, String place, @Nullable T value) {
        Map<String, T> changed = new HashMap<>(values);
        changed.compute(place, (key, old) -> value);
        return changed;
    }
}
