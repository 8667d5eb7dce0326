package credence.io.records.hub;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a row of a hub holds. */
enum OutputType {
    QUANTILE,
    SAMPLE,
    MEDIAN,
    MEAN,
    CDF,
    PMF,
    UNKNOWN;

    private static final Map<String, OutputType> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Enum::name, type -> type));

    static OutputType of(String cell) {
        return BY_NAME.getOrDefault(cell.toUpperCase(Locale.ROOT), UNKNOWN);
    }

    /** The others hold probabilities. */
    boolean isAmount() {
        return this == QUANTILE || this == SAMPLE || this == MEDIAN || this == MEAN;
    }
}
