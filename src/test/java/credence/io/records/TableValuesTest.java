package credence.io.records;

import static credence.io.records.MadeUpSeason.WEEKS;
import static credence.io.records.MadeUpSeason.keys;
import static credence.io.records.MadeUpSeason.plain;
import static credence.io.records.MadeUpSeason.row;
import static credence.io.records.MadeUpSeason.tall;
import static credence.io.records.MadeUpSeason.wide;
import static credence.io.records.MadeUpSeason.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import credence.io.records.MadeUpSeason.Cell;
import credence.scenario.Records;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that stand for none, and values that are unlikely to be meant. */
class TableValuesTest extends SeasonReading {
    @ParameterizedTest
    @ValueSource(strings = {"<5", "..", "*", "-4", "[c]", "Suppressed (<5)", "1 to 4", "#DIV/0!"})
    void aWithheldOrRevisedOutcomeIsUnknown(String written) throws IOException {
        String table = withOutcome(written);

        assertThat(read(table).events().get(4).actual(0)).isNaN();
        assertThat(said()).singleElement().asString().contains(written, "line 18");
        assertThat(read(table, press("Read as 0")).events().get(4).actual(0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9999", "999", "7777"})
    void aSentinelIsWarnedOfAndKept(String written) throws IOException {
        String table = withOutcome(written);

        assertThat(read(table).events().get(4).actual(0)).isEqualTo(Double.parseDouble(written));
        assertSaid(written, "Açores", "2024-11-30");
        assertThat(read(table, press("Read as not known")).events().get(4).actual(0))
                .isNaN();
    }

    @Test
    void zerosInAnEventStillToComeAreWarnedOf() throws IOException {
        read(wide("date;region;actual", cell -> keys(cell) + (cell.actual().isEmpty() ? "0" : "")));

        assertSaid("Every outcome is 0", "2025-03-01");
    }

    @Test
    void aForecastFarFromTheOthersIsWarnedOf() throws IOException {
        read(tall(cell -> plain(cell) + (cell.equals(new Cell(WEEKS - 1, "Açores", "Prophet")) ? "00" : "")));

        assertSaid("Far from", "Prophet", "2025-03-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n/a", "#REF!"})
    void aSourceWithNoUsableValueIsNamed(String written) throws IOException {
        Records records = read(wide("date;region;actual;Radar", cell -> row(keys(cell), written)));

        assertSeason(records);
        assertSaid("Radar");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoZero() throws IOException {
        Records records =
                read(workbook(folder.resolve("book.xlsx"), "Data", withOutcome("=SUM(D2:D3)")), TableChoices.NONE);

        assertThat(records.events().get(4).actual(0)).isNaN();
        assertSaid("formula", "row 18");
    }

    @Test
    void theOtherValuesOfAColumnSettleAThousandsMark() throws IOException {
        String table = withOutcome("1,040");

        assertThat(read(table).events().get(4).actual(0)).isEqualTo(1040);
        assertThat(read(table, press("Read as 1.04")).events().get(4).actual(0)).isEqualTo(1.04);
    }

    private static String withOutcome(String written) {
        return wide(
                "date;region;actual",
                cell -> cell.week() == 4 && cell.place() == 0 ? row(cell.date(), cell.region(), written) : keys(cell));
    }
}
