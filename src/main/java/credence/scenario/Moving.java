package credence.scenario;

/**
 * What it costs to move one unit where no route says otherwise.
 *
 * @param maxKm nothing moves further; infinite for no limit
 */
public record Moving(double perUnit, double perKm, double maxKm) {
    public static final Moving FREE = new Moving(0, 0, Double.POSITIVE_INFINITY);

    public Moving {
        Domain.quantity().check(perUnit, "The cost of moving a unit (perUnit)");
        Domain.quantity().check(perKm, "The cost of a kilometre (perKm)");
        Domain.limit().check(maxKm, "The longest move (maxKm)");
    }

    /** Whether distance makes a difference. */
    public boolean usesDistance() {
        return perKm > 0 || Double.isFinite(maxKm);
    }

    /** Infinite for a move that is too long. */
    double cost(double km) {
        return km > maxKm ? Double.POSITIVE_INFINITY : perUnit + perKm * km;
    }
}
