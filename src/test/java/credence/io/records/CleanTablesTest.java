package credence.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Table;
import credence.io.Xlsx;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table with nothing wrong keeps its sources, regions and events, though their names look like something else. */
class CleanTablesTest {
    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private final List<Notice> notices = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "region,Expert,Forecast",
        "region,Estimate,Model",
        "county,Hospital,State",
        "district,County,Drone",
        "health board,City,Drone",
        "region,Drone,Last season",
        "region,Drone,Median",
        "region,Mean,Median",
        "region,Drone,Season average",
        "region,Ensemble mean,Ensemble median",
        "region,Ensemble,Ensemble median"
    })
    void columnsOfWholeNumbersAreSourcesWhateverTheyAreCalled(String region, String first, String second)
            throws IOException {
        Records records = wide(String.join(",", "week", region, "actual", first, second), numbers(8));

        assertThat(records.sources()).containsExactly(first, second);
        assertThat(records.regions()).containsExactly("Coast", "Hills");
        assertThat(records.events()).extracting(Event::name).isEqualTo(numbers(8));
    }

    @Test
    void amountsUnderSeasonAreNoPartOfTheEvent() throws IOException {
        assertThat(wide("week,region,actual,Drone,Season", numbers(8)).events()).hasSize(8);
        assertThat(notices).anyMatch(notice -> notice.text().equals("Not used: column \"Season\"."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Coast,Hills,Lakes", "North,North East,North West"})
    void smallCountsThatAddUpByChanceLoseNoRegion(String names) throws IOException {
        List<String> regions = List.of(names.split(",", -1));
        for (int table = 0; table < 150; table++) {
            StringBuilder rows = new StringBuilder("event,region,actual,Drone\n");
            for (int event = 1; event <= 20; event++) {
                for (String region : regions) {
                    rows.append(event + "," + region + "," + Math.max(0, random.nextInt(5) - 2) + ",1\n");
                }
            }
            assertThat(read(rows.toString()).regions()).isEqualTo(regions);
        }
        assertThat(notices).noneMatch(notice -> notice.text().contains("total"));
    }

    @Test
    void numberedStatesAndModelsAreStillNames() throws IOException {
        Records records = read("""
                event,state,county,model,actual,mean
                1,41,Lake,1,100,104
                1,41,Lake,2,100,95
                1,41,Lake,3,100,99
                1,42,Lake,1,60,63
                1,42,Pine,1,30,33
                """);

        assertThat(records.regions()).containsExactly("41 Lake", "42 Lake", "42 Pine");
        assertThat(records.sources()).containsExactly("1", "2", "3");
    }

    @Test
    void rowsWhoseNamesMakeNoOneForecastAreSources() throws IOException {
        List<String> sources = List.of("GFS", "GFS max", "hub-mean", "hub-median");

        assertThat(stacked(sources, 8).sources()).isEqualTo(sources);
        assertThat(notices).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 150, 300})
    void aSpreadIsFoundHoweverFarDownItsRowsStart(int events) throws IOException {
        Records records = stacked(List.of("Drone", "Ranger", "Drone sd", "Ranger sd"), events);

        assertThat(records.sources()).containsExactly("Drone", "Ranger");
        assertThat(records.events().get(0).forecast(0, 1)).isEqualTo(new Normal(102, 104));
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-W02", "2024-W51", "2025-W02", "2025-W51"})
    void aMissingWeekMovesNoOtherToAnotherYear(String missing) throws IOException {
        List<String> weeks = IntStream.range(0, 104)
                .mapToObj(week -> (2024 + week / 52) + "-W" + (week % 52 < 9 ? "0" : "") + (week % 52 + 1))
                .filter(week -> !week.equals(missing))
                .toList();

        assertThat(events(weeks)).isEqualTo(weeks);
    }

    @Test
    void aWeekAfterAFullStopIsNoFraction() throws IOException {
        List<String> weeks = List.of("2026.1", "2026.2", "2026.9", "2026.10", "2026.11");
        List<String> fractions = List.of("2026.25", "2026.5", "2026.75");

        for (List<String> names : List.of(weeks, fractions)) {
            List<String> shuffled = new ArrayList<>(names);
            Collections.shuffle(shuffled, random);
            assertThat(events(shuffled)).isEqualTo(names);
        }
    }

    @Test
    void noTwoEventsGetOneName() throws IOException {
        assertThat(events(List.of("Storm [1]", "Storm [2]", "Flood*")))
                .containsExactly("Storm [1]", "Storm [2]", "Flood");
        assertThat(read("event,region,actual,Drone\nStorm,Coast,10,11\nStorm*,Hills,20,22\n")
                        .events())
                .extracting(Event::name)
                .containsExactly("Storm");
    }

    @Test
    void eachRegionMayHaveASheet() {
        Records records = workbook(sheet("Coast", 100), sheet("Hills", 40));

        assertThat(records.regions()).containsExactly("Coast", "Hills");
        assertThat(records.sources()).containsExactly("Drone", "Ranger");
        assertThat(records.events().get(1).actuals()).containsExactly(102, 42);
        assertThat(notices)
                .anyMatch(notice -> notice.text().contains("each as a region")
                        && !notice.actions().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"2025,2026,40", "Flu 24-25,Flu 25-26,40", "Sheet1,Sheet2,40", "Draft,Final,100"})
    void yearsAndVersionsAreNoRegions(String first, String second, int size) {
        assertThatThrownBy(() -> workbook(sheet(first, 100), sheet(second, size)))
                .hasMessageContaining("any of 2 sheets");
    }

    private static Table sheet(String name, int size) {
        return Table.of(
                name,
                List.of("week", "actual", "Drone", "Ranger"),
                6,
                row -> List.of(row + 1, size + row + 1, size + 3 * row, size - row));
    }

    private Records workbook(Table... sheets) {
        Path file = folder.resolve("table.xlsx");
        Xlsx.write(List.of(sheets), file, Progress.NONE);
        return TableImport.of(file, TableChoices.NONE, Progress.NONE, notices::add)
                .records();
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private List<String> events(List<String> names) throws IOException {
        return wide("event,region,actual,Drone,Ranger", names).events().stream()
                .map(Event::name)
                .toList();
    }

    private Records wide(String header, List<String> events) throws IOException {
        StringBuilder table = new StringBuilder(header + "\n");
        for (String event : events) {
            for (String region : List.of("Coast", "Hills")) {
                table.append(event + "," + region);
                random.ints(3, 100, 130).forEach(amount -> table.append("," + amount));
                table.append('\n');
            }
        }
        return read(table.toString());
    }

    /** All of one name's rows, and then all of the next's. */
    private Records stacked(List<String> names, int events) throws IOException {
        StringBuilder table = new StringBuilder("event,region,source,actual,value\n");
        for (int place = 0; place < names.size(); place++) {
            for (int event = 1; event <= events; event++) {
                table.append(event + ",Coast," + names.get(place) + "," + (100 + event) + "," + (100 + event + place)
                        + "\n");
            }
        }
        return read(table.toString());
    }

    private Records read(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), table);
        return TableImport.of(file, TableChoices.NONE, Progress.NONE, notices::add)
                .records();
    }
}
