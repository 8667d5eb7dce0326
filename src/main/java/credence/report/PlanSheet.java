package credence.report;

import credence.chart.Figure;
import credence.chart.Typeface;
import credence.chart.export.PdfFile;
import credence.chart.map.MapFigures;
import credence.forecast.Forecast;
import credence.io.Version;
import credence.scenario.ForecastText;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Settings;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.plan.Edition;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One event's plan on a page, to hand to those who carry it out. With many regions it runs on. Internal.
 *
 * @param stamp when it was issued, or that it is not
 * @param version of the program that made the plan
 */
public record PlanSheet(StatedPlan plan, String stamp, LocalDate date, String version) {
    private static final int MOST_SOURCES = 5;
    private static final int MOST_WARNINGS_ABOVE = 4;
    private static final double GUTTER = 16;

    /** The share of their size at which the forecasts and the map, and wide amounts and the orders, are set side by side. */
    private static final double REDUCED = 0.82;

    private static final double NARROWEST_MAP = 220;
    private static final double NARROWEST_ORDERS = 170;

    private record Forecasts(List<String> header, List<List<String>> rows, String note) {
        static final String TITLE = "Forecasts, and the trust in each";

        List<Block> table(double width) {
            return ReportTable.of(header, rows, ReportTable.Layout.plain(width));
        }
    }

    /** An issued edition gives the same sheet whenever it is printed. */
    public static PlanSheet of(Edition edition) {
        IssuedPlan issued = edition.issued();
        return issued == null
                ? new PlanSheet(
                        edition.printed(), edition.stamp(), HistoryItem.now().toLocalDate(), Version.number())
                : new PlanSheet(issued.plan(), edition.stamp(), issued.time().toLocalDate(), issued.version());
    }

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(Path file, Progress progress) {
        Settings settings = plan.settings();
        Labels labels = settings.labels();
        Pages pages = new Pages(blocks());
        String footer = "Credence " + version + " · " + plan.title() + " · " + labels.name();
        PdfFile.write(file, plan.title(), pdf -> pages.addTo(pdf, footer, progress));
        return Typeface.warning(Stream.of(
                        List.of(
                                labels.name(),
                                labels.unit(),
                                labels.currency(),
                                plan.event().name()),
                        settings.placeNames(),
                        settings.sourceNames())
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
                "CREDENCE PLAN SHEET",
                date,
                plan.title(),
                plan.settings().labels().name()));
        StatedPlan.Sentences said = plan.sentences();
        if (!stamp.isEmpty()) {
            blocks.addAll(Block.paragraph(TextStyle.CELL, stamp));
        }
        blocks.add(FirstPage.lead(said.headline()));
        List<String> above =
                said.eventWarnings().stream().limit(MOST_WARNINGS_ABOVE).toList();
        above.forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        int more = said.eventWarnings().size() - above.size();
        if (more > 0) {
            blocks.addAll(
                    Block.bullet("See the notes for " + Numbers.count(more, "more warning") + " about this event."));
        }
        blocks.addAll(body);
        blocks.addAll(Block.paragraph(TextStyle.NOTE, forecasts.note()));
        List<String> notes = Stream.concat(
                        said.notes().stream(),
                        said.warnings().stream()
                                .filter(warning -> !above.contains(warning))
                                .map(warning -> "Warning: " + warning))
                .toList();
        if (!notes.isEmpty()) {
            blocks.add(Block.smallHeading("Notes"));
            notes.forEach(note -> blocks.addAll(Block.bullet(TextStyle.CELL, note)));
        }
        blocks.addAll(Block.paragraph(TextStyle.NOTE, "For repeating this plan: " + said.method()));
        return blocks;
    }

    private List<Block> stacked(AmountsTable amounts, Forecasts forecasts) {
        List<Block> blocks = new ArrayList<>(amounts.blocks(Pages.WIDTH));
        blocks.addAll(amounts.note());
        blocks.addAll(OrdersSection.onSheet(plan, Pages.WIDTH));
        blocks.addAll(OrdersSection.depotsAndRoads(plan));
        MapFigures.amounts(plan).ifPresent(map -> blocks.add(Block.figure(map, PlanSection.MAP_HEIGHT)));
        blocks.add(Block.smallHeading(Forecasts.TITLE));
        blocks.addAll(forecasts.table(Pages.WIDTH));
        return blocks;
    }

    /** The amounts beside the orders, over the forecasts beside the map. Empty where they are too wide for that. */
    private Optional<List<Block>> sideBySide(AmountsTable amounts, Forecasts forecasts) {
        Optional<Figure> map = MapFigures.amounts(plan);
        double scale = amounts.leastWidth() + GUTTER + NARROWEST_ORDERS > Pages.WIDTH ? REDUCED : 1;
        double amountsWidth = Math.max(scale * (amounts.leastWidth() + 1), 0.52 * Pages.WIDTH);
        double ordersWidth = Pages.WIDTH - GUTTER - amountsWidth;
        double forecastsWidth = REDUCED
                * Math.max(ReportTable.leastWidth(forecasts.header(), forecasts.rows()) + 1, 0.45 * Pages.WIDTH);
        double mapWidth = Pages.WIDTH - GUTTER / 2 - forecastsWidth;
        if (ordersWidth < scale * NARROWEST_ORDERS || (map.isPresent() && mapWidth < NARROWEST_MAP)) {
            return Optional.empty();
        }
        List<Block> orders = OrdersSection.onSheet(plan, ordersWidth / scale);
        List<Block> blocks = new ArrayList<>(
                orders.isEmpty()
                        ? amounts.blocks(Pages.WIDTH)
                        : List.of(Block.column(amounts.blocks(amountsWidth / scale), scale)
                                .beside(Block.column(orders, scale), amountsWidth + GUTTER)));
        blocks.addAll(amounts.note());
        blocks.addAll(OrdersSection.depotsAndRoads(plan));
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
        List<String> names = plan.settings().sourceNames();
        List<Integer> present = IntStream.range(0, names.size())
                .filter(source -> IntStream.range(0, plan.event().regions())
                        .anyMatch(region -> plan.event().forecast(region, source) != null))
                .boxed()
                .toList();
        List<Integer> shown = present.stream()
                .sorted(Comparator.comparingDouble(source -> -plan.rows().stream()
                        .mapToDouble(row -> row.trust().get(source))
                        .filter(Double::isFinite)
                        .sum()))
                .limit(MOST_SOURCES)
                .sorted()
                .toList();
        return new Forecasts(
                Stream.concat(Stream.of("Region"), shown.stream().map(names::get))
                        .toList(),
                IntStream.range(0, plan.rows().size())
                        .filter(plan.event()::hasForecast)
                        .mapToObj(region -> forecasts(region, shown))
                        .toList(),
                "In brackets is the trust in each forecast. After ± comes a standard deviation, and a range holds the demand 8 times in 10."
                        + (plan.rows().stream().allMatch(row -> row.wild().isEmpty())
                                ? ""
                                : " A ! marks a forecast that stands far from the others.")
                        + (shown.size() < present.size()
                                ? " Not shown: " + Numbers.count(present.size() - shown.size(), "source")
                                        + " with less trust."
                                : ""));
    }

    private List<String> forecasts(int region, List<Integer> sources) {
        StatedPlan.Row row = plan.rows().get(region);
        return Stream.concat(Stream.of(row.name()), sources.stream().map(source -> {
                    Forecast stated = plan.event().forecast(region, source);
                    return stated == null
                            ? "–"
                            : (row.wild().contains(source) ? "! " : "") + ForecastText.show(stated, Numbers::amount)
                                    + " (" + Numbers.percent(row.trust().get(source)) + ")";
                }))
                .toList();
    }
}
