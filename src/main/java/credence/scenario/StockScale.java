package credence.scenario;

import credence.scenario.ledger.PlaceUnits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A scenario with all its stock, or all the costs of moving it, times a factor. */
final class StockScale {
    private StockScale() {}

    /** Stocktakes and deliveries are stock too. The ledger that this makes is the what-if's own, and never the document's. */
    static Scenario ofStock(Scenario scenario, double factor) {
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

    static Scenario ofMoving(Scenario scenario, double factor) {
        Logistics old = scenario.logistics();
        Moving moving = old.moving();
        return scenario.withLogistics(old.withMoving(
                        new Moving(moving.perUnit() * factor, moving.perKm() * factor, moving.maxKm()))
                .withRoutes(old.routes().stream()
                        .map(route ->
                                route.isClosed() ? route : new Route(route.from(), route.to(), route.cost() * factor))
                        .toList()));
    }
}
