package credence.report;

import credence.chart.Figure;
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
import credence.trust.Round;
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
    private static final int MOST_WARNINGS_ABOVE = 4;
    private static final double GUTTER = 16;

    /** The share of their size at which the forecasts and the map are set side by side. */
    private static final double REDUCED = 0.82;

    private static final double NARROWEST_MAP = 220;
    private static final double NARROWEST_ORDERS = 170;

    private record Forecasts(List<String> header, List<List<String>> rows, String note) {
        static final String TITLE = "Forecasts, and the trust in each";

        List<Block> table(double width) {
            return ReportTable.of(header, rows, ReportTable.Layout.plain(width));
        }
    }

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(Path file, Progress progress) {
        Scenario scenario = plan.scenario();
        Labels labels = scenario.labels();
        Pages pages = new Pages(blocks());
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

    /** Side by side only where that brings the sheet onto one page. */
    private List<Block> blocks() {
        AmountsTable amounts = new AmountsTable(plan);
        Forecasts forecasts = forecasts();
        List<Block> stacked = around(stacked(amounts, forecasts), forecasts);
        return fits(stacked)
                ? stacked
                : sideBySide(amounts, forecasts)
                        .map(body -> around(body, forecasts))
                        .filter(PlanSheet::fits)
                        .orElse(stacked);
    }

    private static boolean fits(List<Block> blocks) {
        return blocks.stream().mapToDouble(Block::height).sum() <= Pages.HEIGHT;
    }

    /** Only what casts doubt on this event's amounts stands above them. */
    private List<Block> around(List<Block> body, Forecasts forecasts) {
        List<Block> blocks = new ArrayList<>(FirstPage.masthead(
                "CREDENCE PLAN SHEET", plan.title(), plan.scenario().labels().name()));
        blocks.add(FirstPage.lead(plan.headline()));
        List<String> above =
                plan.eventWarnings().stream().limit(MOST_WARNINGS_ABOVE).toList();
        above.forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        int more = plan.eventWarnings().size() - above.size();
        if (more > 0) {
            blocks.addAll(
                    Block.bullet("See the notes for " + Numbers.count(more, "more warning") + " about this event."));
        }
        blocks.addAll(body);
        blocks.addAll(Block.paragraph(TextStyle.NOTE, forecasts.note()));
        List<String> notes = Stream.concat(
                        plan.notes().stream(),
                        plan.warnings().stream()
                                .filter(warning -> !above.contains(warning))
                                .map(warning -> "Warning: " + warning))
                .toList();
        if (!notes.isEmpty()) {
            blocks.add(Block.smallHeading("Notes"));
            notes.forEach(note -> blocks.addAll(Block.bullet(TextStyle.CELL, note)));
        }
        blocks.addAll(Block.paragraph(
                TextStyle.NOTE, "For repeating this plan: " + Findings.settings(plan.scenario(), plan.event())));
        return blocks;
    }

    private List<Block> stacked(AmountsTable amounts, Forecasts forecasts) {
        List<Block> blocks = new ArrayList<>(amounts.blocks(Pages.WIDTH));
        blocks.addAll(amounts.note());
        blocks.addAll(OrdersSection.onSheet(plan, Pages.WIDTH));
        blocks.addAll(OrdersSection.closedRoads(plan));
        MapFigures.amounts(plan).ifPresent(map -> blocks.add(Block.figure(map, PlanSection.MAP_HEIGHT)));
        blocks.add(Block.smallHeading(Forecasts.TITLE));
        blocks.addAll(forecasts.table(Pages.WIDTH));
        return blocks;
    }

    /** The amounts beside the orders, over the forecasts beside the map. Empty where they are too wide for that. */
    private Optional<List<Block>> sideBySide(AmountsTable amounts, Forecasts forecasts) {
        Optional<Figure> map = MapFigures.amounts(plan);
        double amountsWidth = Math.max(amounts.leastWidth(), 0.52 * Pages.WIDTH);
        double ordersWidth = Pages.WIDTH - GUTTER - amountsWidth;
        double forecastsWidth = REDUCED
                * Math.max(ReportTable.leastWidth(forecasts.header(), forecasts.rows()) + 1, 0.45 * Pages.WIDTH);
        double mapWidth = Pages.WIDTH - GUTTER / 2 - forecastsWidth;
        if (ordersWidth < NARROWEST_ORDERS || (map.isPresent() && mapWidth < NARROWEST_MAP)) {
            return Optional.empty();
        }
        List<Block> orders = OrdersSection.onSheet(plan, ordersWidth);
        List<Block> blocks = new ArrayList<>(
                orders.isEmpty()
                        ? amounts.blocks(Pages.WIDTH)
                        : List.of(Block.column(amounts.blocks(amountsWidth), 1)
                                .beside(Block.column(orders, 1), amountsWidth + GUTTER)));
        blocks.addAll(amounts.note());
        blocks.addAll(OrdersSection.closedRoads(plan));
        Block heading = Block.smallHeading(Forecasts.TITLE);
        if (map.isEmpty()) {
            blocks.add(heading);
            blocks.addAll(forecasts.table(Pages.WIDTH));
        } else {
            Block table = Block.column(forecasts.table(forecastsWidth / REDUCED), REDUCED);
            Block drawn = Block.figures(List.of(map.get()), mapWidth / REDUCED, NARROWEST_MAP / REDUCED);
            blocks.add(Block.column(List.of(heading, table), 1)
                    .beside(Block.column(List.of(drawn), REDUCED), Pages.WIDTH - mapWidth));
        }
        return Optional.of(blocks);
    }

    private Forecasts forecasts() {
        // A round reads every region at once, so all rows share one.
        Round round = plan.briefing().round(plan.scenario());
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
        return new Forecasts(
                Stream.concat(Stream.of("Region"), shown.stream().map(names::get))
                        .toList(),
                plan.briefing().lines().stream()
                        .map(line -> forecasts(round, line, shown))
                        .toList(),
                "In brackets is the trust in each forecast. After ± comes a standard deviation, and a range holds the demand 8 times in 10."
                        + (plan.checks().wild().isEmpty()
                                ? ""
                                : " A ! marks a forecast that stands far from the others.")
                        + (shown.size() < present.size()
                                ? " Not shown: " + Numbers.count(present.size() - shown.size(), "source")
                                        + " with less trust."
                                : ""));
    }

    private List<String> forecasts(Round round, Briefing.Line line, List<Integer> sources) {
        Map<Integer, String> cells = new HashMap<>();
        for (Explanation.Source part :
                Explanation.of(round, plan.briefing().trust(), line.region()).sources()) {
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
