package credence.teaching.game;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One of the two things that a finished game shows about its player. Internal.
 *
 * @param sentence what the player is told
 * @param summary a few words, for the class's table
 */
public record Finding(String heading, String sentence, String summary) {
    /** The headings of the summaries in the class's table. */
    public static List<String> columns(Exercise exercise) {
        return exercise.radiusPlans().isPresent()
                ? List.of("Usual radius", "Against no radius")
                : List.of("Leaned on", "Safety margin");
    }

    static List<Finding> of(Game game) {
        return game.exercise()
                .radiusPlans()
                .map(plans -> List.of(usualRadius(game, plans), againstNoRadius(game, plans)))
                .orElseGet(() -> ofAmounts(game));
    }

    private static List<Finding> ofAmounts(Game game) {
        Leaning leaning = Leaning.of(game);
        PullToMean pull = PullToMean.of(game, leaning);
        return List.of(
                new Finding(
                        "Whom you believed",
                        leaning.sentence(),
                        leaning.summary(game.exercise().sourceNames())),
                new Finding("Your safety margin", pull.sentence(), pull.kind().summary));
    }

    private static Finding usualRadius(Game game, RadiusPlans plans) {
        String median = Numbers.exact(IntStream.range(0, game.events())
                .mapToDouble(game::radius)
                .sorted()
                .toArray()[(game.events() - 1) / 2]);
        double best = plans.bestFixed();
        boolean matters =
                RadiusPlans.RADII.stream().anyMatch(radius -> Review.compare(plans.total(radius), plans.total(0)) != 0);
        return new Finding(
                "Your radius",
                "Your median radius was " + median + ". "
                        + (matters
                                ? "In hindsight, the best one for all events was " + Numbers.exact(best)
                                        + ", which loses "
                                        + game.exercise().labels().money(plans.total(best))
                                        + ". Other demands might favour another."
                                : "Here every radius loses the same, as when the limits or equal costs leave the plan no reason to move."),
                median);
    }

    private static Finding againstNoRadius(Game game, RadiusPlans plans) {
        Labels labels = game.exercise().labels();
        int order = Review.compare(game.total(), plans.total(0));
        String gap = labels.money(Math.abs(game.total() - plans.total(0)));
        String summary = order == 0 ? "the same" : gap + (order < 0 ? " less" : " more");
        return new Finding(
                "What it bought",
                "You lost " + summary + (order == 0 ? " as" : " than")
                        + " with no radius. The loss stayed within your plan’s worst-case cost in "
                        + covered(game, plans, game::radius) + " of " + Numbers.count(game.events(), "event")
                        + ", and with no radius in " + covered(game, plans, event -> 0) + ".",
                summary);
    }

    private static long covered(Game game, RadiusPlans plans, IntToDoubleFunction radius) {
        return IntStream.range(0, game.events())
                .mapToObj(event -> plans.at(event, radius.applyAsDouble(event)))
                .filter(plan -> Review.compare(plan.loss(), plan.worstCase()) <= 0)
                .count();
    }
}
