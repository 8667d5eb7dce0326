package credence.io.records;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A small synthetic long table, which can be saved in the ways that people save theirs. */
public final class MadeUpTable {
    static final int EVENT = 0;
    static final int REGION = 1;
    static final int SOURCE = 2;
    static final int ACTUAL = 3;
    static final int MEAN = 4;
    static final int SD = 5;

    /** The header first. Six weeks, of which the last is to come; one forecast is missing. */
    final List<List<String>> rows = new ArrayList<>();

    String above = "";
    String separator = ",";
    String lineEnd = "\n";
    Charset charset = StandardCharsets.UTF_8;
    UnaryOperator<String> dress = cell -> cell.contains(separator) ? '"' + cell + '"' : cell;

    public MadeUpTable() {
        rows.add(new ArrayList<>(List.of("event", "region", "source", "actual", "mean", "sd")));
        Random random = new Random(4);
        for (int week = 0; week < 6; week++) {
            for (String region : List.of("06", "São Paulo", "Zürich")) {
                int actual = region.equals("06") ? 40 + random.nextInt(50) : 800 + random.nextInt(900);
                for (String source : List.of("Drone", "Météo")) {
                    boolean missing = week == 2 && region.equals("06") && source.equals("Drone");
                    BigDecimal mean = BigDecimal.valueOf(8L * actual + random.nextInt(4 * actual), 1);
                    rows.add(new ArrayList<>(List.of(
                            LocalDate.of(2026, 2, 16).plusWeeks(week).toString(),
                            region,
                            source,
                            week == 5 ? "" : "" + actual,
                            missing ? "" : mean.toString(),
                            missing ? "" : week + ".5")));
                }
            }
        }
    }

    public Path write(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    public byte[] bytes() {
        return rows.stream()
                .map(row -> row.stream().map(dress).collect(Collectors.joining(separator)))
                .collect(Collectors.joining(lineEnd, above, lineEnd))
                .getBytes(charset);
    }

    /** A workbook with this table on each of the sheets, with dates and numbers stored as such. */
    public Path writeWorkbook(Path file, String... sheets) throws IOException {
        return workbook(file, book -> Arrays.stream(sheets).forEach(name -> fill(book.newWorksheet(name), 0, 0)));
    }

    static Path workbook(Path file, Consumer<Workbook> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbook book = new Workbook(out, "Test", null);
            content.accept(book);
            book.finish();
        }
        return file;
    }

    void fill(Worksheet sheet, int top, int left) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String cell = rows.get(row).get(column);
                if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                    sheet.value(top + row, left + column, LocalDate.parse(cell));
                    sheet.style(top + row, left + column).format("dd/mm/yyyy").set();
                } else if (cell.matches("[\\d.]+")) {
                    sheet.value(top + row, left + column, new BigDecimal(cell));
                    sheet.style(top + row, left + column)
                            .format(column == REGION ? "00" : "#,##0")
                            .set();
                } else if (!cell.isEmpty()) {
                    sheet.value(top + row, left + column, cell);
                }
            }
        }
    }

    void header(String... names) {
        rows.set(0, new ArrayList<>(List.of(names)));
    }

    List<List<String>> body() {
        return rows.subList(1, rows.size());
    }

    /** Changes the cells of a column that are not empty. */
    void change(int column, UnaryOperator<String> change) {
        body().stream()
                .filter(row -> !row.get(column).isEmpty())
                .forEach(row -> row.set(column, change.apply(row.get(column))));
    }

    void numbers(UnaryOperator<String> change) {
        IntStream.of(ACTUAL, MEAN, SD).forEach(column -> change(column, change));
    }

    /** Turns it into the wide layout, with a mean and a spread for each source. */
    void widen() {
        List<List<String>> wide = new ArrayList<>();
        for (int row = 1; row < rows.size(); row += 2) {
            wide.add(new ArrayList<>(rows.get(row)));
            wide.get(wide.size() - 1).remove(SOURCE);
            wide.get(wide.size() - 1).addAll(rows.get(row + 1).subList(MEAN, SD + 1));
        }
        body().clear();
        rows.addAll(wide);
        header("event", "region", "actual", "Drone", "Drone sd", "Météo", "Météo sd");
    }
}
