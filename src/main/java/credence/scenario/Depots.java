package credence.scenario;

import credence.scenario.items.PlannedItem;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts and stops keeping stock, and adds, removes and renames depots, keeping routes and records in step. Internal. */
public final class Depots {
    private Depots() {}

    /**
     * Puts the budget into a depot, from which moves are free until they are given a cost.
     *
     * @param units of the one unnamed item. A named one brings its own budget, or else just what its minimums take
     */
    public static Scenario startStock(Scenario scenario, double units) {
        if (scenario.supplies().hasItems()) {
            Scenario housed = scenario.logistics().depots().isEmpty() ? add(scenario) : scenario;
            String depot = housed.logistics().depots().get(0);
            return withItems(housed, housed.supplies().withFunds(Double.POSITIVE_INFINITY), old -> {
                double budget = old.item().budget();
                return old.withItem(old.item().withBudget(Double.POSITIVE_INFINITY))
                        .withOnHand(Map.of(
                                depot,
                                Double.isFinite(budget)
                                        ? Math.floor(budget)
                                        : old.atLeast().values().stream()
                                                .mapToDouble(Math::ceil)
                                                .sum()));
            });
        }
        Scenario unlimited = scenario.with(Input.BUDGET, Double.POSITIVE_INFINITY);
        Logistics old = scenario.logistics();
        List<String> depots = old.depots().isEmpty() ? List.of(freshName(scenario)) : old.depots();
        return unlimited.withLogistics(old.withDepots(depots).withOnHand(depots.get(0), units));
    }

    /**
     * Makes room for a table's stocktakes and deliveries: a name that is no place becomes a depot, and a scenario with no
     * limit starts to plan from stock.
     *
     * @throws BadInputException if it has a budget, which the stock would silently replace
     */
    static Scenario stocked(Scenario scenario, List<String> places, Consumer<String> news) {
        if (places.isEmpty()) {
            return scenario;
        }
        if (scenario.supplies().hasItems() && !scenario.settings().hasStock()) {
            throw new BadInputException(
                    "The table has stock on hand or deliveries, and the items have budgets. Tick Plan from stock"
                            + " on hand first (onHand in the file), or leave those columns out.");
        }
        if (Double.isFinite(scenario.budget())) {
            throw new BadInputException("The table has stock on hand or deliveries, and the plan has a budget of "
                    + Numbers.exact(scenario.budget())
                    + ". Tick Plan from stock on hand first (onHand in the file), or leave those columns out.");
        }
        Scenario grown = extend(scenario, places);
        List<String> fresh = grown.logistics().depots().stream()
                .skip(scenario.logistics().depots().size())
                .toList();
        if (!fresh.isEmpty()) {
            news.accept(Numbers.count(fresh.size(), "new depot") + ": " + Words.list(fresh) + ".");
        }
        if (scenario.settings().hasStock()) {
            return grown;
        }
        news.accept("Plans are now made from stock on hand. After an event it "
                + scenario.settings().afterEvent().phrase()
                + "; change that under Stock and moves (afterEvent in the file).");
        return grown.withLogistics(grown.logistics().withOnHand(places.get(0), 0));
    }

    /**
     * Where a table has just started the stock, its first stocktake is the opening stock too. Otherwise the history before
     * it would be replayed with nothing to send.
     */
    static Scenario opened(Scenario before, Scenario after) {
        if (before.hasStock()) {
            return after;
        }
        return after.ledger().records().stream()
                .limit(after.ledger().nextPlace() + 1L)
                .map(EventRecord::item)
                .filter(ItemRecord::changesStock)
                .findFirst()
                .filter(item -> !item.counted().isEmpty())
                .map(item -> after.withLogistics(after.logistics().withOnHand(item.counted())))
                .orElse(after);
    }

    /** Makes all the stock one budget again. Depots, positions and routes are kept for another time. */
    public static Scenario stopStock(Scenario scenario) {
        if (scenario.supplies().hasItems()) {
            return withItems(
                    scenario,
                    scenario.supplies().withVehicle(null),
                    old -> old.withOnHand(Map.of())
                            .withItem(old.item()
                                    .withBudget(old.onHand().values().stream()
                                            .mapToDouble(units -> units)
                                            .sum())));
        }
        double total = scenario.inventory().total();
        return scenario.withLogistics(scenario.logistics().withOnHand(Map.of()))
                .with(Input.BUDGET, Math.min(Limits.MAGNITUDE, total));
    }

    public static Scenario add(Scenario scenario) {
        return extend(scenario, List.of(freshName(scenario)));
    }

    /** Adds a depot for each of these names that is no place yet. */
    static Scenario extend(Scenario scenario, Collection<String> names) {
        Set<String> known = Set.copyOf(scenario.placeNames());
        List<String> fresh =
                names.stream().filter(name -> !known.contains(name)).distinct().toList();
        if (fresh.isEmpty()) {
            return scenario;
        }
        List<String> depots = Stream.concat(scenario.logistics().depots().stream(), fresh.stream())
                .toList();
        return Roster.withPlaces(
                scenario,
                scenario.settings()
                        .withPlaces(scenario.regions(), scenario.logistics().withDepots(depots)),
                scenario.ledger());
    }

    public static Scenario rename(Scenario scenario, int depot, String name) {
        List<String> places = scenario.placeNames();
        int place = scenario.regions().size() + depot;
        String checked = Names.check(name, "depot");
        Names.checkDistinct(Roster.replace(places, place, checked), "place");
        return Roster.renamePlace(scenario, scenario.regions(), places.get(place), checked);
    }

    /** Its stock and its routes go with it. */
    public static Scenario remove(Scenario scenario, int depot) {
        List<String> places = new ArrayList<>(scenario.placeNames());
        places.remove(scenario.regions().size() + depot);
        return Roster.withPlaces(
                scenario,
                scenario.settings().withPlaces(scenario.regions(), remaining(scenario.logistics(), places)),
                scenario.ledger());
    }

    /** What is said of these places. Losing the last that had stock must not turn it into a budget with no limit. */
    static Logistics remaining(Logistics old, List<String> places) {
        Logistics kept = old.only(places);
        return old.hasStock() && !kept.hasStock() ? kept.withOnHand(places.get(0), 0) : kept;
    }

    private static Scenario withItems(Scenario scenario, Supplies supplies, UnaryOperator<PlannedItem> change) {
        return scenario.withSettings(scenario.settings()
                .withSupplies(
                        supplies.withItems(supplies.items().stream().map(change).toList())));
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
