package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.scenario.Numbers;
import credence.teaching.game.Exercise;
import credence.teaching.game.Game;
import credence.teaching.game.GameFigures;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The layout of a game in progress: the event's table above, and one region's history below. */
final class PlayView {
    final Label event = Ui.named(Ui.caption("", "kicker"), "game-event");
    final Label budget = Ui.named(Ui.caption(""), "game-budget");
    final Label score = Ui.named(Ui.caption("", "heading"), "game-score");
    final Button fit = Ui.named(
            Ui.explained(
                    new Button("Make them fit"), "Cut the amounts in proportion, or to what the stock allows (Ctrl+B)"),
            "game-fit");
    final Button next = Ui.named(
            Ui.explained(Ui.styled(new Button(), Styles.ACCENT), "Enter in the last row, or Ctrl+Enter"), "game-next");
    final StackPane sheet = new StackPane();
    final StackPane radius = new StackPane();
    final VBox root;

    private final Label message = Ui.named(Ui.growing(Ui.paragraph("")), "game-message");
    private final ChartView chart;
    private final Listing<Past> history = new Listing<>("game-history", "The region's earlier events");

    private record Past(Game game, int event, int region) {}

    PlayView(Workbench workbench, Exercise exercise) {
        chart = new ChartView(workbench, "game-chart");
        history.number("Event", 56, past -> past.event() + 1, Numbers::amount);
        for (int place = 0; place < exercise.sourceNames().size(); place++) {
            int source = place;
            history.number(
                    exercise.sourceNames().get(source),
                    72,
                    past -> past.game().turn(past.event()).forecast(past.region(), source),
                    Numbers::amount);
        }
        Ui.reveal(radius, exercise.radiusPlans().isPresent());
        if (exercise.radiusPlans().isPresent()) {
            history.number("Radius", 66, past -> past.game().radius(past.event()), Numbers::exact);
        }
        history.number("You sent", 80, past -> past.game().sent(past.event()).get(past.region()), Numbers::amount);
        history.number(
                "Demand", 80, past -> past.game().turn(past.event()).event().actual(past.region()), Numbers::amount);
        history.view().setFocusTraversable(false);
        history.view().setPlaceholder(Ui.paragraph("The region’s history will build up here.", "muted"));
        if (exercise.sourceNames().size() > 4) {
            history.view().setPrefWidth(760);
            history.view().setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        }
        message.setMaxWidth(Double.MAX_VALUE);
        fit.setMinWidth(Region.USE_PREF_SIZE);
        next.setMinWidth(Region.USE_PREF_SIZE);
        VBox decision = Ui.styled(
                new VBox(Ui.row(event, Ui.spring(), budget), sheet, radius, Ui.row(message, fit, next)),
                "card-surface",
                "decision");
        decision.setMinHeight(Region.USE_PREF_SIZE);
        root = new VBox(Ui.GAP, decision, Ui.cards(chart, history.view()));
    }

    void say(String text, boolean refused) {
        message.setText(text);
        message.getStyleClass().setAll("label", refused ? "refused" : "message");
    }

    /** @param shown how many events' forecasts the player has seen */
    void showHistory(Game game, int region, int shown) {
        chart.show(GameFigures.history(game, region, shown));
        List<Past> newestFirst = IntStream.range(0, game.played())
                .mapToObj(back -> new Past(game, game.played() - 1 - back, region))
                .toList();
        history.show(newestFirst);
    }
}
