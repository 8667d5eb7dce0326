package credence.io.records;

import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.util.Arrays;
import java.util.Locale;

/**
 * What a column holds.
 *
 * @param level a quantile's probability, and 0 for other kinds
 */
public record Role(Kind kind, double level) {
    /** The kinds of column. */
    public enum Kind {
        EVENT,
        REGION,
        SOURCE,
        ACTUAL,
        /** The mean in a long table; in a wide one, the forecast of the source that heads the column. */
        FORECAST,
        SD,
        QUANTILE,
        IGNORE,
        /** Says what the row's number is: a quantile's level, or a word such as mean or sd. */
        STATISTIC,
        /** Numbers the samples of a forecast that has a row for each. */
        SAMPLE,
        /** What the region really got. */
        SENT,
        /** The event's own budget. */
        BUDGET,
        /** The date on which the row's outcome was reported. */
        AS_OF,
        /** A stocktake at a region or a depot. */
        ON_HAND,
        /** What a region or a depot got from outside. */
        RECEIVED,
        /** The item that the row's budget, stock or amount sent is of. */
        ITEM;

        /** As {@code --column} takes it. Internal. */
        public String key() {
            return this == ON_HAND ? "on hand" : name().toLowerCase(Locale.ROOT);
        }

        /** Whether it counts or adds to a place's stock. Internal. */
        public boolean isStock() {
            return this == ON_HAND || this == RECEIVED;
        }

        /** Whether it is an amount of what is given out, and not of the demand. Internal. */
        public boolean isSupply() {
            return this == SENT || this == BUDGET || isStock();
        }
    }

    private static final double LEAST_LEVEL = 1e-6;

    public static Role of(Kind kind) {
        return new Role(kind, 0);
    }

    public static Role quantile(double level) {
        return new Role(Kind.QUANTILE, Math.rint(level * 1e9) / 1e9);
    }

    /** Reads a kind's name, or a level such as {@code q0.9}. */
    public static Role parse(String typed) {
        String text = typed.strip().toUpperCase(Locale.ROOT).replace("MEAN", "FORECAST");
        if (text.matches("Q0?\\.\\d+") && isLevel(Double.parseDouble(text.substring(1)))) {
            return quantile(Double.parseDouble(text.substring(1)));
        }
        return Arrays.stream(Kind.values())
                .filter(kind ->
                        kind != Kind.QUANTILE && kind.name().replace("_", "").equals(text.replaceAll("[ _-]", "")))
                .findFirst()
                .map(Role::of)
                .orElseThrow(
                        () -> new BadInputException(
                                "There is no role " + Cells.quote(typed)
                                        + ". Use event, region, source, actual, forecast, sd, statistic, sample, as_of, sent, budget, on hand, received, item, ignore, or a quantile such as q0.9."));
    }

    /** Whether a quantile can have this probability. */
    public static boolean isLevel(double level) {
        return level >= LEAST_LEVEL && level <= 1 - LEAST_LEVEL;
    }

    /** The role in plain words. */
    public String label() {
        return switch (kind) {
            case EVENT -> "Event";
            case REGION -> "Region";
            case SOURCE -> "Source name";
            case ACTUAL -> "Actual";
            case FORECAST -> "Forecast";
            case SD -> "Spread (sd)";
            case QUANTILE -> Numbers.exact(Math.rint(level * 1e9) / 1e7) + "% quantile";
            case IGNORE -> "Not used";
            case STATISTIC -> "Level or statistic";
            case SAMPLE -> "Sample number";
            case SENT -> "Sent";
            case BUDGET -> "Budget";
            case AS_OF -> "Report date";
            case ON_HAND -> "On hand";
            case RECEIVED -> "Received";
            case ITEM -> "Item";
        };
    }

    /** Whether the column holds amounts, and not names. */
    public boolean isNumeric() {
        return switch (kind) {
            case ACTUAL, FORECAST, SD, QUANTILE, SENT, BUDGET, ON_HAND, RECEIVED -> true;
            case EVENT, REGION, SOURCE, STATISTIC, SAMPLE, AS_OF, ITEM, IGNORE -> false;
        };
    }
}
