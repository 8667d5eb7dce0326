package credence.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table leaves open or gets wrong is never passed over in silence. In the rows here, | ends a line. */
class TableDoubtsTest {
    private static final String WIDE = "event;region;actual;A|";
    private static final String LONG = "event,region,source,actual,mean,sd|";

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"1,234 1234 1.234", "1.234 1.234 1234"})
    void aLoneMarkBeforeThreeDigitsIsADoubt(String written, double withPoint, double withComma) throws IOException {
        Path file = write(WIDE + "1;North;" + written + ";950");

        assertDoubt(file, Question.DECIMAL_MARK, "line 2", written, "--decimal-mark point", "--decimal-mark comma");
        assertThat(answered(file, Question.DECIMAL_MARK, "point")
                        .events()
                        .get(0)
                        .actual(0))
                .isEqualTo(withPoint);
        assertThat(answered(file, Question.DECIMAL_MARK, "comma")
                        .events()
                        .get(0)
                        .actual(0))
                .isEqualTo(withComma);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"9.5 1234", "9,5 1.234", "1,000,000 1234"})
    void aClueFarBelowSettlesTheMark(String clue, double expected) throws IOException {
        String between =
                IntStream.range(2, 500).mapToObj(event -> event + ";North;5;5|").collect(Collectors.joining());

        assertThat(read(write(WIDE + "1;North;1,234;950|" + between + "500;North;5;" + clue))
                        .events()
                        .get(0)
                        .actual(0))
                .isEqualTo(expected);
    }

    @Test
    void betweenCommasAPointIsDecimalUnlessItsColumnLooksLikeThousands() throws IOException {
        assertThat(read(write(LONG + "1,N,A,950,1.234,1|2,N,A,9,2.345,1"))
                        .events()
                        .get(0)
                        .forecast(0, 0))
                .isEqualTo(new Normal(1.234, 1));
        assertDoubt(write(LONG + "1,N,A,9,1.234,1|2,N,A,9,950,1"), Question.DECIMAL_MARK, "1.234");
        assertDoubt(write(LONG + "1,N,A,9,11.200,1|2,N,A,9,95,1"), Question.DECIMAL_MARK, "11.200");
    }

    @Test
    void cluesThatContradictEachOtherSettleNothing() throws IOException {
        assertDoubt(write(WIDE + "1;North;1,234;9.5|2;North;5;9,5"), Question.DECIMAL_MARK, "1,234");
    }

    @Test
    void aDateThatCouldBeTwoDaysIsADoubt() throws IOException {
        Path file = write(WIDE + "03/04/2026;North;1;1|04/03/2026;North;2;2");

        assertDoubt(file, Question.DATE_ORDER, "3 April 2026", "4 March 2026", "--date-order dmy");
        assertThat(answered(file, Question.DATE_ORDER, "dmy").events())
                .extracting(event -> event.actual(0))
                .containsExactly(2.0, 1.0);
        assertThat(answered(file, Question.DATE_ORDER, "mdy").events())
                .extracting(event -> event.actual(0))
                .containsExactly(1.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, Łódź",
        "windows-1251, Москва",
        "windows-1253, Αθήνα",
        "windows-31j, 東京都",
        "GBK, 北京市",
        "IBM850, Zürich"
    })
    void aCodePageIsADoubtThatOffersTheRightName(String encoding, String name) throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.csv"), "event,region,actual,A\n1," + name + ",1,1\n", Charset.forName(encoding));

        assertDoubt(file, Question.ENCODING, "line 2", "--encoding " + encoding + " (" + name + ")");
        assertThat(answered(file, Question.ENCODING, encoding).regions()).containsExactly(name);
    }

    @Test
    void twoSheetsOfRecordsAreADoubt() throws IOException {
        Path file = new MadeUpTable().writeWorkbook(folder.resolve("two.xlsx"), "Last year", "Now");

        assertDoubt(file, Question.SHEET, "--sheet \"Last year\" or --sheet Now");
        assertThat(answered(file, Question.SHEET, "now").events()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "10 9 100, 9 10 100",
        "Oak Ash Elm, Oak Ash Elm",
        "2026-W02 2025-W52 2026-W10, 2025-W52 2026-W02 2026-W10",
        "46120 46119 46118, 46118 46119 46120"
    })
    void eventsAreSortedOnlyIfTheyAreDatesOrNumbers(String given, String expected) throws IOException {
        assertThat(read(write(WIDE + given.replace(" ", ";North;1;1|") + ";North;1;1"))
                        .events())
                .extracting(Event::name)
                .containsExactly(expected.split(" "));
    }

    @Test
    void nothingMissingBecomesZeroAndZeroIsNotMissing() throws IOException {
        Records records = read(write(LONG + "1,6,A,0,0,0|1,06,A,,50,|1,NA,A,NA,NA,3"));
        Event event = records.events().get(0);

        assertThat(records.regions()).containsExactly("06", "6", "NA");
        assertThat(event.actuals()).containsExactly(Double.NaN, 0, Double.NaN);
        assertThat(IntStream.range(0, 3).mapToObj(region -> event.forecast(region, 0)))
                .containsExactly(Normal.point(50), new Normal(0, 0), null);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("10% of its value"))
                .hasSize(1);
    }

    @Test
    void quantilesMayGoDownByRoundingOnly() throws IOException {
        String header = "event,region,source,actual,q0.25,q0.5,q0.75|";

        assertThat(read(write(header + "1,N,A,5,4.01,4.00,6"))
                        .events()
                        .get(0)
                        .forecast(0, 0)
                        .median())
                .isCloseTo(4.01, within(1e-9));
        Path falling = write(header + "1,N,A,5,5,4,6");
        assertThatThrownBy(() -> read(falling)).hasMessageContainingAll("line 2", "from 5 at q0.25 to 4 at q0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            1,N,A,5,4,1|1,N,B,6,4,1     ! line 2 and line 3 ! 5 against 6
            1,N,A,5,4,1|1,N,A,5,7,1     ! line 2 and line 3 ! the forecast of "A"
            1,N,A,5,4,1|1.0,N,A,5,7,1   ! line 2 and line 3 ! the forecast of "A"
            1,N,A,5,4,-1                ! column "sd"       ! is negative
            1,N,A,5,about 4,1           ! column "mean"     ! "about 4" is not a number
            1,N,A,5,40%,1               ! column "mean"     ! "40%" is not a number
            1,N,A,5,1e999,1             ! column "mean"     ! past the limit
            1,N,A,5,4,5,1               ! line 2            ! the header has only 6
            1,,A,5,4,1                  ! column "region"   ! the cell is empty
            1,"N,A,5,4,1|2,N,A,5,4,1    ! line 2            ! never closes
            1,N,A,5,4,1|2;N;A;5;4;1     ! line 3            ! all in one cell
            2026-02-30,N,A,5,4,1        ! line 2            ! is no date
            """)
    void anErrorNamesTheFileThePlaceAndTheFault(String rows, String place, String fault) throws IOException {
        Path file = write(LONG + rows);

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), place, fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            1,North,A,5,4,1|1,NORTH,A,9,8,1         ! read as different regions
            1,N,A,-5,4,1                            ! "-5" was read as missing
            1,N,A,5,4,1|2,N,A,5                     ! Fewer cells than the header
            1,N,A,5,4,1|2,N,A,5,1,200,|3,N,A,5,4,1  ! a separator may have split a value: 1 row (line 3)
            1,N,A,5,4,1|2,N,A,-,4,1                 ! was read as missing
            2,N,A,5,4,1|1,N,A,5,4,1|x,N,A,5,4,1     ! were not sorted
            1,N,A,5,4,1|1,Total,A,5,4,1             ! looks like the total
            """)
    void whatMayBeAMistakeIsWarnedOf(String rows, String warning) throws IOException {
        read(write(LONG + rows));

        assertThat(warnings).anyMatch(each -> each.contains(warning));
    }

    private void assertDoubt(Path file, Question question, String... parts) {
        assertThatThrownBy(() -> read(file))
                .hasMessageContainingAll(parts)
                .satisfies(error ->
                        assertThat(Doubt.behind(error).map(Doubt::question)).contains(question));
    }

    private Path write(String lines) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), lines.replace('|', '\n'));
    }

    private Records read(Path file) {
        return RecordsFile.read(file, TableChoices.NONE, Progress.NONE, warnings::add);
    }

    private Records answered(Path file, Question question, String answer) {
        return RecordsFile.read(file, TableChoices.NONE.with(question, answer), Progress.NONE, warnings::add);
    }
}
