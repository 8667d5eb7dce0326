package credence.report;

import credence.chart.Exhibit;
import credence.chart.Typeface;
import credence.chart.export.PdfFile;
import credence.forecast.Event;
import credence.io.Version;
import credence.scenario.Journal;
import credence.scenario.Labels;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished run as a PDF that can be read in two minutes: the finding first, and last what is needed to repeat it.
 *
 * @param exhibits further studies of the same scenario
 * @param warnings what the reader should know beside the result's own warnings, such as doubts about its file
 */
public record Report(Result result, List<Exhibit> exhibits, List<String> warnings) {
    public Report {
        exhibits = List.copyOf(exhibits);
        warnings = List.copyOf(warnings);
    }

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(Path file, Progress progress) {
        Scenario scenario = result.scenario();
        Journal.requireEvents(scenario);
        Labels labels = scenario.labels();
        List<Block> blocks = new ArrayList<>(FirstPage.of(
                result,
                Stream.concat(warnings.stream(), result.warnings().stream())
                        .distinct()
                        .toList()));
        blocks.addAll(PlanSection.of(result, progress));
        blocks.addAll(ResultSections.trust(result));
        blocks.addAll(ResultSections.comparison(result));
        exhibits.forEach(exhibit -> blocks.addAll(ResultSections.exhibit(exhibit)));
        blocks.addAll(Assumptions.of(scenario));
        blocks.addAll(InputsSection.of(scenario));
        Pages pages = new Pages(blocks);
        String footer = labels.name() + " · Credence " + Version.number() + " · seed "
                + scenario.world().seed();
        PdfFile.write(file, labels.name(), pdf -> pages.addTo(pdf, footer, progress));
        return Typeface.warning(Stream.of(
                        List.of(labels.name(), labels.notes(), labels.unit(), labels.currency()),
                        scenario.regionNames(),
                        scenario.sourceNames(),
                        scenario.records().stream().map(Event::name).toList())
                .flatMap(List::stream));
    }
}
