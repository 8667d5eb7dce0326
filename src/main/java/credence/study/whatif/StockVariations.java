package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.ledger.PlaceUnits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The tornado's inputs where stock on hand replaces the budget: all the stock, and all the costs of moving it. */
final class StockVariations {
    private StockVariations() {}

    /** None without stock. One is left out where a fifth less or more would break a limit, as too little stock does. */
    static List<Tornado.Variation> of(Scenario scenario) {
        List<Tornado.Variation> variations = new ArrayList<>();
        if (scenario.hasStock()) {
            add(variations, "Stock on hand", scenario, StockVariations::scaleStock);
            add(variations, "Cost of moving", scenario, StockVariations::scaleMoving);
        }
        return variations;
    }

    private static void add(
            List<Tornado.Variation> variations,
            String label,
            Scenario scenario,
            BiFunction<Scenario, Double, Scenario> scale) {
        Scenario lower;
        Scenario higher;
        try {
            lower = scale.apply(scenario, 1 - Tornado.SHIFT);
            higher = scale.apply(scenario, 1 + Tornado.SHIFT);
        } catch (BadInputException impossible) {
            return;
        }
        if (!lower.equals(higher)) {
            variations.add(new Tornado.Variation(label, lower, higher));
        }
    }

    /** Stocktakes and deliveries are stock too. The ledger that this makes is the what-if's own, and never the document's. */
    private static Scenario scaleStock(Scenario scenario, double factor) {
        UnaryOperator<Map<String, Double>> scale = old -> {
            List<String> places =
                    scenario.placeNames().stream().filter(old::containsKey).toList();
            return PlaceUnits.of(
                    places,
                    scaled(
                            places.stream().mapToDouble(old::get).toArray(),
                            factor,
                            scenario.method().wholeUnits()));
        };
        return scenario.withLogistics(scenario.logistics()
                        .withOnHand(scale.apply(scenario.logistics().onHand())))
                .withLedger(scenario.ledger()
                        .map(record -> record.withItem(item -> item.withOnHand(scale)
                                .withStockChanges(scale.apply(item.counted()), scale.apply(item.delivered())))));
    }

    /** Whole units carry their rounding on to the next place, so that many small stocks still change by the factor. */
    private static double[] scaled(double[] units, double factor, boolean whole) {
        double[] scaled = Arrays.stream(units).map(each -> each * factor).toArray();
        double carried = 0;
        for (int place = 0; whole && place < scaled.length; place++) {
            if (scaled[place] > 0) {
                double exact = scaled[place] + carried;
                scaled[place] = Math.floor(exact + 0.5);
                carried = exact - scaled[place];
            }
        }
        return scaled;
    }

    private static Scenario scaleMoving(Scenario scenario, double factor) {
        Logistics old = scenario.logistics();
        Moving moving = old.moving();
        return scenario.withLogistics(old.withMoving(
                        new Moving(moving.perUnit() * factor, moving.perKm() * factor, moving.maxKm()))
                .withRoutes(old.routes().stream()
                        .map(route -> new Route(route.from(), route.to(), route.cost() * factor))
                        .toList()));
    }
}
