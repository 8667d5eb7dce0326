package credence.scenario.ledger;

import java.time.OffsetDateTime;
import org.apache.commons.lang3.StringUtils;

/**
 * A recorded value that was changed.
 *
 * @param what such as "real demand"
 * @param place a region or a depot, or empty
 * @param before empty where there was no value
 * @param after likewise
 */
public record Correction(OffsetDateTime time, String event, String what, String place, String before, String after)
        implements HistoryItem {
    @Override
    public String describe() {
        return StringUtils.capitalize(what)
                + (place.isEmpty() ? "" : " in " + place)
                + (before.isEmpty()
                        ? " was entered late, as " + after
                        : after.isEmpty()
                                ? " was removed. It was " + before
                                : " was " + before + ", and is now " + after)
                + ".";
    }
}
