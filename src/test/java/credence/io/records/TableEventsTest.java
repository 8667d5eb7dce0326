package credence.io.records;

import static credence.io.records.MadeUpSeason.row;
import static credence.io.records.MadeUpSeason.tall;
import static org.assertj.core.api.Assertions.assertThat;

import credence.io.records.MadeUpSeason.Cell;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events come out in their true order, however they are named and however the rows are sorted. */
class TableEventsTest extends SeasonReading {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "epiweek|w|en-GB",
                "Reporting week|w|en-GB",
                "KW|'KW' w|de-DE",
                "epiweek|YYYYww|en-GB",
                "period|YYYY'SunW'w|en-GB",
                "week|'W'ww/YY|en-GB",
                "epiyear;epiweek|YYYY;w|en-GB",
                "week;year|w;YYYY|en-GB",
                "Year;Week of the year|YYYY'.0';w'.0'|en-GB",
                "season;week|'2024/25';w|en-GB",
                "season;week|'24/25';w|en-GB",
                "Year;Month;Day|yyyy;MMMM;d|en-GB",
                "date|d MMMM yyyy|id",
                "date|d. MMMM yyyy|cs",
                "date|d MMM yyyy|fr",
                "week|'Week ending' dd/MM/yyyy|en-GB"
            })
    void weeksRunOverNewYear(String header, String form, String language) throws IOException {
        DateTimeFormatter name = DateTimeFormatter.ofPattern(form, Locale.forLanguageTag(language));

        assertSeason(read(shuffled(named(header, cell -> name.format(cell.date())))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MMMM 'de' yyyy|es", "yyyy'年'M'月'|ja", "yyyy'M'MM|en", "MMM-yy|en"})
    void monthsAreInOrder(String form, String language) throws IOException {
        DateTimeFormatter name = DateTimeFormatter.ofPattern(form, Locale.forLanguageTag(language));

        assertSeason(read(shuffled(
                named("month", cell -> name.format(LocalDate.of(2024, 6, 1).plusMonths(cell.week()))))));
    }

    @Test
    void aFirstWeekThatStartsInDecemberHasTheOldYear() throws IOException {
        assertSeason(read(
                named("year;week", cell -> row(cell.date().minusDays(5).getYear(), cell.isoWeek()))));
        assertSaid("2024-1", "2025-1");
    }

    @Test
    void weeksCanBeSortedAsWritten() throws IOException {
        String table = named("week", cell -> "" + cell.isoWeek());
        read(table);

        assertThat(read(table, press("Sort as written")).events().get(0).name()).isEqualTo("1");
    }

    @Test
    void anHourThatComesTwiceIsTwoEvents() throws IOException {
        assertSeason(read(shuffled(named(
                "time",
                cell -> Instant.parse("2025-11-02T00:00:00Z")
                        .plusSeconds(3600L * cell.week())
                        .atZone(ZoneId.of("America/New_York"))
                        .toOffsetDateTime()
                        .toString()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-01-04", "2025-01-06", "2052-01-04"})
    void aDateThatBreaksTheRhythmIsNamed(String stray) throws IOException {
        read(named("date", cell -> cell.week() == 9 ? stray : cell.date().toString()));

        assertSaid("7 days apart", stray);
    }

    @Test
    void januaryWithTheOldYearCanBeCorrected() throws IOException {
        String table =
                named("date", cell -> "" + cell.date().minusYears(cell.week() == 9 || cell.week() == 10 ? 1 : 0));
        read(table);

        assertSeason(read(table, press("Correct")));
    }

    @Test
    void aSourceWhoseDatesAreADayOffIsNamedAndCanBeMoved() throws IOException {
        String table =
                named("date", cell -> "" + cell.date().plusDays(cell.source().equals("ARIMA") ? 1 : 0));
        read(table);

        assertSaid("ARIMA", "1 day after");
        assertSeason(read(table, press("Use the others' dates")));
    }

    private static String named(String header, Function<Cell, String> event) {
        return tall(
                header + ";region;source;actual;mean",
                cell -> row(event.apply(cell), cell.region(), cell.source(), cell.actual(), cell.mean()));
    }

    private static String shuffled(String table) {
        List<String> lines = new ArrayList<>(table.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        return String.join("\n", lines);
    }
}
