package credence.cli;

import credence.chart.export.PaperFolder;
import credence.io.Json;
import credence.io.PaperExport;
import credence.io.Samples;
import credence.scenario.Numbers;
import credence.study.paper.PaperTable;
import credence.study.paper.Reproduction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code credence paper}. */
@Command(
        name = "paper",
        description = "Recomputes the paper's Tables I to V, and prints them beside the published values.")
final class PaperCommand extends Subcommand {

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Repeat the study on seeds 1 to N; ${DEFAULT-VALUE} by default.")
    private int seeds = Reproduction.STANDARD_SEEDS;

    @Option(names = "--json", description = "Print one JSON value in place of the tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the three figures, a CSV file for each table and tables.xlsx to this folder.")
    private @Nullable Path folder;

    @Mixin
    private ChartFormatOption format;

    @Override
    public void run() {
        Reproduction paper =
                Reproduction.run(Samples.baseline(), seeds, terminal().progress("Recomputing"));
        if (json) {
            Json.write(terminal().out(), generator -> PaperExport.json(paper, generator));
        } else {
            terminal().say(paper.key());
            paper.tables().forEach(this::print);
            terminal().say("");
            terminal().say(paper.finding());
        }
        if (folder == null) {
            format.warnIfGiven(terminal());
        } else {
            PaperFolder files = new PaperFolder(paper, format.get());
            terminal().out().flush();
            files.write(folder, terminal().progress("Writing"));
            terminal().out().flush();
            terminal()
                    .err()
                    .println("Wrote " + Numbers.count(files.fileNames().size(), "file") + " to " + folder + ".");
        }
    }

    private void print(PaperTable table) {
        terminal().say("");
        terminal().say(table.heading());
        List<List<String>> rows = new ArrayList<>();
        // Two spaces stand in for the star, so that digits line up.
        rows.add(line("", table.measures().stream().flatMap(measure -> Stream.of("Paper", "Ours  "))));
        for (PaperTable.Row row : table.rows()) {
            rows.add(line(
                    row.label(),
                    row.values().stream()
                            .flatMap(value -> Stream.of(
                                    value.publishedText(), value.oursText() + (value.differs() ? "" : "  ")))));
        }
        if (table.namesMeasures()) {
            rows.add(0, line("", table.measures().stream().flatMap(measure -> Stream.of(measure, ""))));
        }
        terminal().print(rows.get(0), rows.subList(1, rows.size()));
        terminal().say(table.note());
    }

    private static List<String> line(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells).toList();
    }
}
