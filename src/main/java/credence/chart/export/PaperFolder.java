package credence.chart.export;

import credence.chart.PaperFigures;
import credence.io.Csv;
import credence.io.PaperExport;
import credence.io.Table;
import credence.io.WholeFile;
import credence.io.Xlsx;
import credence.study.Progress;
import credence.study.paper.Reproduction;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The reproduction of the paper as files in one folder: its three figures, a CSV file a table, and a workbook of them all. */
public record PaperFolder(Reproduction paper, ChartFormat format) {
    /** The names of the files that {@link #write} makes, or replaces. */
    public List<String> fileNames() {
        return List.copyOf(writers().keySet());
    }

    /** Makes the folder if need be, and writes each file whole or not at all. */
    public void write(Path folder, Progress progress) {
        WholeFile.makeFolder(folder);
        Map<String, Consumer<Path>> writers = writers();
        int done = 0;
        for (Map.Entry<String, Consumer<Path>> writer : writers.entrySet()) {
            progress.checkCancelled();
            writer.getValue().accept(folder.resolve(writer.getKey()));
            progress.report(++done, writers.size());
        }
    }

    private Map<String, Consumer<Path>> writers() {
        Map<String, Consumer<Path>> writers = new LinkedHashMap<>();
        PaperFigures.all(paper)
                .forEach((name, figure) -> writers.put(
                        name + "." + format.ending(),
                        file -> ChartExport.of(figure, Preset.PAGE.size()).write(format, file)));
        List<Table> tables = paper.tables().stream().map(PaperExport::table).toList();
        for (int place = 0; place < tables.size(); place++) {
            Table table = tables.get(place);
            writers.put("table-" + (place + 1) + ".csv", file -> Csv.write(table, file));
        }
        writers.put("tables.xlsx", file -> Xlsx.write(tables, file, Progress.NONE));
        return writers;
    }
}
