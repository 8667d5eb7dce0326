package credence.chart.export;

import credence.chart.Exhibit;
import credence.chart.LossFigures;
import credence.chart.PlanFigures;
import credence.chart.TrustFigures;
import credence.chart.Typeface;
import credence.io.Csv;
import credence.io.ResultTables;
import credence.io.WholeFile;
import credence.io.Xlsx;
import credence.scenario.Words;
import credence.study.Progress;
import credence.study.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Everything about a run as files in one folder: what {@code run --out} and Export All write. */
public record ResultFolder(Result result, List<Exhibit> exhibits, ChartFormat format) {
    private static final List<String> TABLES = List.of("events.csv", "comparison.csv", "results.xlsx");
    private static final List<String> CHARTS = List.of("trust", "allocation", "loss");

    public ResultFolder {
        exhibits = List.copyOf(exhibits);
    }

    /** The names of the files that {@link #write} makes, or replaces. */
    public List<String> fileNames() {
        return Stream.concat(chartNames().stream(), TABLES.stream()).toList();
    }

    /**
     * Makes the folder if need be, and writes each file whole or not at all.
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
                        exhibits.stream().flatMap(exhibit -> exhibit.figures().stream()))
                .map(figure -> ChartExport.of(figure, Preset.PAGE.size()))
                .toList();
        List<Consumer<Path>> writers = new ArrayList<>();
        charts.forEach(chart -> writers.add(file -> chart.write(format, file)));
        writers.add(file -> Csv.write(ResultTables.events(result), file));
        writers.add(file -> Csv.write(ResultTables.comparison(result), file));
        writers.add(file -> Xlsx.write(ResultTables.all(result), file, progress));
        WholeFile.makeFolder(folder);
        List<String> names = fileNames();
        for (int done = 0; done < names.size(); done++) {
            progress.checkCancelled();
            writers.get(done).accept(folder.resolve(names.get(done)));
            progress.report(done + 1L, names.size());
        }
        return Typeface.warning(charts.stream().flatMap(ChartExport::texts));
    }

    /** A title as a file name that any system takes, without an ending. */
    public static String fileName(String title) {
        String words = Words.clip(title, 60)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
        return words.isEmpty() ? "untitled" : words.replace(' ', '-');
    }

    /** Numbered, so that two studies of one title keep their own files. */
    private List<String> chartNames() {
        List<String> names = new ArrayList<>(CHARTS);
        exhibits.forEach(exhibit -> exhibit.figures()
                .forEach(figure -> names.add("study-" + (names.size() - CHARTS.size() + 1) + "-"
                        + fileName(figure.heading().title()))));
        return names.stream().map(name -> name + "." + format.ending()).toList();
    }
}
