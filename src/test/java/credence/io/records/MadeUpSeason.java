package credence.io.records;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Synthetic forecasts for 18 weeks over New Year, of which the last is to come, to be laid out as people lay them out. */
public final class MadeUpSeason {
    static final int WEEKS = 18;
    static final List<String> REGIONS = List.of("Açores", "Bay Side", "Northfield", "Upper Vale");
    static final List<String> SOURCES = List.of("ARIMA", "Field team", "Prophet");
    static final String OUTCOMES = "Actual";
    static final List<String> SERIES = List.of("ARIMA", "Field team", "Prophet", OUTCOMES);

    private static final int[] SIZES = {60, 210, 95, 400};
    private static final NormalDistribution STANDARD = new NormalDistribution();

    /** One source's forecast, or the outcome, for a week and a region. Each has a spread of a fifth of its value. */
    record Cell(int week, String region, String source) {
        LocalDate date() {
            return LocalDate.of(2024, 11, 2).plusWeeks(week);
        }

        int isoWeek() {
            return date().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        }

        int isoYear() {
            return date().get(IsoFields.WEEK_BASED_YEAR);
        }

        int place() {
            return REGIONS.indexOf(region);
        }

        Cell of(String other) {
            return new Cell(week, region, other);
        }

        int demand() {
            return (int) (SIZES[place()] * (0.7 + 0.6 * draw(0)));
        }

        String actual() {
            return week == WEEKS - 1 ? "" : "" + demand();
        }

        int mean() {
            return (int) (demand() * (0.8 + 0.45 * draw(1 + SOURCES.indexOf(source))));
        }

        String value() {
            return source.equals(OUTCOMES) ? actual() : "" + mean();
        }

        double quantile(double level) {
            return Math.rint(100 * mean() * (1 + 0.2 * STANDARD.inverseCumulativeProbability(level))) / 100;
        }

        private double draw(int which) {
            return new SplittableRandom(100L * week + 10L * place() + which).nextDouble();
        }
    }

    private MadeUpSeason() {}

    static Stream<Cell> cells(List<String> sources) {
        return IntStream.range(0, WEEKS)
                .boxed()
                .flatMap(week -> REGIONS.stream()
                        .flatMap(region -> sources.stream().map(source -> new Cell(week, region, source))));
    }

    static String row(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(";"));
    }

    /** A row for each forecast. Cells are separated by semicolons, so that they can hold commas. */
    static String tall(String header, Function<Cell, String> row) {
        return header + "\n" + cells(SOURCES).map(row).collect(Collectors.joining("\n")) + "\n";
    }

    static String tall(Function<Cell, String> row) {
        return tall("event;region;source;actual;mean", row);
    }

    static String plain(Cell cell) {
        return row(cell.date(), cell.region(), cell.source(), cell.actual(), cell.mean());
    }

    /** A row for each week and region, which ends with each source's cells. */
    static String wide(String header, Function<Cell, String> start, Function<Cell, String> own) {
        return header + "\n"
                + cells(List.of(OUTCOMES))
                        .map(cell ->
                                start.apply(cell) + ";" + each(SOURCES, source -> own.apply(cell.of(source))) + "\n")
                        .collect(Collectors.joining());
    }

    static String wide(String header, Function<Cell, String> start) {
        return wide(header + ";" + String.join(";", SOURCES), start, Cell::value);
    }

    static String wide() {
        return wide("date;region;actual", MadeUpSeason::keys);
    }

    static String keys(Cell cell) {
        return row(cell.date(), cell.region(), cell.actual());
    }

    static String each(List<String> names, Function<String, String> cells) {
        return names.stream().map(cells).collect(Collectors.joining(";"));
    }

    static String eachWeek(String region, String source, Function<Cell, String> cells) {
        return IntStream.range(0, WEEKS)
                .mapToObj(week -> cells.apply(new Cell(week, region, source)))
                .collect(Collectors.joining(";"));
    }

    static String eventsAcross(Function<Cell, String> name) {
        return "District;Series;" + eachWeek("", "", name) + "\n"
                + cells(SERIES)
                        .filter(cell -> cell.week() == 0)
                        .map(cell ->
                                row(cell.region(), cell.source(), eachWeek(cell.region(), cell.source(), Cell::value))
                                        + "\n")
                        .collect(Collectors.joining());
    }

    static String range(Cell cell, double share) {
        return row(cell.mean(), cell.quantile(0.5 - share / 2), cell.quantile(0.5 + share / 2));
    }

    static String quantileRows(String header, List<String> levels) {
        double[] chances = {0.1, 0.5, 0.9};
        return tall(
                "date;location;model;truth;" + header,
                cell -> IntStream.range(0, 3)
                        .mapToObj(level -> row(
                                cell.date(),
                                cell.region(),
                                cell.source(),
                                cell.actual(),
                                levels.get(level),
                                cell.quantile(chances[level])))
                        .collect(Collectors.joining("\n")));
    }

    static String sampleRows(String column) {
        return tall(
                "date;region;model;observed;" + column + ";value",
                cell -> IntStream.range(0, 9)
                        .mapToObj(draw -> row(
                                cell.date(),
                                cell.region(),
                                cell.source(),
                                cell.actual(),
                                draw,
                                cell.quantile((draw + 0.5) / 9)))
                        .collect(Collectors.joining("\n")));
    }

    static String outcomeRows(String name) {
        return tall("date;region;model;value", cell -> row(cell.date(), cell.region(), cell.source(), cell.mean()))
                + cells(List.of(OUTCOMES))
                        .map(cell -> row(cell.date(), cell.region(), name, cell.actual()) + "\n")
                        .collect(Collectors.joining());
    }

    static String twoRowHeader() {
        return wide(
                ";;;" + each(SOURCES, source -> source + ";;") + "\nDate;Region;Actual;"
                        + each(SOURCES, source -> "Estimate;Low;High"),
                MadeUpSeason::keys,
                cell -> range(cell, 0.8));
    }

    static String regionsAcross() {
        return "Date;Source;" + String.join(";", REGIONS) + "\n"
                + cells(SERIES)
                        .filter(cell -> cell.place() == 0)
                        .map(cell -> row(
                                        cell.date(),
                                        cell.source(),
                                        each(REGIONS, region -> new Cell(cell.week(), region, cell.source()).value()))
                                + "\n")
                        .collect(Collectors.joining());
    }

    /** The first lines of a table in each layout. */
    public static List<String> layouts() {
        return Stream.of(
                        eventsAcross(cell -> "W" + cell.isoWeek()),
                        regionsAcross(),
                        twoRowHeader(),
                        quantileRows("quantile;value", List.of("0.1", "0.5", "0.9")),
                        sampleRows("draw"),
                        wide(
                                "year;week;state;county;Lat;actual;sent;budget",
                                cell -> row(
                                        cell.isoYear(),
                                        cell.isoWeek(),
                                        cell.place() / 2,
                                        cell.place() % 2,
                                        9.5,
                                        cell.week() == 1 ? "<5" : cell.actual(),
                                        50,
                                        300)),
                        wide(
                                "date;region;actual;A;B;C\n#date;#adm1;#affected;#x;#y;#z",
                                MadeUpSeason::keys,
                                cell -> cell.mean() + " (" + cell.quantile(0.1) + "-" + cell.quantile(0.9) + ")"))
                .map(table -> table.lines().limit(30).collect(Collectors.joining("\n")))
                .toList();
    }

    /** @param sheets each one's name, then its text */
    static Path workbook(Path file, String... sheets) throws IOException {
        return MadeUpTable.workbook(file, book -> {
            for (int sheet = 0; sheet < sheets.length; sheet += 2) {
                var page = book.newWorksheet(sheets[sheet]);
                List<String> lines = sheets[sheet + 1].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(";", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].startsWith("=")) {
                            page.formula(row, column, cells[column].substring(1));
                        } else if (cells[column].matches("[\\d.]+")) {
                            page.value(row, column, new BigDecimal(cells[column]));
                        } else if (!cells[column].isEmpty()) {
                            page.value(row, column, cells[column]);
                        }
                    }
                }
            }
        });
    }
}
