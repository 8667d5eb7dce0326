package credence.teaching.game;

import credence.chart.Figure;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.study.Estimate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a player is told at the end of a game. Internal.
 *
 * @param standing how the loss compares with the opponent's, event by event
 */
public record Review(String headline, String standing, List<Finding> findings, List<Figure> figures) {
    /** Losses that differ by less than this share are the same, as when a plan was typed in rounded. */
    private static final double SAME = 1e-3;

    public Review {
        findings = List.copyOf(findings);
        figures = List.copyOf(figures);
    }

    /** @param game a finished one */
    public static Review of(Game game) {
        Labels labels = game.exercise().labels();
        Rival algorithm = game.exercise().algorithm();
        String opponent = game.exercise().opponent();
        int order = compare(game.total(), algorithm.total());
        String against = order == 0
                ? "the same as " + opponent + "."
                : labels.money(Math.abs(game.total() - algorithm.total())) + (order > 0 ? " more" : " less") + " than "
                        + opponent + "’s " + labels.money(algorithm.total()) + ".";
        return new Review(
                "You lost " + labels.money(game.total()) + " in " + Numbers.count(game.events(), "event") + ", "
                        + against,
                standing(game, algorithm, order),
                Finding.of(game),
                List.of(
                        GameFigures.totals(game),
                        game.exercise()
                                .radiusPlans()
                                .map(plans -> GameFigures.byRadius(game, plans))
                                .orElseGet(() -> GameFigures.running(game))));
    }

    static int compare(double loss, double other) {
        return Math.abs(loss - other) <= SAME * Math.max(loss, other) ? 0 : Double.compare(loss, other);
    }

    private static String standing(Game game, Rival algorithm, int order) {
        List<Integer> orders = IntStream.range(0, game.events())
                .mapToObj(event -> compare(game.loss(event), algorithm.losses().get(event)))
                .toList();
        Estimate gap = Estimate.ofEvents(
                IntStream.range(0, game.events())
                        .mapToDouble(
                                event -> game.loss(event) - algorithm.losses().get(event))
                        .toArray(),
                game.exercise().isRecorded());
        return "You did better than " + game.exercise().opponent() + " in "
                + Numbers.count(orders.stream().filter(each -> each < 0).count(), "event") + ", and worse in "
                + orders.stream().filter(each -> each > 0).count() + "."
                + (order == 0 || gap.isClear() ? "" : " Over so few events, the gap is within chance.");
    }
}
