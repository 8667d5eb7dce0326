package credence.io.records;

import credence.forecast.Forecast;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One model's quantile forecast for one location.
 *
 * @param code the location, without leading zeros
 * @param date the target date, or null if the file gives none
 */
record Submission(
        Path file,
        String source,
        String code,
        @Nullable LocalDate reference,
        @Nullable LocalDate date,
        Forecast forecast) {
    String fileName() {
        return String.valueOf(file.getFileName());
    }
}
