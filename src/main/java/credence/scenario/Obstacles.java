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
        boolean one = obstacle.places().size() == 1;
        String places = Words.list(obstacle.places());
        // Two numbers that differ must not be rounded to look alike.
        boolean close = Numbers.amount(obstacle.limit()).equals(Numbers.amount(obstacle.available()));
        String limit = close ? Numbers.exact(obstacle.limit()) : Numbers.amount(obstacle.limit());
        String available = close ? Numbers.exact(obstacle.available()) : Numbers.amount(obstacle.available());
        String needs = places + (one ? " needs at least " + limit : " need at least " + limit + " together");
        String lower = one ? "lower its minimum." : "lower a minimum.";
        return switch (obstacle.kind()) {
            case OVER_BUDGET -> needs + ", and the budget is " + available + ". Raise the budget, or " + lower;
            case NO_WHOLE_AMOUNT ->
                places + " must get from " + Numbers.exact(obstacle.limit()) + " to "
                        + Numbers.exact(obstacle.available())
                        + ", and no whole number lies there. Make its limits whole, or turn whole units off.";
            case STOCK_NOT_WHOLE ->
                places + " has " + Numbers.exact(obstacle.available())
                        + " on hand, and units are whole. Make its stock whole, or turn whole units off.";
            case OVER_STOCK -> needs + ", and only " + available + " are on hand in all. Add stock, or " + lower;
            case OUT_OF_REACH ->
                needs + ", and only " + available + " can reach " + (one ? "it" : "them") + ". Open a route, or "
                        + lower;
            case NO_WAY_OUT ->
                places + " can hold at most " + limit + (one ? "" : " together") + ", and " + available
                        + " have nowhere else to go. Open a route, add a depot, or raise " + (one ? "its" : "a")
                        + " maximum.";
        };
    }
}
