package credence.io.records;

import static credence.io.records.MadeUpSeason.OUTCOMES;
import static credence.io.records.MadeUpSeason.SOURCES;
import static credence.io.records.MadeUpSeason.cells;
import static credence.io.records.MadeUpSeason.each;
import static credence.io.records.MadeUpSeason.eventsAcross;
import static credence.io.records.MadeUpSeason.keys;
import static credence.io.records.MadeUpSeason.outcomeRows;
import static credence.io.records.MadeUpSeason.plain;
import static credence.io.records.MadeUpSeason.quantileRows;
import static credence.io.records.MadeUpSeason.range;
import static credence.io.records.MadeUpSeason.regionsAcross;
import static credence.io.records.MadeUpSeason.row;
import static credence.io.records.MadeUpSeason.sampleRows;
import static credence.io.records.MadeUpSeason.tall;
import static credence.io.records.MadeUpSeason.twoRowHeader;
import static credence.io.records.MadeUpSeason.wide;
import static credence.io.records.MadeUpSeason.workbook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.io.Csv;
import credence.io.records.MadeUpSeason.Cell;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each layout gives the figures that it was made from. */
class TableLayoutsTest extends SeasonReading {
    @Test
    void theCleanLayoutsGetNoWarning() throws IOException {
        for (String table : List.of(tall(MadeUpSeason::plain), wide())) {
            assertSeason(read(table));
            assertThat(said()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd", "dd/MM/yyyy", "'X'yyyy.MM.dd", "'Week' w", "w"})
    void eventsRunAcross(String form) throws IOException {
        assertSeason(read(eventsAcross(cell -> cell.date().format(DateTimeFormatter.ofPattern(form, Locale.UK)))));
    }

    @Test
    void regionsRunAcross() throws IOException {
        assertSeason(read(regionsAcross()));
    }

    @Test
    void aHeaderHasTwoRows() throws IOException {
        assertSeasonWithSpreads(read(twoRowHeader()));
        assertSaid("line 1 to line 2");
        assertSeasonWithSpreads(
                read(workbook(folder.resolve("book.xlsx"), "Data", "Beds\n" + twoRowHeader()), TableChoices.NONE));
    }

    @Test
    void aMergedCellStandsForThoseBelowIt() throws IOException {
        String table = wide(
                "date;region;actual", cell -> row(cell.place() == 0 ? cell.date() : "", cell.region(), cell.actual()));

        assertSeason(read(workbook(folder.resolve("book.xlsx"), "Data", table), TableChoices.NONE));
        assertSeason(read(table));
        TableChoices reversed = press("Leave them empty");
        assertThatThrownBy(() -> read(table, reversed)).hasMessageContainingAll("line 3", "empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";;beds;beds;beds;beds",
                ";;-;-;-;-",
                "yyyy-mm-dd;name;(count);(count);(count);(count)",
                "#date+week;#adm2 +name;#affected;#x_a;#x_b;#x_c"
            })
    void aRowOfUnitsOrTagsIsSkipped(String second) throws IOException {
        assertSeason(read(wide().replaceFirst("\n", "\n" + second + "\n")));
        assertSaid("Skipped", "line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@;@ low;@ high|0.8",
                "@;Lower @;Upper @|0.8",
                "@;@-lo-95;@-hi-95|0.95",
                "@;@-q-10;@-q-90|0.8",
                "@_q50;@_q05;@_q95|0.9",
                "@;@ lower_2.5;@ upper_97.5|0.95",
                "@ best;@ min;@ max|0.8",
                "@;low;high|0.8",
                "@;@ bas;@ haut|0.8",
                "@;@_l95;@_u95|0.95",
                "@;@_5;@_95|0.9"
            })
    void aRangeStandsBesideEachSource(String headers, double share) throws IOException {
        assertSeasonWithSpreads(read(wide(
                "date;region;actual;" + each(SOURCES, source -> headers.replace("@", source)),
                MadeUpSeason::keys,
                cell -> range(cell, share))));
    }

    @Test
    void aRangeIsFoundByItsValuesUnderADecimalCommaToo() throws IOException {
        assertSeasonWithSpreads(read(wide(
                "date;region;actual;" + each(SOURCES, source -> row(source, source + " von", source + " bis")),
                MadeUpSeason::keys,
                cell -> range(cell, 0.8).replace('.', ',') + (cell.week() % 2 == 0 ? "0" : ""))));
    }

    @Test
    void theWidthOfARangeCanBeChanged() throws IOException {
        String table = wide(
                "date;region;actual;" + each(SOURCES, source -> row(source, source + " low", source + " high")),
                MadeUpSeason::keys,
                cell -> range(cell, 0.95));
        read(table);

        assertSaid("ARIMA low", "80%");
        assertSeasonWithSpreads(read(table, press("95%")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@_se", "sd_@", "@ (std dev)", "@ +/-", "sd"})
    void aSpreadStandsBesideEachSource(String header) throws IOException {
        assertSeasonWithSpreads(read(wide(
                "date;region;actual;" + each(SOURCES, source -> row(source, header.replace("@", source))),
                MadeUpSeason::keys,
                cell -> row(cell.mean(), cell.mean() / 5.0))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date;region;model;actual;forecast;lower_80;upper_80|0.8",
                "ds;unique_id;model;y;yhat;yhat_lower;yhat_upper|0.8",
                "Date;Region;Model;Actual;Point Forecast;Lo 95;Hi 95|0.95",
                ".index;id;.model_desc;.actual;.value;.conf_lo;.conf_hi|0.95",
                "timestamp;item_id;model;target;mean;0.1;0.9|0.8",
                "Fecha;Provincia;Modelo;Observado;Pronóstico;Inferior;Superior|0.8",
                "Week of;Health board;Forecast source;Actual admissions;Forecast;Lower bound;Upper bound|0.8"
            })
    void theHeadersOfPackagesAndPeopleAreKnown(String header, double share) throws IOException {
        assertSeasonWithSpreads(read(tall(
                header, cell -> row(cell.date(), cell.region(), cell.source(), cell.actual(), range(cell, share)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quantile_level;predicted|0.1 0.5 0.9",
                "percentile;forecast|10 50 90",
                "stat;value|p10 p50 p90",
                "scenario;value|Low Central High"
            })
    void eachQuantileHasARow(String header, String levels) throws IOException {
        assertSeasonWithSpreads(read(quantileRows(header, List.of(levels.split(" ")))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample_id", ".draw", "iteration"})
    void eachSampleHasARow(String column) throws IOException {
        Records records = read(sampleRows(column));

        assertSeason(records);
        assertSaid(column, "samples");
        assertThat(forecast(records, new Cell(0, "Açores", "ARIMA")).statesSpread())
                .isTrue();
    }

    @Test
    void lowAndHighAreNoQuantilesWhereEachForecastHasOneRow() throws IOException {
        assertSeason(read(tall(
                "event;region;source;actual;mean;level",
                cell -> row(plain(cell), cell.week() % 2 == 0 ? "Low" : "High"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Observed", "ground_truth", "Outturn"})
    void outcomesAreASourcesRows(String name) throws IOException {
        assertSeason(read(outcomeRows(name)));
        assertSaid(name, "outcomes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Data|Observed", "Actuals|value", "Outcomes|Beds", "Sheet2|cases"})
    void outcomesAreOnAnotherSheet(String sheet, String column) throws IOException {
        String outcomes = cells(List.of(OUTCOMES))
                .map(MadeUpSeason::keys)
                .collect(Collectors.joining("\n", "date;region;" + column + "\n", ""));
        String forecasts =
                tall("date;region;model;forecast", cell -> row(cell.date(), cell.region(), cell.source(), cell.mean()));

        assertSeason(read(
                workbook(folder.resolve("book.xlsx"), "Read me", "Made up", sheet, outcomes, "Forecasts", forecasts),
                TableChoices.NONE));
        assertSaid("Read together", sheet);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"state;county", "admin1;admin2", "Governorate;District", "Division;Upazila", "ADM1_EN;ADM2_EN"})
    void aRegionIsInTwoColumns(String columns) throws IOException {
        Records records = read(wide(
                "date;" + columns + ";actual",
                cell -> row(
                        cell.date(),
                        cell.place() < 2 ? "North" : "South",
                        cell.place() % 2 == 0 ? "Central" : "Lake",
                        cell.actual())));

        assertFigures(records);
        assertThat(records.regions()).containsExactly("North Central", "North Lake", "South Central", "South Lake");
    }

    @Test
    void aStateMayBeMergedOverItsCountiesOrHaveARowOfItsOwn() throws IOException {
        assertFigures(read(wide(
                "date;state;county;actual",
                cell -> row(
                        cell.place() == 0 ? cell.date() : "",
                        List.of("North", "", "South", "").get(cell.place()),
                        cell.place() % 2 == 0 ? "Central" : "Lake",
                        cell.actual()))));

        assertThat(
                        read("event;state;county;actual;A\n1;N;a;5;6\n1;N;b;7;6\n1;N;;12;12\n1;S;a;3;4\n1;S;b;1;2\n1;S;;4;6\n")
                                .regions())
                .containsExactly("N a", "N b", "S a", "S b");
    }

    @Test
    void aHeaderThatComesAgainInAnotherOrderIsFollowed() throws IOException {
        assertSeason(read(tall(cell -> cell.week() < 9
                ? plain(cell)
                : (cell.equals(new Cell(9, "Açores", "ARIMA")) ? "event;region;source;mean;actual\n" : "")
                        + row(cell.date(), cell.region(), cell.source(), cell.mean(), cell.actual()))));
        assertSaid("header", "line 110");
    }

    @Test
    void aColumnThatDividesTheForecastsIsNamedAndCanBeChosenFrom() throws IOException {
        String table = tall(
                "event;region;source;actual;mean;horizon",
                cell -> row(plain(cell), 0) + "\n" + row(plain(cell) + "9", 1));

        assertThatThrownBy(() -> read(table))
                .hasMessageContaining("--where \"horizon=0\"")
                .isInstanceOfSatisfying(BadInputException.class, error -> notices.add(Refusal.behind(error)));
        assertSeason(read(table, press("Only horizon 0")));
        assertThatThrownBy(() -> read(table, TableChoices.NONE.withWhere("horizon", "4")))
                .hasMessageContaining("No row has \"4\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sent;budget", "Boats sent;Weekly budget", "Delivered;Budget"})
    void whatWasSentAndTheBudgetAreKeptAndWrittenBack(String columns) throws IOException {
        Records records = read(
                wide("date;region;actual;" + columns, cell -> row(keys(cell), cell.demand() + 3, 900 + cell.week())));

        assertSeason(records);
        assertThat(records.ledger().records().get(5).item().supply().budget()).isEqualTo(905);
        assertThat(records.ledger().records().get(5).item().sent(1))
                .isEqualTo(new Cell(5, "Bay Side", OUTCOMES).demand() + 3);
        Path copy = folder.resolve("copy.csv");
        Csv.write(RecordsTables.of(records), copy);
        assertThat(read(copy, TableChoices.NONE)).isEqualTo(records);
    }
}
