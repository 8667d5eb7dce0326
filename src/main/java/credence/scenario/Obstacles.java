package credence.scenario;

import credence.allocation.Obstacle;
import java.util.Optional;

/** Says why limits cannot be kept, and what to change. Internal. */
public final class Obstacles {
    private Obstacles() {}

    /** @throws BadInputException with the cause and the remedy, if there is an obstacle */
    public static void refuse(Optional<Obstacle> found) {
        if (found.isPresent()) {
            throw new BadInputException(explain(found.get()));
        }
    }

    public static String explain(Obstacle obstacle) {
        return cause(obstacle) + " " + remedy(obstacle);
    }

    /** Such as "Harbour needs at least 12, and only 9 can reach it." */
    public static String cause(Obstacle obstacle) {
        boolean one = obstacle.places().size() == 1;
        String places = Words.list(obstacle.places());
        // Two numbers that differ must not be rounded to look alike.
        boolean close = Numbers.amount(obstacle.limit()).equals(Numbers.amount(obstacle.available()));
        String limit = close ? Numbers.exact(obstacle.limit()) : Numbers.amount(obstacle.limit());
        String available = close ? Numbers.exact(obstacle.available()) : Numbers.amount(obstacle.available());
        String only = obstacle.available() == 0 ? "nothing" : "only " + available;
        String needs = places + (one ? " needs at least " + limit : " need at least " + limit + " together");
        return switch (obstacle.kind()) {
            case OVER_BUDGET -> needs + ", and the budget is " + available + ".";
            case NO_WHOLE_AMOUNT ->
                places + " must get from " + Numbers.exact(obstacle.limit()) + " to "
                        + Numbers.exact(obstacle.available()) + ", and no whole number lies there.";
            case STOCK_NOT_WHOLE ->
                places + " has " + Numbers.exact(obstacle.available()) + " on hand, and units are whole.";
            case OVER_STOCK -> needs + ", and all the stock on hand comes to " + available + ".";
            case OUT_OF_REACH -> needs + ", and " + only + " can reach " + (one ? "it." : "them.");
            case NO_WAY_OUT ->
                places + " can hold at most " + limit + (one ? "" : " together") + ", and " + available
                        + " can go nowhere else.";
        };
    }

    private static String remedy(Obstacle obstacle) {
        String its = obstacle.places().size() == 1 ? "its" : "a";
        return switch (obstacle.kind()) {
            case OVER_BUDGET -> "Raise the budget, or lower " + its + " minimum.";
            case NO_WHOLE_AMOUNT -> "Make its limits whole, or turn whole units off.";
            case STOCK_NOT_WHOLE -> "Make its stock whole, or turn whole units off.";
            case OVER_STOCK -> "Add stock, or lower " + its + " minimum.";
            case OUT_OF_REACH -> "Open a route, or lower " + its + " minimum.";
            case NO_WAY_OUT -> "Open a route, add a depot, or raise " + its + " maximum.";
        };
    }
}
