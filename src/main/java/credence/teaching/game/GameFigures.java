package credence.teaching.game;

import credence.chart.Bar;
import credence.chart.BarFigure;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.LineFigure;
import credence.chart.Mark;
import credence.chart.Scale;
import credence.chart.Series;
import credence.chart.Series.Style;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a game and of a class. Internal. */
public final class GameFigures {
    /** With more students than this, bars are too thin to carry names. */
    private static final int MOST_BARS = 18;

    private GameFigures() {}

    /**
     * One region's events so far. It holds no demand of an event that has not been decided.
     *
     * @param shown how many events' forecasts the player has seen
     */
    public static Figure history(Game game, int region, int shown) {
        Exercise exercise = game.exercise();
        List<Series> series = new ArrayList<>();
        for (int place = 0; place < exercise.sourceNames().size(); place++) {
            int source = place;
            series.add(Series.byEvent(
                    exercise.sourceNames().get(source),
                    Ink.series(source),
                    Style.LINE,
                    shown,
                    event -> game.turn(event).forecast(region, source)));
        }
        series.add(Series.byEvent(
                "You sent",
                players(exercise),
                Style.LINE,
                game.played(),
                event -> game.sent(event).get(region)));
        series.add(Series.byEvent(
                "Demand",
                Ink.TRUTH,
                Style.BOLD,
                game.played(),
                event -> game.turn(event).event().actual(region)));
        return new LineFigure(
                new Heading(exercise.regionNames().get(region) + " so far", ""),
                new Scale("Event", Numbers::amount, 0.5, game.events() + 0.5, true),
                Scale.plain(exercise.labels().unit()),
                series,
                List.of());
    }

    static Figure totals(Game game) {
        return bars(
                "Total loss",
                game.exercise(),
                Stream.of(bar(game.exercise(), "You", players(game.exercise()), game.total())));
    }

    static Figure running(Game game) {
        Exercise exercise = game.exercise();
        List<Series> series = new ArrayList<>();
        series.add(running("You", players(exercise), Style.BOLD, game.events(), game::lossAfter));
        for (Rival rival : mainRivals(exercise)) {
            series.add(running(rival.name(), rival.ink(), Style.DASHED, game.events(), rival::lossAfter));
        }
        return new LineFigure(
                new Heading("Loss as it added up", ""),
                new Scale("Event", Numbers::amount, 0, game.events(), true),
                Scale.money("Loss so far", exercise.labels()),
                series,
                List.of());
    }

    /** The radii are evenly spaced, since each is about one and a half times the last. */
    static Figure byRadius(Game game, RadiusPlans plans) {
        List<Double> radii = RadiusPlans.RADII;
        Exercise exercise = game.exercise();
        int last = radii.size() - 1;
        double lost = exercise.algorithm().total();
        return new LineFigure(
                new Heading("What each radius would have lost", ""),
                new Scale(
                        "Radius ε",
                        place -> place >= 0 && place <= last ? Numbers.exact(radii.get((int) place)) : "",
                        -0.3,
                        last + 0.3,
                        true),
                // The largest radii can lose so much that they would flatten the rest.
                Scale.money("Total loss", exercise.labels())
                        .upTo(1.5 * Math.max(plans.total(0), Math.max(lost, game.total()))),
                List.of(
                        Series.of(
                                "Fixed radius",
                                Ink.TRUTH,
                                Style.BOLD,
                                radii.size(),
                                place -> place,
                                place -> plans.total(radii.get(place))),
                        Series.of("You", players(exercise), Style.DASHED, 2, end -> end * last, end -> game.total()),
                        Series.of("Learned radius", Ink.LEARNED, Style.DASHED, 2, end -> end * last, end -> lost)),
                List.of());
    }

    /** @param finished from the least loss up */
    static Figure ranking(Exercise exercise, List<ClassResults.Row> finished) {
        String title = "Total loss in " + exercise.title();
        if (finished.size() <= MOST_BARS) {
            return bars(
                    title,
                    exercise,
                    finished.stream().map(row -> bar(exercise, row.name(), players(exercise), row.loss())));
        }
        List<Rival> rivals = mainRivals(exercise);
        double most = Math.max(
                finished.get(finished.size() - 1).loss(),
                rivals.stream().mapToDouble(Rival::total).max().orElseThrow());
        return new LineFigure(
                new Heading(title, "One point a student"),
                new Scale("Place in the class", Numbers::amount, 0.5, finished.size() + 0.5, true),
                Scale.money("Total loss", exercise.labels()).upTo(most),
                List.of(Series.byEvent(
                                "Student",
                                players(exercise),
                                Style.POINTS,
                                finished.size(),
                                place -> finished.get(place).loss())
                        .unlisted()),
                rivals.stream()
                        .<Mark>map(rival -> new Mark.Level(rival.total(), rival.name(), rival.ink()))
                        .toList());
    }

    private static List<Rival> mainRivals(Exercise exercise) {
        return exercise.rivals().stream()
                .filter(rival -> rival.ink().equals(Ink.LEARNED) || rival.ink().equals(Ink.EQUAL))
                .toList();
    }

    private static Series running(String name, Ink ink, Style style, int events, IntToDoubleFunction after) {
        return Series.of(name, ink, style, events + 1, event -> event, after);
    }

    private static Figure bars(String title, Exercise exercise, Stream<Bar> players) {
        Stream<Bar> rivals =
                exercise.rivals().stream().map(rival -> bar(exercise, rival.name(), rival.ink(), rival.total()));
        return new BarFigure(
                new Heading(
                        title,
                        exercise.radiusPlans().isPresent()
                                ? "The best fixed radius is known only in hindsight"
                                : "A source alone sends its forecast, with a margin for its stated spread"),
                Scale.money("Total loss", exercise.labels()),
                Stream.concat(players, rivals)
                        .sorted(Comparator.comparingDouble(Bar::to))
                        .toList());
    }

    private static Bar bar(Exercise exercise, String name, Ink ink, double loss) {
        return Bar.of(name, ink, loss, exercise.labels().money(loss));
    }

    /** The first ink that no source has. */
    private static Ink players(Exercise exercise) {
        return Ink.series(exercise.sourceNames().size());
    }
}
