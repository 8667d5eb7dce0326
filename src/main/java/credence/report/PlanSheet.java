package credence.report;

import credence.chart.Typeface;
import credence.chart.export.PdfFile;
import credence.chart.map.MapFigures;
import credence.io.Version;
import credence.scenario.ForecastText;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Briefing;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.plan.EventPlan;
import credence.trust.Explanation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One event's plan on a page, to hand to those who carry it out. With many regions it runs on. Internal. */
public record PlanSheet(EventPlan plan) {
    private static final int MOST_SOURCES = 5;

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(Path file, Progress progress) {
        Scenario scenario = plan.scenario();
        Labels labels = scenario.labels();
        List<Block> blocks = new ArrayList<>(FirstPage.masthead("CREDENCE PLAN SHEET", plan.title(), labels.name()));
        blocks.add(FirstPage.lead(plan.headline()));
        plan.notes().forEach(note -> blocks.addAll(Block.bullet(note)));
        plan.warnings().forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        MapFigures.amounts(plan).ifPresent(map -> blocks.add(Block.figure(map, PlanSection.MAP_HEIGHT)));
        blocks.addAll(OrdersSection.of(plan));
        blocks.add(Block.heading("Amounts, in " + labels.unit()));
        blocks.addAll(PlanSection.table(plan, Integer.MAX_VALUE));
        blocks.addAll(forecasts());
        blocks.addAll(Block.paragraph(TextStyle.NOTE, Findings.settings(scenario, plan.event())));
        Pages pages = new Pages(blocks);
        String footer = "Credence " + Version.number() + " · " + plan.title() + " · " + labels.name();
        PdfFile.write(file, plan.title(), pdf -> pages.addTo(pdf, footer, progress));
        return Typeface.warning(Stream.of(
                        List.of(
                                labels.name(),
                                labels.unit(),
                                labels.currency(),
                                plan.event().name()),
                        scenario.placeNames(),
                        scenario.sourceNames())
                .flatMap(List::stream));
    }

    private List<Block> forecasts() {
        List<String> names = plan.scenario().sourceNames();
        List<Integer> present = IntStream.range(0, names.size())
                .filter(source -> IntStream.range(0, plan.event().regions())
                        .anyMatch(region -> plan.event().forecast(region, source) != null))
                .boxed()
                .toList();
        List<Integer> shown = present.stream()
                .sorted(Comparator.comparingDouble(
                        source -> -plan.briefing().trust().mean(source)))
                .limit(MOST_SOURCES)
                .sorted()
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("Forecasts, and the trust in each")));
        blocks.addAll(ReportTable.of(
                Stream.concat(Stream.of("Region"), shown.stream().map(names::get))
                        .toList(),
                plan.briefing().lines().stream()
                        .map(line -> forecasts(line, shown))
                        .toList(),
                Integer.MAX_VALUE));
        blocks.addAll(Block.paragraph(
                TextStyle.NOTE,
                "After ± comes a standard deviation, and a range holds the demand 8 times in 10."
                        + (plan.checks().wild().isEmpty()
                                ? ""
                                : " A ! marks a forecast that stands far from the others.")
                        + (shown.size() < present.size()
                                ? " Not shown: " + Numbers.count(present.size() - shown.size(), "source")
                                        + " with less trust."
                                : "")));
        return blocks;
    }

    private List<String> forecasts(Briefing.Line line, List<Integer> sources) {
        Map<Integer, String> cells = new HashMap<>();
        for (Explanation.Source part : plan.reasons(line).explanation().sources()) {
            boolean wild = plan.checks().wild(line.region(), part.source()).isPresent();
            cells.put(
                    part.source(),
                    (wild ? "! " : "") + ForecastText.show(part.stated(), Numbers::amount) + " ("
                            + Numbers.percent(part.share()) + ")");
        }
        return Stream.concat(
                        Stream.of(plan.scenario().regions().get(line.region()).name()),
                        sources.stream().map(source -> cells.getOrDefault(source, "–")))
                .toList();
    }
}
