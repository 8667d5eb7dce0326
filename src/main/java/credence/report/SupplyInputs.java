package credence.report;

import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Numbers;
import credence.scenario.Position;
import credence.scenario.Scenario;
import credence.scenario.items.Item;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items, the stock and the costs of moving, for a report's inputs. */
final class SupplyInputs {
    private SupplyInputs() {}

    static List<Block> items(Scenario scenario) {
        Supplies supplies = scenario.supplies();
        boolean stock = supplies.hasStock();
        List<String> header =
                new ArrayList<>(List.of("Item", "For each unit of need", "Cost per unit short", "Cost per unit over"));
        header.addAll(stock ? List.of("Weight") : List.of("Price", "Budget"));
        List<List<String>> rows = supplies.items().stream()
                .map(planned -> {
                    Item item = planned.item();
                    DoubleStream values = DoubleStream.concat(
                            DoubleStream.of(item.perNeed(), item.unmetCost(), item.surplusCost()),
                            stock ? DoubleStream.of(item.weight()) : DoubleStream.of(item.price(), item.budget()));
                    return Stream.concat(Stream.of(item.name()), values.mapToObj(SupplyInputs::show))
                            .toList();
                })
                .toList();
        List<Block> blocks = new ArrayList<>(ReportTable.of(header, rows));
        Vehicle vehicle = supplies.vehicle();
        String currency = scenario.labels().currency();
        if (vehicle != null) {
            blocks.addAll(Block.paragraph(
                    TextStyle.CELL,
                    "The vehicle carries " + show(vehicle.capacity()) + ". A trip costs "
                            + Numbers.inCurrency(show(vehicle.perTrip()), currency) + ", and "
                            + Numbers.inCurrency(show(vehicle.perKm()), currency) + " for each kilometre."));
        } else if (Double.isFinite(supplies.funds())) {
            blocks.addAll(Block.paragraph(
                    TextStyle.CELL,
                    "The items share funds of " + Numbers.inCurrency(show(supplies.funds()), currency) + "."));
        }
        return blocks;
    }

    static List<Block> stock(Scenario scenario) {
        Logistics logistics = scenario.logistics();
        List<Block> blocks = new ArrayList<>();
        Moving moving = logistics.moving();
        String currency = scenario.labels().currency();
        blocks.addAll(Block.paragraph(
                TextStyle.CELL,
                "Stock on hand replaces the budget. Moving a unit costs "
                        + Numbers.inCurrency(Numbers.exact(moving.perUnit()), currency)
                        + ", and " + Numbers.inCurrency(Numbers.exact(moving.perKm()), currency)
                        + " for each kilometre."
                        + (Double.isFinite(moving.maxKm())
                                ? " Nothing moves further than " + Numbers.exact(moving.maxKm()) + " km."
                                : "")));
        Map<String, Position> positions = scenario.positions();
        Map<String, Map<String, Double>> stocks = new LinkedHashMap<>();
        scenario.supplies().items().forEach(item -> stocks.put(item.name(), item.onHand()));
        if (stocks.isEmpty()) {
            stocks.put("On hand", logistics.onHand());
        }
        blocks.addAll(ReportTable.of(
                row("Place", stocks.keySet().stream(), "Position"),
                scenario.placeNames().stream()
                        .map(place -> row(
                                place,
                                stocks.values().stream().map(units -> show(units.getOrDefault(place, 0.0))),
                                position(positions.get(place))))
                        .toList()));
        if (!logistics.routes().isEmpty()) {
            blocks.addAll(ReportTable.of(
                    List.of("Route from", "To", "Cost a unit"),
                    logistics.routes().stream()
                            .map(route -> List.of(
                                    route.from(),
                                    route.to(),
                                    route.isClosed() ? "closed" : Numbers.exact(route.cost())))
                            .toList()));
        }
        return blocks;
    }

    private static List<String> row(String first, Stream<String> between, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), between), Stream.of(last))
                .toList();
    }

    private static String show(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "none";
    }

    private static String position(@Nullable Position position) {
        return position == null ? "–" : Numbers.fixed(position.lat(), 3) + ", " + Numbers.fixed(position.lon(), 3);
    }
}
