package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Season;
import credence.study.Band;
import credence.study.season.Policy;
import credence.study.season.PolicyStanding;
import credence.study.season.SeasonResult;
import credence.study.season.SeasonStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Figures of a season. */
public final class SeasonFigures {
    private static final int MOST_COLUMNS = 6;
    private static final int ROWS = 8;

    private SeasonFigures() {}

    public static Exhibit exhibit(SeasonResult result) {
        Season season = result.season();
        return new Exhibit(
                "A stock for the season",
                String.join(
                        " ",
                        (result.scenario().season() == null
                                        ? "The scenario sets no season, so this stock is a guess. "
                                        : "")
                                + result.finding(),
                        result.rule(season.stock(), season.events()),
                        SeasonStudy.assumption(result.scenario())),
                List.of(stock(result), losses(result), rule(result)));
    }

    /** The stock left after each event, by policy. */
    public static Figure stock(SeasonResult result) {
        Season season = result.season();
        List<Series> series = new ArrayList<>();
        for (PolicyStanding standing : result.comparison()) {
            List<Band> left = standing.left();
            Policy policy = standing.policy();
            Series line = Series.of(
                    policy.label(),
                    ink(policy),
                    policy == Policy.HOLD_BACK ? Style.BOLD : policy == Policy.ALL_KNOWN ? Style.DOTTED : Style.LINE,
                    left.size(),
                    after -> after,
                    after -> left.get(after).mean());
            series.add(
                    policy == Policy.ALL_KNOWN
                            ? line
                            : line.withBand(
                                    after -> left.get(after).low(),
                                    after -> left.get(after).high()));
        }
        return new LineFigure(
                new Heading(
                        "Stock over the season",
                        "Mean of " + Numbers.count(result.seasons(), "season") + "; bands hold the middle 80%"),
                Scale.plain("Events gone by").between(0, season.events()).inWholeNumbers(),
                Scale.plain("Stock left (" + result.scenario().labels().unit() + ")")
                        .upTo(season.stock()),
                series,
                List.of());
    }

    public static Figure losses(SeasonResult result) {
        Labels labels = result.scenario().labels();
        return new BarFigure(
                new Heading(
                        "Loss by policy",
                        "Mean of " + Numbers.count(result.seasons(), "season") + ", with 95% intervals"),
                Scale.money("Loss a season", labels),
                result.comparison().stream()
                        .map(standing -> Bar.of(
                                        standing.policy().label(),
                                        ink(standing.policy()),
                                        standing.loss().mean(),
                                        labels.money(standing.loss().mean()))
                                .withWhisker(
                                        Math.max(0, standing.loss().low()),
                                        standing.loss().high()))
                        .toList());
    }

    /** The rule as a table to look up: a unit's worth by the stock left and the events to go. */
    public static HeatFigure rule(SeasonResult result) {
        Season season = result.season();
        Labels labels = result.scenario().labels();
        int columns = Math.min(MOST_COLUMNS, season.events());
        int[] toGo = IntStream.range(0, columns)
                .map(column ->
                        (int) Math.round(season.events() - column * (season.events() - 1.0) / Math.max(1, columns - 1)))
                .toArray();
        boolean whole = result.scenario().method().wholeUnits();
        double[] stocks = IntStream.range(0, ROWS)
                .mapToDouble(row -> season.stock() * (ROWS - row) / ROWS)
                .map(stock -> whole ? Math.floor(stock) : stock)
                .distinct()
                .toArray();
        return new HeatFigure(
                new Heading("What a unit kept is worth", "By stock left, and events to go after the one at hand"),
                Scale.money("Events to go", labels)
                        .upTo(result.value().worth(stocks[stocks.length - 1], season.events())),
                Arrays.stream(toGo).mapToObj(events -> events + " to go").toList(),
                Arrays.stream(stocks).mapToObj(labels::quantity).toList(),
                (column, row) -> result.worth(stocks[row], toGo[column]));
    }

    private static Ink ink(Policy policy) {
        return switch (policy) {
            case HOLD_BACK -> Ink.LEARNED;
            case FIRST_COME -> Ink.series(1);
            case EVEN_SHARE -> Ink.series(2);
            case ALL_KNOWN -> Ink.TRUTH;
        };
    }
}
