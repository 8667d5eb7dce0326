package credence.io.records;

import static credence.io.records.MadeUpSeason.OUTCOMES;
import static credence.io.records.MadeUpSeason.REGIONS;
import static credence.io.records.MadeUpSeason.SOURCES;
import static credence.io.records.MadeUpSeason.cells;
import static credence.io.records.MadeUpSeason.each;
import static credence.io.records.MadeUpSeason.keys;
import static credence.io.records.MadeUpSeason.plain;
import static credence.io.records.MadeUpSeason.row;
import static credence.io.records.MadeUpSeason.tall;
import static credence.io.records.MadeUpSeason.wide;
import static org.assertj.core.api.Assertions.assertThat;

import credence.io.records.MadeUpSeason.Cell;
import credence.scenario.Records;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are sources, which names are one, and which regions are totals. */
class TableNamesTest extends SeasonReading {
    private static Stream<Named<Function<Cell, Object>>> otherColumns() {
        return Stream.of(
                Named.of("Lat", cell -> 9.5 + cell.place()),
                Named.of("Site key", cell -> 101 + cell.place()),
                Named.of("X", cell -> 1 + 4 * cell.week() + cell.place()),
                Named.of("FY", cell -> cell.date().getYear()),
                Named.of("Wk#", Cell::isoWeek),
                Named.of("ARIMA - actual", cell -> cell.of("ARIMA").mean() - cell.demand()),
                Named.of("Occupancy", cell -> 70 + cell.week() + "%"),
                Named.of("Updated", Cell::date));
    }

    @Test
    void aColumnThatDoesNotBehaveLikeASourceIsLeftOutAndNamed() throws IOException {
        for (Named<Function<Cell, Object>> column : otherColumns().toList()) {
            assertSeason(read(wide(
                    "date;region;actual;" + column.getName(),
                    cell -> row(keys(cell), column.getPayload().apply(cell)))));
            assertSaid(column.getName(), "--column");
        }
    }

    @Test
    void oneWildOutcomeDoesNotMakeACodeLookLikeASource() throws IOException {
        Records records = read(wide(
                "date;region;actual;Site key",
                cell -> row(keys(cell) + (cell.week() == 3 && cell.place() == 0 ? "00" : ""), 101 + cell.place())));

        assertThat(records.sources()).isEqualTo(SOURCES);
    }

    @Test
    void aColumnThatWasLeftOutCanBeTakenBack() throws IOException {
        String table = wide("date;region;actual;Gut", cell -> row(keys(cell), 7));
        read(table);

        assertThat(read(table, press("Use Gut")).sources()).contains("Gut");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Code Red", "Last week", "Long-range model", "Low", "Reported by nurses"})
    void aSourceMayHaveAnyName(String name) throws IOException {
        assertThat(read(wide().replace("ARIMA", name)).sources()).contains(name);
        assertThat(said()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Açores|ACORES",
                "Bay Side|Ｂａｙ Ｓｉｄｅ",
                "Northfield|Northfield*",
                "Northfield|Northfield²",
                "Northfield|Northfield [note 3]"
            })
    void spellingsOfOneNameAreJoined(String name, String spelling) throws IOException {
        String table = tall(cell -> plain(cell).replace(name, cell.week() % 5 == 2 ? spelling : name));

        assertSeason(read(table));
        assertSaid("same region", spelling);
        assertThat(read(table, press("Keep them apart")).regions()).contains(name, spelling);
    }

    @Test
    void aLostLeadingZeroIsPutBack() throws IOException {
        Records records = read(tall(cell ->
                plain(cell).replace(cell.region(), (cell.source().equals("ARIMA") ? "" : "0") + (cell.place() + 1))));

        assertFigures(records);
        assertThat(records.regions()).containsExactly("01", "02", "03", "04");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Northfield County", "Northfeild", "NF"})
    void likelyTwinsAreOnlyJoinedIfAsked(String twin) throws IOException {
        String table =
                tall(cell -> cell.source().equals("ARIMA") ? plain(cell).replace("Northfield", twin) : plain(cell));

        assertThat(read(table).regions()).contains(twin);
        assertSaid("--same \"" + twin + "=Northfield\"");
        assertSeason(read(table, press("Join them")));
    }

    @Test
    void aSourceThatIsRenamedMidwayIsNoticed() throws IOException {
        String table = tall(cell -> cell.week() > 9 ? plain(cell).replace("ARIMA", "Nowcast") : plain(cell));
        read(table);

        assertSeason(read(table, press("Join them")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TOTAL", "All areas", "Portugal"})
    void aTotalIsLeftOut(String name) throws IOException {
        String table = wide() + sums(name, REGIONS);

        assertSeason(read(table));
        assertSaid(name, "total");
        assertThat(read(table, press("Keep totals")).regions()).contains(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"East subtotal|West Total", "East|West"})
    void subtotalsAreLeftOut(String first, String second) throws IOException {
        assertSeason(read(wide() + sums(first, REGIONS.subList(0, 2)) + sums(second, REGIONS.subList(2, 4))
                + sums("Country", REGIONS) + "Total;;1;2;3;4\n"));
        assertSaid(first, second);
    }

    @Test
    void regionsThatAddUpOnlyByKeepingTheirProportionsStay() throws IOException {
        Records records = read(wide(
                "date;region;actual;A;B;C",
                cell -> row(cell.date(), cell.region(), List.of(1, 2, 3, 6).get(cell.place()) * (50 + cell.week())),
                Cell::value));

        assertThat(records.regions()).isEqualTo(REGIONS);
    }

    @Test
    void aRegionThatIsRoughlyTheSizeOfItsNamesakesStays() throws IOException {
        assertThat(
                        read("event;region;actual;A\n1;North;100;90\n1;North East;45;50\n1;North West;60;55\n1;South;70;80\n")
                                .regions())
                .contains("North");
    }

    @Test
    void aTotalOfTheSourcesIsNoSource() throws IOException {
        assertSeason(read(tall(cell -> plain(cell)
                + (cell.source().equals("Prophet")
                        ? "\n" + row(cell.date(), cell.region(), "Total", cell.actual(), 3 * cell.mean())
                        : ""))));
    }

    @Test
    void twinsAreFoundInALargeTableToo() throws IOException {
        read(IntStream.range(0, 30_000)
                .mapToObj(line -> row(
                        line / 600,
                        line % 600 == 7 ? (line < 24_000 ? "Lakes" : "Lakes County") : "R" + line % 600,
                        line % 83,
                        line % 83))
                .collect(Collectors.joining("\n", "event;region;actual;A\n", "\n")));

        assertSaid("--same \"Lakes County=Lakes\"");
    }

    private static String sums(String name, List<String> parts) {
        return cells(List.of(OUTCOMES))
                .filter(cell -> cell.place() == 0)
                .map(cell -> row(
                                cell.date(),
                                name,
                                cell.actual().isEmpty()
                                        ? ""
                                        : parts.stream()
                                                .mapToInt(part -> new Cell(cell.week(), part, OUTCOMES).demand())
                                                .sum(),
                                each(
                                        SOURCES,
                                        source -> ""
                                                + parts.stream()
                                                        .mapToInt(part -> new Cell(cell.week(), part, source).mean())
                                                        .sum()))
                        + "\n")
                .collect(Collectors.joining());
    }
}
