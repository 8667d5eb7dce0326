package credence.scenario;

/**
 * One direction between two places, with a cost of its own.
 *
 * @param cost of moving one unit, or {@link #CLOSED}
 */
public record Route(String from, String to, double cost) {
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    public Route {
        from = Names.check(from, "place");
        to = Names.check(to, "place");
        if (cost != CLOSED) {
            Domain.quantity().check(cost, "The route's cost");
        }
        if (from.equals(to)) {
            throw new BadInputException(
                    "A route leads from \"" + from + "\" to itself. Staying is always free; name another place.");
        }
    }

    public boolean isClosed() {
        return cost == CLOSED;
    }
}
