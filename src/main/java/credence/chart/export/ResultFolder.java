package credence.chart.export;

import credence.chart.Exhibit;
import credence.chart.Figure;
import credence.chart.LossFigures;
import credence.chart.PlanFigures;
import credence.chart.TrustFigures;
import credence.chart.Typeface;
import credence.chart.map.MapFigures;
import credence.io.Csv;
import credence.io.ResultTables;
import credence.io.WholeFile;
import credence.io.Xlsx;
import credence.scenario.Words;
import credence.study.Progress;
import credence.study.Result;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything about a run as files in one folder: what {@code run --out} and Export All write.
 *
 * @param further charts beyond the run's three and its map, whose files are named after their titles
 */
public record ResultFolder(Result result, List<Figure> further, ChartStyle style) {
    private static final List<String> TABLES = List.of("events.csv", "comparison.csv", "results.xlsx");
    private static final List<String> CHARTS = List.of("trust", "allocation", "loss");

    public ResultFolder {
        further = List.copyOf(further);
    }

    /** With the run's other charts too, and those of further studies. */
    public static ResultFolder withEveryChart(Result result, List<Exhibit> exhibits, ChartStyle style) {
        int shown = result.steps().size();
        List<Integer> regions =
                IntStream.range(0, result.scenario().regions().size()).boxed().toList();
        List<Figure> further = new ArrayList<>();
        if (regions.size() <= TrustFigures.MOST_PANELS) {
            further.add(TrustFigures.heatMap(result, shown));
            if (result.scenario().method().rule().learnsMargin()) {
                further.add(TrustFigures.margins(result, regions, shown));
            }
        }
        if (result.own().loss().count() > 0) {
            further.add(LossFigures.byEvent(result, shown, List.of()));
            further.add(LossFigures.cumulative(result, shown, List.of()));
            further.add(LossFigures.unmetAgainstSurplus(result, shown));
        }
        exhibits.forEach(exhibit -> further.addAll(exhibit.figures()));
        return new ResultFolder(result, further, style);
    }

    /** The names of the files that {@link #write} makes, or replaces. */
    public List<String> fileNames() {
        List<String> names = new ArrayList<>(CHARTS);
        if (MapFigures.hasMap(result)) {
            names.add("map");
        }
        further.forEach(figure -> names.add(unusedName(figure.heading().title(), names::contains)));
        return Stream.concat(
                        names.stream().map(name -> name + "." + style.format().ending()), TABLES.stream())
                .toList();
    }

    /**
     * Makes the folder if need be, and writes all the files or none.
     *
     * @return a warning, if the charts have letters that no font here can draw
     */
    public Optional<String> write(Path folder, Progress progress) {
        int shown = result.steps().size();
        List<ChartExport> charts = Stream.concat(
                        Stream.of(
                                TrustFigures.summary(result, shown),
                                PlanFigures.summary(result, shown),
                                LossFigures.summary(result, shown)),
                        Stream.concat(MapFigures.summary(result, Progress.NONE).stream(), further.stream()))
                .map(style::apply)
                .toList();
        List<WholeFile.Content> contents = new ArrayList<>();
        charts.forEach(chart -> contents.add(chart.content(style.format())));
        contents.add(Csv.content(ResultTables.events(result)));
        contents.add(Csv.content(ResultTables.comparison(result)));
        contents.add(Xlsx.content(ResultTables.all(result), progress));

        Map<Path, WholeFile.Content> files = new LinkedHashMap<>();
        for (String name : fileNames()) {
            int place = files.size();
            files.put(folder.resolve(name), out -> {
                progress.checkCancelled();
                contents.get(place).writeTo(out);
                progress.report(place + 1L, contents.size());
            });
        }
        WholeFile.makeFolder(folder);
        WholeFile.writeAll(files);
        return Typeface.warning(charts.stream().flatMap(ChartExport::texts));
    }

    /** Where these files would be alone: the folder itself if it is empty, or else a new one inside it. */
    public Path ownFolderIn(Path folder) {
        String[] present = folder.toFile().list((parent, name) -> !name.startsWith("."));
        return present == null || present.length == 0
                ? folder
                : folder.resolve(
                        unusedName(result.scenario().labels().name(), name -> Files.exists(folder.resolve(name))));
    }

    /** A title as a file name that any system takes, without an ending. */
    public static String fileName(String title) {
        // Under the C locale, Java can spell no file name outside ASCII.
        CharsetEncoder system =
                Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")).newEncoder();
        String words = Words.clip(title, 60)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(csv|tsv|txt|xlsx)$", "")
                .replaceAll(system.canEncode(title) ? "[^\\p{L}\\p{M}\\p{N}]+" : "[^a-z0-9]+", " ")
                .strip();
        return words.isEmpty() ? "untitled" : words.replace(' ', '-');
    }

    private static String unusedName(String title, Predicate<String> isTaken) {
        String name = fileName(title);
        for (int number = 2; isTaken.test(name); number++) {
            name = fileName(title) + "-" + number;
        }
        return name;
    }
}
