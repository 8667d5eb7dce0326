package credence.scenario.ledger;

import java.util.Map;
import java.util.function.UnaryOperator;

/** What an event has to give out. */
public sealed interface Supply {
    /** As much as is wanted. */
    record Unlimited() implements Supply {}

    /** One pool, from which units reach any region for nothing. */
    record Budget(double units) implements Supply {
        public Budget {
            if (!(units >= 0 && Double.isFinite(units))) {
                throw new IllegalArgumentException("A budget must be 0 or more, not " + units);
            }
        }
    }

    /**
     * Units at places. In a record this is what the event was left with, before its stocktake and deliveries.
     *
     * @param onHand by place; the settings give what it leaves out
     * @param carried how it came from the event before. Stock that rolls on is worked out afresh, so that a correction
     *     reaches every later event
     */
    record Stock(Map<String, Double> onHand, AfterEvent carried) implements Supply {
        public Stock {
            onHand = PlaceUnits.checked(onHand);
        }

        public Stock(Map<String, Double> onHand) {
            this(onHand, AfterEvent.RETURNS);
        }
    }

    /** @param budget the event's own limit, or infinite */
    record SeasonStock(double left, double budget) implements Supply {}

    /** @param units infinite for no limit */
    static Supply budget(double units) {
        return units == Double.POSITIVE_INFINITY ? new Unlimited() : new Budget(units);
    }

    /** The most that one event may send from a pool; infinite where there is no such limit. */
    default double budget() {
        return this instanceof Budget pool
                ? pool.units
                : this instanceof SeasonStock season ? season.budget : Double.POSITIVE_INFINITY;
    }

    default boolean isStock() {
        return this instanceof Stock;
    }

    /** The same, with any stock at places changed. */
    default Supply withOnHand(UnaryOperator<Map<String, Double>> change) {
        return this instanceof Stock stock ? new Stock(change.apply(stock.onHand), stock.carried) : this;
    }
}
