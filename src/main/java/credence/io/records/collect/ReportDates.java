package credence.io.records.collect;

import credence.io.records.Notice;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.ledger.Reports;
import credence.time.Dates;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The dates of a table's reports, which can be read only once all of them are known. Internal. */
public final class ReportDates {
    /** Stands for the date of a value that had none, and that a dated report has replaced. */
    public static final String ALL_ALONG = "all along";

    private record Written(String text, int row) {}

    private final Map<String, Written> written = new LinkedHashMap<>();

    ReportDates() {}

    /** Whether a cell has the shape of a report's date. */
    public static boolean isDate(String cell) {
        return cell.equalsIgnoreCase(ALL_ALONG) || Dates.parts(spelled(cell)).isPresent();
    }

    /** The same text, held once however many rows have it. */
    String note(String cell, int row) {
        return written.computeIfAbsent(cell, first -> new Written(cell, row)).text;
    }

    /** @param events their names, which may show the order of day and month where the reports' dates do not */
    Map<String, LocalDateTime> read(List<String> events, IntFunction<String> places, TableChoices choices) {
        Map<String, LocalDateTime> read = new HashMap<>();
        List<Written> dated = new ArrayList<>();
        for (Written date : written.values()) {
            if (!isDate(date.text)) {
                throw Notice.of(
                                places.apply(date.row) + ": " + Cells.quote(date.text)
                                        + " is no date of a report. Write one such as 2026-04-03, or leave it empty for a correction.")
                        .withOption("If the column dates no outcomes, use --column NAME=ignore.")
                        .refusal();
            }
            if (date.text.equalsIgnoreCase(ALL_ALONG)) {
                read.put(date.text, Reports.ALL_ALONG);
            } else {
                dated.add(date);
            }
        }
        if (dated.isEmpty()) {
            return read;
        }
        List<String> own = dated.stream().map(date -> spelled(date.text)).toList();
        Function<List<String>, List<LocalDateTime>> reading = names -> new DateColumn(
                        "report's date", names, place -> places.apply(dated.get(Math.min(place, dated.size() - 1)).row))
                .read(choices);
        List<LocalDateTime> moments;
        try {
            moments = reading.apply(Stream.concat(
                            own.stream(),
                            events.stream().filter(name -> Dates.parts(name).isPresent()))
                    .toList());
        } catch (BadInputException unsettled) {
            moments = reading.apply(own);
        }
        for (int place = 0; place < dated.size(); place++) {
            read.put(dated.get(place).text, moments.get(place));
        }
        return read;
    }

    private static String spelled(String cell) {
        return Dates.ofSerial(cell).orElse(cell);
    }
}
