package credence.io.records;

import static credence.io.records.MadeUpSeason.plain;
import static credence.io.records.MadeUpSeason.range;
import static credence.io.records.MadeUpSeason.row;
import static credence.io.records.MadeUpSeason.tall;
import static credence.io.records.MadeUpSeason.wide;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.scenario.BadInputException;
import credence.scenario.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fast way through a table changes nothing: not a figure, a warning or an error. */
class RoutineRowsTest extends SeasonReading {
    /** Any replacement of a value sends every row the long way. */
    private static final TableChoices THE_LONG_WAY = TableChoices.NONE.withValue("no such cell", "1");

    private static final List<String> ODD_CELLS = List.of(
            "",
            "NA",
            "0",
            "-3",
            "1,5",
            "1.5",
            "1.234",
            "1,234",
            "12.",
            ".",
            " 7",
            "\"8\"",
            "\"9\" ",
            "\"a\"\"b\"",
            "\"x\ny\"",
            "<5",
            "Total",
            "AÇORES",
            "Actual",
            "Prophet",
            "2024-11-09",
            "45600",
            "1e3",
            "0.1234567890123456789",
            "12345678901234567",
            "4;5",
            "\n",
            "\r");

    @Test
    void oddCellsAnywhereAreReadAsInTheLongWay() throws IOException {
        List<String> tables = List.of(
                tall(
                        "date;region;source;actual;mean;sd;sent;budget;notes",
                        cell -> row(plain(cell), cell.mean() / 5.0, 40, 500, "")),
                tall(
                        "date;region;source;actual;q0.5;q0.1;q0.9",
                        cell -> row(
                                cell.date(),
                                '"' + cell.region() + '"',
                                cell.source(),
                                cell.actual(),
                                range(cell, 0.8))),
                wide());
        Random random = new Random(3);
        for (int round = 0; round < 240; round++) {
            List<String[]> rows = tables.get(round % tables.size())
                    .lines()
                    .limit(50)
                    .map(line -> line.split(";", -1))
                    .toList();
            for (int change = random.nextInt(3); change > 0; change--) {
                String[] cells = rows.get(1 + random.nextInt(rows.size() - 1));
                cells[random.nextInt(cells.length)] = ODD_CELLS.get(random.nextInt(ODD_CELLS.size()));
            }
            String table = rows.stream()
                    .map(cells -> String.join(";", cells))
                    .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));

            assertThat(result(table, TableChoices.NONE)).as(table).isEqualTo(result(table, THE_LONG_WAY));
        }
    }

    @Test
    void rowsThatCrossFromOneBlockToTheNextKeepTheirLineAndProgressIsReported() throws IOException {
        int rows = 40_000;
        String table = IntStream.range(0, rows)
                .mapToObj(place ->
                        row(place / 400, "R" + place / 4 % 100, "S" + place % 4, place / 4 % 97, place % 89 + ".5"))
                .collect(Collectors.joining("\r\n", "event;region;source;actual;mean\r\n", "\r\n"));
        List<Long> reports = new ArrayList<>();

        Records fast = RecordsFile.read(
                Files.writeString(folder.resolve("large.csv"), table),
                TableChoices.NONE,
                (done, total) -> reports.add(100 * done / total),
                warning -> {});

        assertThat(fast).isEqualTo(read(table, THE_LONG_WAY));
        assertThat(reports).isSorted().hasSizeGreaterThan(4).anyMatch(percent -> percent > 70);
        assertThatThrownBy(() -> read(table + "0;R0;S0;0;7\r\n")).hasMessageContaining("line 2 and line " + (rows + 2));
    }

    private Object result(String table, TableChoices choices) throws IOException {
        try {
            return List.of(read(table, choices), said());
        } catch (BadInputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }
}
