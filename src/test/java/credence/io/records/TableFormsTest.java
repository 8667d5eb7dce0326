package credence.io.records;

import static credence.io.records.MadeUpTable.ACTUAL;
import static credence.io.records.MadeUpTable.EVENT;
import static credence.io.records.MadeUpTable.MEAN;
import static credence.io.records.MadeUpTable.SD;
import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.io.Csv;
import credence.io.Xlsx;
import credence.scenario.Records;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table as people save it gives the same records, and so the same plans, as the clean one. */
class TableFormsTest {
    @TempDir
    private Path folder;

    private final MadeUpTable table = new MadeUpTable();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void theCleanTableIsReadAsWritten() throws IOException {
        Records records = read(table.write(folder.resolve("clean.csv")));

        assertThat(warnings).isEmpty();
        assertThat(records.regions()).containsExactly("06", "São Paulo", "Zürich");
        assertThat(records.sources()).containsExactly("Drone", "Météo");
        assertThat(records.events()).hasSize(6);
        for (int place = 0; place < table.body().size(); place++) {
            List<String> row = table.body().get(place);
            Event event = records.events().get(place / 6);
            assertThat(event.name()).isEqualTo(row.get(EVENT));
            assertThat(Double.valueOf(event.actual(place / 2 % 3)))
                    .isEqualTo(Double.valueOf(row.get(ACTUAL).isEmpty() ? "NaN" : row.get(ACTUAL)));
            assertThat(event.forecast(place / 2 % 3, place % 2))
                    .isEqualTo(
                            row.get(MEAN).isEmpty()
                                    ? null
                                    : new Normal(Double.parseDouble(row.get(MEAN)), Double.parseDouble(row.get(SD))));
        }
    }

    static Stream<Named<Consumer<MadeUpTable>>> encodings() {
        return Stream.of(
                Named.of("BOM", table -> table.above = "\uFEFF"),
                Named.of("UTF-16 big-endian with a mark", table -> table.charset = StandardCharsets.UTF_16),
                Named.of("UTF-16 with no mark", table -> table.charset = StandardCharsets.UTF_16LE),
                Named.of("Excel's Unicode text", table -> {
                    table.charset = StandardCharsets.UTF_16LE;
                    table.above = "\uFEFF";
                    table.separator = "\t";
                    table.lineEnd = "\r\n";
                }),
                Named.of("Windows-1252", table -> table.charset = Charset.forName("windows-1252")),
                Named.of(
                        "accents as separate marks",
                        table -> table.dress =
                                cell -> java.text.Normalizer.normalize(cell, java.text.Normalizer.Form.NFD)));
    }

    static Stream<Named<Consumer<MadeUpTable>>> shapes() {
        return Stream.of(
                Named.of("semicolons", table -> table.separator = ";"),
                Named.of("tabs", table -> table.separator = "\t"),
                Named.of("sep=", table -> {
                    table.above = "\uFEFFsep=~\r\n";
                    table.separator = "~";
                }),
                Named.of("CRLF", table -> table.lineEnd = "\r\n"),
                Named.of("CR", table -> table.lineEnd = "\r"),
                Named.of("quotes", table -> table.dress = cell -> '"' + cell + '"'),
                Named.of("padding", table -> table.dress = cell -> "  " + cell + "\u00A0 "),
                Named.of("padding around quotes", table -> table.dress = cell -> " \"" + cell + "\" "),
                Named.of(
                        "codes guarded from Excel",
                        table -> table.dress = cell -> cell.equals("06") ? "=\"06\"" : cell),
                Named.of("blank rows", table -> table.lineEnd = "\n\n  \n,,,,,\n"),
                Named.of("a separator at each row's end", table -> table.lineEnd = ",\n"),
                Named.of(
                        "a title",
                        table -> table.above = "Forecasts by region, week and source\nExported,2026-04-01\n\n"),
                Named.of("a note below", table -> table.rows.add(List.of("Source: made up"))),
                Named.of("a repeated header", table -> table.rows.add(19, table.rows.get(0))),
                Named.of("a repeated row", table -> table.rows.add(table.rows.get(3))),
                Named.of("row order", table -> Collections.shuffle(table.body(), new Random(1))),
                Named.of("column order", table -> table.rows.forEach(Collections::reverse)),
                Named.of("a column of notes", table -> table.rows.forEach(row -> row.add(0, "notes"))),
                Named.of("letter case", table -> table.header("EVENT", "Region", "SOURCE", "Actual", "Mean", "SD")),
                Named.of("synonyms", table -> table.header("date", "location", "model", "observed", "forecast", "std")),
                Named.of(
                        "synonyms with units",
                        table -> table.header(
                                "Week", "Area", "Model", "Observed (beds)", "Forecast [beds]", "Std. dev")),
                Named.of("NA", table -> table.dress = cell -> cell.isEmpty() ? "NA" : cell),
                Named.of("#N/A", table -> table.dress = cell -> cell.isEmpty() ? "#N/A" : cell),
                Named.of(
                        "no row for a missing forecast",
                        table -> table.body().removeIf(row -> row.get(MEAN).isEmpty())),
                Named.of("wide", MadeUpTable::widen));
    }

    static Stream<Named<Consumer<MadeUpTable>>> numbers() {
        return Stream.of(
                numbers("decimal commas", ";", "", ","),
                numbers("decimal commas in quotes", ",", "", ","),
                numbers("1,234.5", ",", ",", "."),
                numbers("1,234.5 between tabs", "\t", ",", "."),
                numbers("1.234,5", ";", ".", ","),
                numbers("1 234,5", ";", "\u202F", ","),
                numbers("1'234.5", ";", "'", "."),
                Named.of(
                        "exponents",
                        table -> table.numbers(
                                cell -> new BigDecimal(cell).movePointLeft(3).toPlainString() + "E+03")),
                Named.of(
                        "three decimals",
                        table -> table.numbers(
                                cell -> new BigDecimal(cell).setScale(3).toString())));
    }

    static Stream<Named<Consumer<MadeUpTable>>> dates() {
        Stream<Named<Consumer<MadeUpTable>>> spelled = Stream.of(
                        "en dd/MM/uuuu",
                        "en M/d/uuuu",
                        "en M/d/uu",
                        "de dd.MM.uuuu",
                        "de dd.MM.uu",
                        "nl d-M-uuuu",
                        "en uuuu/MM/dd",
                        "en uuuuMMdd",
                        "en d-MMM-uu",
                        "en MMM d, uuuu",
                        "en EEEE, MMMM d, uuuu",
                        "de d. MMMM uuuu",
                        "fr d MMM uuuu",
                        "es d 'de' MMMM 'de' uuuu",
                        "en uuuu-MM-dd'T00:00:00Z'",
                        "en M/d/uuuu '12:00:00 AM'")
                .map(form -> Named.of(
                        form,
                        table -> table.change(
                                EVENT,
                                cell -> DateTimeFormatter.ofPattern(
                                                form.substring(3), Locale.forLanguageTag(form.substring(0, 2)))
                                        .format(LocalDate.parse(cell)))));
        return Stream.concat(spelled, Stream.of(Named.of("serial numbers", table -> {
            table.rows.get(0).set(EVENT, "date");
            // Excel shows 1 January 2026 as 46023.
            table.change(
                    EVENT,
                    cell -> "" + (46_023 + ChronoUnit.DAYS.between(LocalDate.of(2026, 1, 1), LocalDate.parse(cell))));
        })));
    }

    @ParameterizedTest
    @MethodSource({"encodings", "shapes", "numbers", "dates"})
    void everyFormOfTextGivesTheSamePlans(Consumer<MadeUpTable> form) throws IOException {
        form.accept(table);

        assertThat(table.bytes()).isNotEqualTo(new MadeUpTable().bytes());
        assertSameAsClean(table.write(folder.resolve("saved.csv")));
    }

    @Test
    void aWorkbookIsReadByItsValuesAndNotByHowTheyShow() throws IOException {
        assertSameAsClean(table.writeWorkbook(folder.resolve("long.xlsx"), "Data"));
        table.widen();
        assertSameAsClean(table.writeWorkbook(folder.resolve("wide.xlsx"), "Data"));
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        // As text, since without styles a date or a code could not be told from a number.
        Path file = folder.resolve("bare.xlsx");
        Xlsx.write(List.of(RecordsTables.of(read(table.write(folder.resolve("given.csv"))))), file, Progress.NONE);
        try (FileSystem parts = FileSystems.newFileSystem(file)) {
            Files.delete(parts.getPath("xl/styles.xml"));
        }

        assertSameAsClean(file);
    }

    @Test
    void theTableIsFoundBelowATitleAndAmongOtherSheets() throws IOException {
        assertSameAsClean(MadeUpTable.workbook(folder.resolve("book.xlsx"), book -> {
            book.newWorksheet("Read me").value(0, 0, "Forecasts for the spring");
            Worksheet old = book.newWorksheet("Old");
            table.fill(old, 0, 0);
            old.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet data = book.newWorksheet("Data");
            data.value(0, 0, "Spring");
            table.fill(data, 3, 2);
        }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q0.05;q0.5;q0.95",
                "p5;p50;p95",
                "5%;50%;95%",
                "Q05;median;Q95",
                "q0,05;q0,5;q0,95",
                "0.05;0.5;0.95"
            })
    void quantileHeadersAreUnderstood(String headers) throws IOException {
        Records records = read(Files.writeString(
                folder.resolve("q.csv"), "event;region;source;actual;" + headers + "\n1;A;B;10;7;9;15\n"));

        assertThat(records.events().get(0).forecast(0, 0))
                .isEqualTo(Quantiles.of(Levels.of(new double[] {0.05, 0.5, 0.95}), new double[] {7, 9, 15}));
    }

    @Test
    void whatIsWrittenReadsBackEvenWithNamesLikeFormulas() throws IOException {
        table.change(MadeUpTable.REGION, name -> name.equals("Zürich") ? "=1+1" : name);
        Records records = read(table.write(folder.resolve("given.csv")));
        Csv.write(RecordsTables.of(records), folder.resolve("out.csv"));
        Xlsx.write(List.of(RecordsTables.of(records)), folder.resolve("out.xlsx"), Progress.NONE);

        assertThat(records.regions()).contains("=1+1");
        assertThat(folder.resolve("out.csv")).content(StandardCharsets.UTF_8).contains("'=1+1");
        assertThat(read(folder.resolve("out.csv"))).isEqualTo(records);
        assertThat(read(folder.resolve("out.xlsx"))).isEqualTo(records);
    }

    private static Named<Consumer<MadeUpTable>> numbers(String name, String separator, String group, String mark) {
        return Named.of(name, table -> {
            table.separator = separator;
            table.numbers(cell -> cell.replaceFirst("^(\\d)(\\d{3})", "$1_$2")
                    .replace(".", mark)
                    .replace("_", group));
        });
    }

    private void assertSameAsClean(Path file) throws IOException {
        Records clean = read(new MadeUpTable().write(folder.resolve("clean.csv")));
        Records saved = read(file);

        assertThat(saved).isEqualTo(clean);
        assertThat(plans(saved)).hasSize(18).isEqualTo(plans(clean));
    }

    private static List<Double> plans(Records records) {
        Result result = Study.run(records.toScenario("Plans"), Progress.NONE);
        return IntStream.range(0, records.events().size())
                .boxed()
                .flatMap(step -> result.briefing(step).lines().stream())
                .map(line -> line.amount())
                .toList();
    }

    private Records read(Path file) {
        return RecordsFile.read(file, TableChoices.NONE, Progress.NONE, warnings::add);
    }
}
