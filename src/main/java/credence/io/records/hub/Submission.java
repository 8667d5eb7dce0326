package credence.io.records.hub;

import credence.forecast.Forecast;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One model's forecast for one location.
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
        Forecast forecast,
        OutputRows.Basis basis) {
    String fileName() {
        return String.valueOf(file.getFileName());
    }

    long lead() {
        return daysBetween(reference, date);
    }

    /** The days from the reference date to the target date, or 0 if either is unknown. */
    static long daysBetween(@Nullable LocalDate reference, @Nullable LocalDate date) {
        return reference == null || date == null ? 0 : ChronoUnit.DAYS.between(reference, date);
    }

    Submission on(@Nullable LocalDate target) {
        return new Submission(file, source, code, reference, target, forecast, basis);
    }
}
