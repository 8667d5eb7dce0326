package credence.allocation;

import java.util.List;
import java.util.Optional;

/**
 * Why no plan keeps to a problem's limits. Internal.
 *
 * @param places the names of those whose limits cannot be kept
 * @param limit what their limits come to
 * @param available what stands against that
 */
public record Obstacle(Kind kind, List<String> places, double limit, double available) {
    /** Minimums such as 0.1 and 0.2 fit a budget of 0.3, though their sum in binary does not. */
    static final double ROUNDING = 1e-12;

    /** The cause. */
    public enum Kind {
        /** The minimums come to more than the budget. */
        OVER_BUDGET,
        /** No whole number lies between a minimum, the limit, and a maximum. */
        NO_WHOLE_AMOUNT,
        /** Units are whole, and a place's stock is not. */
        STOCK_NOT_WHOLE,
        /** The minimums come to more than all the stock. */
        OVER_STOCK,
        /** The minimums come to more than the stock that has a way there. */
        OUT_OF_REACH,
        /** The maximums come to less than the stock that has no way out. */
        NO_WAY_OUT
    }

    public Obstacle {
        places = List.copyOf(places);
    }

    /** What keeps these regions from sharing a budget, if anything does. It does not depend on their demand. */
    public static Optional<Obstacle> find(List<Terms> regions, double budget, boolean wholeUnits) {
        double needed = 0;
        for (Terms terms : regions) {
            if (terms.least(wholeUnits) > terms.most(wholeUnits)) {
                return Optional.of(
                        new Obstacle(Kind.NO_WHOLE_AMOUNT, List.of(terms.name()), terms.atLeast(), terms.atMost()));
            }
            needed += terms.least(wholeUnits);
        }
        if (needed <= budget * (wholeUnits ? 1 : 1 + ROUNDING)) {
            return Optional.empty();
        }
        List<String> names = regions.stream()
                .filter(terms -> terms.atLeast() > 0)
                .map(Terms::name)
                .toList();
        return Optional.of(new Obstacle(Kind.OVER_BUDGET, names, needed, budget));
    }
}
