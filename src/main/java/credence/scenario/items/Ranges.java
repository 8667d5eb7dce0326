package credence.scenario.items;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;

/** Refuses numbers that make no sense, naming the subject. */
public final class Ranges {
    private Ranges() {}

    public static void quantity(double value, String subject) {
        require(value >= 0 && value <= Limits.MAGNITUDE, value, subject, "a number from 0 to 1e15");
    }

    public static void positive(double value, String subject) {
        require(value > 0 && value <= Limits.MAGNITUDE, value, subject, "a number above 0, and at most 1e15");
    }

    /** A quantity, or infinity for no limit. */
    public static void limit(double value, String subject) {
        if (value != Double.POSITIVE_INFINITY) {
            quantity(value, subject);
        }
    }

    public static void require(boolean holds, double value, String subject, String remedy) {
        if (!holds) {
            throw new BadInputException(subject + " is " + Numbers.exact(value) + ". Use " + remedy + ".");
        }
    }
}
