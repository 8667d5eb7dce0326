package credence.report;

import credence.chart.Figure;
import credence.chart.map.MapFigures;
import credence.forecast.Forecast;
import credence.scenario.ForecastText;
import credence.scenario.Numbers;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a plan rests on, for whoever checks it: the forecasts, the map, the notes, and all that the first page left out. */
final class SheetBackground {
    private static final int MOST_SOURCES = 5;
    private static final double GUTTER = 8;

    /** The share of their size at which the forecasts and the map are set side by side. */
    private static final double REDUCED = 0.82;

    private static final double NARROWEST_MAP = 220;

    private final StatedPlan plan;
    private final List<Block> amounts = new ArrayList<>();
    private final Forecasts forecasts;
    private final Optional<Figure> map;

    private record Forecasts(List<String> header, List<List<String>> rows, String note) {
        static final String TITLE = "Forecasts, and the trust in each";

        List<Block> table(double width) {
            return ReportTable.of(header, rows, ReportTable.Layout.plain(width));
        }
    }

    SheetBackground(PlanSheet sheet, boolean withAmounts) {
        plan = sheet.plan();
        forecasts = forecasts();
        map = MapFigures.amounts(plan);
        amounts.addAll(withAmounts ? AmountsTables.full(plan, Integer.MAX_VALUE) : List.of());
        amounts.addAll(sheet.isAhead() ? List.of() : OrdersSection.under(Block::smallHeading, plan));
        amounts.addAll(OrdersSection.closedRoads(plan, road -> true));
    }

    /** Empty if it needs more than this height. A plan on a budget gives up its map to stay on one page. */
    Optional<List<Block>> within(double room) {
        return Stream.of(
                        Optional.of(stacked(map)),
                        sideBySide(),
                        Optional.of(stacked(Optional.empty())).filter(body -> !plan.hasStock()))
                .flatMap(Optional::stream)
                .map(this::around)
                .filter(blocks -> Block.heightOf(blocks) <= room)
                .findFirst();
    }

    /** The map alone, if this height is enough for it. */
    List<Block> mapWithin(double room) {
        return map.filter(figure -> room >= NARROWEST_MAP)
                .map(figure -> List.of(Block.figure(figure, Math.min(PlanSection.MAP_HEIGHT, room - 2 * GUTTER))))
                .orElse(List.of());
    }

    /** For pages of its own. */
    List<Block> apart(boolean withMap) {
        return Stream.concat(
                        Stream.of(Block.heading("Background")), around(stacked(map.filter(figure -> withMap))).stream())
                .toList();
    }

    private List<Block> around(List<Block> body) {
        StatedPlan.Sentences said = plan.sentences();
        List<Block> blocks = new ArrayList<>(amounts);
        blocks.addAll(body);
        blocks.addAll(Block.paragraph(TextStyle.NOTE, forecasts.note()));
        List<String> shown =
                said.eventWarnings().stream().limit(DirectorPage.MOST_REMARKS).toList();
        List<String> notes = Stream.concat(
                        said.notes().stream().skip(DirectorPage.MOST_REMARKS),
                        said.warnings().stream()
                                .filter(warning -> !shown.contains(warning))
                                .map(warning -> "Warning: " + warning))
                .toList();
        if (!notes.isEmpty()) {
            blocks.add(Block.smallHeading("Notes"));
            notes.forEach(note -> blocks.addAll(Block.bullet(TextStyle.CELL, note)));
            blocks.add(blocks.remove(blocks.size() - 1).keptWithNext(true));
        }
        blocks.addAll(Block.paragraph(TextStyle.NOTE, "For repeating this plan: " + said.method()));
        return blocks;
    }

    private List<Block> stacked(Optional<Figure> above) {
        List<Block> blocks = new ArrayList<>();
        above.ifPresent(figure -> blocks.add(Block.figure(figure, PlanSection.MAP_HEIGHT)));
        blocks.add(Block.smallHeading(Forecasts.TITLE));
        blocks.addAll(forecasts.table(Pages.WIDTH));
        return blocks;
    }

    /** Empty with no map, or where the forecasts are too wide to have it beside them. */
    private Optional<List<Block>> sideBySide() {
        double width = REDUCED
                * Math.max(ReportTable.leastWidth(forecasts.header(), forecasts.rows()) + 1, 0.45 * Pages.WIDTH);
        double mapWidth = Pages.WIDTH - GUTTER - width;
        return map.filter(figure -> mapWidth >= NARROWEST_MAP).map(figure -> {
            Block table = Block.column(forecasts.table(width / REDUCED), REDUCED);
            Block drawn = Block.figures(List.of(figure), mapWidth / REDUCED, NARROWEST_MAP / REDUCED);
            return List.of(Block.column(List.of(Block.smallHeading(Forecasts.TITLE), table), 1)
                    .beside(Block.column(List.of(drawn), REDUCED), Pages.WIDTH - mapWidth));
        });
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
                "In brackets is the trust in each forecast. Any ± is a standard deviation, and any range holds the demand 8 times in 10."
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
