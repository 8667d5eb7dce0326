package credence.ui.scenario;

import credence.scenario.Items;
import credence.scenario.Scenario;
import credence.scenario.items.Item;
import credence.scenario.items.Ranges;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.PlaceUnits;
import credence.ui.control.Sheet;
import credence.ui.scenario.FieldSheet.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The sheets of items, the vehicle, fair shares, and what each place has of them. */
final class SupplySheets {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** The numbers of an {@link Item}, in the order of its components. */
    private enum Figure {
        PER_NEED,
        UNMET,
        SURPLUS,
        WEIGHT,
        PRICE,
        BUDGET;

        double of(Item item) {
            return switch (this) {
                case PER_NEED -> item.perNeed();
                case UNMET -> item.unmetCost();
                case SURPLUS -> item.surplusCost();
                case WEIGHT -> item.weight();
                case PRICE -> item.price();
                case BUDGET -> item.budget();
            };
        }
    }

    private SupplySheets() {}

    static FieldSheet items() {
        return new FieldSheet(
                scenario -> scenario.supplies().items().size(),
                scenario -> List.of(
                        new Field(
                                new Sheet.Column("Item", "", "Its name, such as Water.", 84, true),
                                (now, row) -> item(now, row).name(),
                                (now, row, name) ->
                                        change(now, row, old -> rebuilt(name, old.unit(), figure -> figure.of(old)))),
                        new Field(
                                new Sheet.Column(
                                        "Unit",
                                        "",
                                        "Such as cases or litres. Leave it empty for things that are just counted.",
                                        64,
                                        true),
                                (now, row) -> item(now, row).unit(),
                                (now, row, unit) -> change(
                                        now, row, old -> rebuilt(old.name(), unit.strip(), figure -> figure.of(old)))),
                        figure(
                                Figure.PER_NEED,
                                "For each",
                                "in need",
                                "How many are needed for each one that the sources forecast, such as 3 cases a person.",
                                1),
                        figure(
                                Figure.WEIGHT,
                                "Weight",
                                "of one",
                                "In the same measure as what the vehicle carries, such as kg.",
                                1)));
    }

    static FieldSheet itemCosts() {
        return new FieldSheet(scenario -> scenario.supplies().items().size(), scenario -> {
            String each = money(scenario) + " each";
            List<Field> fields = new ArrayList<>(List.of(
                    Field.label("Item", (now, row) -> item(now, row).name()),
                    figure(Figure.UNMET, "Short", each, "What it costs for one to be missing.", 0),
                    figure(Figure.SURPLUS, "Over", each, "What it costs to send one that is not needed.", 0)));
            if (!scenario.settings().hasStock()) {
                fields.add(figure(Figure.BUDGET, "Budget", "at most", "The most to send in one event.", NO_LIMIT));
                fields.add(figure(Figure.PRICE, "Price", each, "What one takes from the shared funds.", 0));
            }
            return fields;
        });
    }

    static FieldSheet funds() {
        return oneRow(
                "All items",
                scenario -> List.of(value(
                        "Funds",
                        money(scenario) + " an event",
                        "Money that the items share, at their prices.",
                        NO_LIMIT,
                        Supplies::funds,
                        Supplies::withFunds)));
    }

    static FieldSheet vehicle() {
        return oneRow(
                "Vehicle",
                scenario -> List.of(
                        ofVehicle(0, "Carries", "weight", "The most weight on one trip.", 0),
                        ofVehicle(1, "A trip", money(scenario), "What each trip costs, however far.", 0),
                        ofVehicle(
                                2,
                                "Plus",
                                money(scenario) + "/km",
                                "What each kilometre of a trip adds, as the crow flies.",
                                0),
                        ofVehicle(3, "Speed", "km/h", "For the travel times on the orders.", NO_LIMIT)));
    }

    static FieldSheet fairness() {
        return oneRow(
                "Each region",
                scenario -> List.of(
                        value(
                                "Fair share",
                                "% of its need",
                                "Each region ends with at least this share of its expected need, or the largest share that all can have.",
                                0,
                                supplies -> percent(supplies.fairShare()),
                                (supplies, share) -> supplies.withFairShare(share(share))),
                        value(
                                "Service level",
                                "% chance",
                                "Each region has at least this chance of having enough, or the largest that all can have.",
                                0,
                                supplies -> percent(supplies.serviceLevel()),
                                (supplies, level) -> supplies.withServiceLevel(share(level)))));
    }

    static FieldSheet leadTime() {
        return oneRow(
                "What is sent",
                scenario -> List.of(value(
                        "Lead time",
                        "events until it arrives",
                        "With 1, what is sent this week arrives for next week, and only depots send.",
                        0,
                        supplies -> (double) supplies.leadTime(),
                        (supplies, events) -> {
                            Ranges.require(events % 1 == 0, events, "The lead time", "a whole number of events");
                            return supplies.withLeadTime(events.intValue());
                        })));
    }

    /** Depots come first, since the stock is mostly there. */
    static FieldSheet stock() {
        return new FieldSheet(scenario -> scenario.placeNames().size(), scenario -> {
            List<String> places = Stream.concat(scenario.logistics().depots().stream(), scenario.regionNames().stream())
                    .toList();
            List<Field> fields = new ArrayList<>(List.of(Field.label("On hand", (now, row) -> places.get(row))));
            for (int place = 0; place < scenario.supplies().items().size(); place++) {
                int item = place;
                boolean rolled =
                        PlaceSheet.hasRolledOn(scenario, item(scenario, item).name());
                fields.add(Field.number(
                                item(scenario, item).name(),
                                rolled ? "at first" : item(scenario, item).unit(),
                                "What is there before the first plan goes out.",
                                0,
                                (now, row) -> now.supplies()
                                        .items()
                                        .get(item)
                                        .onHand()
                                        .getOrDefault(places.get(row), 0.0),
                                (now, row, units) -> Items.change(
                                        now,
                                        item,
                                        old -> old.withOnHand(PlaceUnits.with(old.onHand(), places.get(row), units))))
                        .locked(rolled));
            }
            if (scenario.supplies().vehicle() != null) {
                fields.add(Field.number(
                        "Trips",
                        "at most",
                        "The most trips that it can make in one event.",
                        NO_LIMIT,
                        (now, row) -> now.supplies().trips().getOrDefault(places.get(row), NO_LIMIT),
                        (now, row, most) -> with(
                                now,
                                now.supplies()
                                        .withTrips(PlaceUnits.with(
                                                now.supplies().trips(),
                                                places.get(row),
                                                most.isInfinite() ? Double.NaN : most)))));
            }
            return fields;
        });
    }

    static FieldSheet regions() {
        return new FieldSheet(scenario -> scenario.regions().size(), scenario -> {
            List<String> regions = scenario.regionNames();
            List<Field> fields = new ArrayList<>(List.of(
                    Field.label("Region", (now, row) -> regions.get(row)),
                    Field.number(
                            "Priority",
                            "",
                            "Multiplies what a unit short costs there.",
                            1,
                            (now, row) -> now.supplies().priority().getOrDefault(regions.get(row), 1.0),
                            (now, row, factor) -> with(
                                    now,
                                    now.supplies()
                                            .withPriority(PlaceUnits.with(
                                                    now.supplies().priority(), regions.get(row), factor))))));
            for (int place = 0; place < scenario.supplies().items().size(); place++) {
                int item = place;
                fields.add(Field.number(
                        item(scenario, item).name(),
                        "at least",
                        "The least that the region ends with.",
                        0,
                        (now, row) -> now.supplies().items().get(item).atLeast().getOrDefault(regions.get(row), 0.0),
                        (now, row, least) -> Items.change(
                                now,
                                item,
                                old -> old.withLimits(
                                        PlaceUnits.with(old.atLeast(), regions.get(row), least), old.atMost()))));
                fields.add(Field.number(
                        item(scenario, item).name(),
                        "at most",
                        "The most that the region ends with.",
                        NO_LIMIT,
                        (now, row) ->
                                now.supplies().items().get(item).atMost().getOrDefault(regions.get(row), NO_LIMIT),
                        (now, row, most) -> Items.change(
                                now,
                                item,
                                old -> old.withLimits(
                                        old.atLeast(),
                                        PlaceUnits.with(
                                                old.atMost(),
                                                regions.get(row),
                                                most.isInfinite() ? Double.NaN : most)))));
            }
            return fields;
        });
    }

    static Scenario with(Scenario scenario, Supplies supplies) {
        return scenario.withSettings(scenario.settings().withSupplies(supplies));
    }

    private static FieldSheet oneRow(String name, Function<Scenario, List<Field>> fields) {
        return new FieldSheet(
                scenario -> 1,
                scenario -> Stream.concat(
                                Stream.of(Field.label("", (now, row) -> name)), fields.apply(scenario).stream())
                        .toList());
    }

    private static Field value(
            String title,
            String detail,
            String help,
            double blank,
            Function<Supplies, Double> read,
            BiFunction<Supplies, Double, Supplies> write) {
        return Field.number(
                title,
                detail,
                help,
                blank,
                (now, row) -> read.apply(now.supplies()),
                (now, row, value) -> with(now, write.apply(now.supplies(), value)));
    }

    private static Field ofVehicle(int part, String title, String detail, String help, double blank) {
        Function<Supplies, double[]> parts = supplies -> {
            Vehicle vehicle = supplies.vehicle();
            return vehicle == null
                    ? new double[4]
                    : new double[] {vehicle.capacity(), vehicle.perTrip(), vehicle.perKm(), vehicle.kmh()};
        };
        return value(title, detail, help, blank, supplies -> parts.apply(supplies)[part], (supplies, value) -> {
            double[] all = parts.apply(supplies);
            all[part] = value;
            return supplies.withVehicle(new Vehicle(all[0], all[1], all[2], all[3]));
        });
    }

    private static Field figure(Figure figure, String title, String detail, String help, double blank) {
        return Field.number(
                title,
                detail,
                help,
                blank,
                (now, row) -> figure.of(item(now, row)),
                (now, row, value) -> change(
                        now,
                        row,
                        old -> rebuilt(old.name(), old.unit(), each -> each == figure ? value : each.of(old))));
    }

    private static Item rebuilt(String name, String unit, Function<Figure, Double> value) {
        return new Item(
                name,
                unit,
                value.apply(Figure.PER_NEED),
                value.apply(Figure.UNMET),
                value.apply(Figure.SURPLUS),
                value.apply(Figure.WEIGHT),
                value.apply(Figure.PRICE),
                value.apply(Figure.BUDGET));
    }

    private static Scenario change(Scenario scenario, int row, UnaryOperator<Item> change) {
        return Items.change(scenario, row, old -> old.withItem(change.apply(old.item())));
    }

    private static Item item(Scenario scenario, int row) {
        return scenario.supplies().items().get(row).item();
    }

    private static String money(Scenario scenario) {
        return scenario.labels().currency().isEmpty()
                ? "cost"
                : scenario.labels().currency();
    }

    private static double percent(double share) {
        return Math.rint(share * 1e10) / 1e8;
    }

    private static double share(double percent) {
        Ranges.require(percent >= 0 && percent <= 100, percent, "It", "a percentage from 0 to 100");
        return percent / 100;
    }
}
