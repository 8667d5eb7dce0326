package credence.scenario;

import credence.scenario.items.Item;
import credence.scenario.items.PlannedItem;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Adds, renames and removes items, keeping the settings and the ledger in step. Internal. */
public final class Items {
    private Items() {}

    /** Adds an item like the last one. In a plan with none, it gives the one unnamed item a name instead. */
    public static Scenario add(Scenario scenario) {
        Supplies old = scenario.supplies();
        if (!old.hasItems()) {
            return inWholeUnits(nameTheOne(scenario));
        }
        PlannedItem last = old.items().get(old.items().size() - 1);
        Item like = last.item();
        Item item = new Item(
                Names.fresh("Item", old.names()),
                "",
                1,
                like.unmetCost(),
                like.surplusCost(),
                like.weight(),
                like.price(),
                like.budget());
        Map<String, Double> none = old.hasStock()
                ? Map.of(scenario.placeNames().get(scenario.placeNames().size() - 1), 0.0)
                : Map.of();
        List<PlannedItem> items = new ArrayList<>(old.items());
        items.add(new PlannedItem(item, last.afterEvent(), none, Map.of(), Map.of()));
        return scenario.withSettings(scenario.settings().withSupplies(old.withItems(items)));
    }

    /** With the item at this position changed, and perhaps renamed. */
    public static Scenario change(Scenario scenario, int place, UnaryOperator<PlannedItem> change) {
        Supplies old = scenario.supplies();
        Supplies changed = old.withItems(
                Roster.replace(old.items(), place, change.apply(old.items().get(place))));
        return new Scenario(
                scenario.settings().withSupplies(changed),
                scenario.ledger().map(record -> renamed(record, old.names(), changed.names())));
    }

    /**
     * Its stock and its part of the ledger go with it. The last one loses only its name, and what needs items goes.
     *
     * @throws BadInputException if it is the last, and one unit of need calls for more or less than one of it
     */
    public static Scenario remove(Scenario scenario, int place) {
        Supplies old = scenario.supplies();
        String name = old.names().get(place);
        if (old.items().size() == 1) {
            if (old.perNeed(name) != 1) {
                throw new BadInputException(
                        "With no items, one unit is sent for each unit of need. Set that to 1 for " + name + " first.");
            }
            return new Scenario(
                    scenario.settings().forItem(name),
                    scenario.ledger().map(record -> renamed(record, old.names(), List.of(""))));
        }
        if (scenario.ledger().records().stream()
                .anyMatch(record -> record.item(name).dispatch() != null)) {
            throw new BadInputException("Plans were issued for " + name
                    + ", so it stays on record. To send no more of it, set its stock or budget to 0.");
        }
        List<PlannedItem> items = new ArrayList<>(old.items());
        items.remove(place);
        return new Scenario(
                scenario.settings().withSupplies(old.withItems(items)),
                scenario.ledger().map(record -> record.withItem(name, gone -> ItemRecord.NONE)));
    }

    /** Nobody can send 31.9 generators. */
    private static Scenario inWholeUnits(Scenario scenario) {
        try {
            return scenario.with(Input.WHOLE_UNITS, 1);
        } catch (BadInputException limitsWithFractions) {
            return scenario;
        }
    }

    static EventRecord renamed(EventRecord record, List<String> names, List<String> newNames) {
        Map<String, ItemRecord> items = new HashMap<>();
        record.items().forEach((name, item) -> items.put(newNames.get(names.indexOf(name)), item));
        return new EventRecord(record.id(), record.event(), record.reports(), items);
    }

    /** It takes over the first region's costs, and the others' costs of a unit short become their priorities. */
    private static Scenario nameTheOne(Scenario scenario) {
        Settings old = scenario.settings();
        Region first = old.regions().get(0);
        String name =
                List.of(Labels.named("").unit(), "people").contains(old.labels().unit())
                        ? "Item 1"
                        : StringUtils.capitalize(old.labels().unit());
        PlannedItem item = new PlannedItem(
                new Item(name, "", 1, first.unmetCost(), first.surplusCost(), 1, 0, old.budget()),
                old.hasStock() ? old.afterEvent() : AfterEvent.USED_UP,
                old.logistics().onHand(),
                byRegion(old, region -> region.atLeast() > 0, Region::atLeast),
                byRegion(old, region -> Double.isFinite(region.atMost()), Region::atMost));
        Supplies supplies = old.supplies()
                .withItems(List.of(item))
                .withPriority(byRegion(
                        old,
                        region -> region.unmetCost() > 0 && first.unmetCost() > 0,
                        region -> region.unmetCost() / first.unmetCost()));
        Labels labels = old.labels();
        return new Scenario(
                new Settings(
                        new Labels(labels.name(), labels.notes(), "people", labels.currency()),
                        Double.POSITIVE_INFINITY,
                        old.regions(),
                        old.sources(),
                        old.world(),
                        old.method(),
                        old.season(),
                        old.logistics().withOnHand(Map.of()),
                        AfterEvent.RETURNS,
                        false,
                        supplies),
                scenario.ledger().map(record -> renamed(record, List.of(""), List.of(name))));
    }

    private static Map<String, Double> byRegion(
            Settings settings, Predicate<Region> wanted, Function<Region, Double> value) {
        return settings.regions().stream().filter(wanted).collect(Collectors.toMap(Region::name, value));
    }
}
