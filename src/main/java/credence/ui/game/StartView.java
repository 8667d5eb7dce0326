package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.io.GameFile;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.teaching.game.Exercise;
import credence.teaching.game.Game;
import credence.teaching.game.Turn;
import credence.trust.errors.ErrorRecord;
import credence.ui.control.Ui;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Before a game: the instructions, the rules, and the player's name, which also finds a game to resume. */
final class StartView {
    final ScrollPane root;
    final TextField name = Ui.named(new TextField(), "player");

    private final List<Game> saved;
    private final Button start;
    private final Button again;
    private final Label found = Ui.named(Ui.paragraph("", "muted"), "saved-game");

    /** @param saved the games on this computer, the newest first */
    StartView(Exercise exercise, List<Game> saved, Consumer<String> onNew, Consumer<Game> onResume) {
        this.saved = saved;
        start = Ui.named(
                Ui.styled(
                        Ui.button("", () -> own().ifPresentOrElse(onResume, () -> onNew.accept(name.getText()))),
                        Styles.ACCENT),
                "game-start");
        again = Ui.named(Ui.button("Start again", () -> onNew.accept(name.getText())), "game-again");
        name.setOnAction(event -> start.fire());
        name.setText(saved.isEmpty() ? "" : saved.get(0).player());
        name.textProperty().subscribe(text -> showName());
        Label ask = Ui.caption("Your name");
        ask.setLabelFor(name);

        VBox card = Ui.styled(new VBox(), "card-surface", "prose", "start");
        if (!exercise.instructions().isEmpty()) {
            card.getChildren()
                    .addAll(
                            Ui.caption("Instructions", "kicker"),
                            Ui.named(Ui.paragraph(exercise.instructions()), "instructions"));
        }
        card.getChildren().add(Ui.caption("How to play", "kicker"));
        rules(exercise).forEach(rule -> card.getChildren().add(Ui.paragraph(rule)));
        card.getChildren().addAll(Ui.row(ask, Ui.growing(name), start, again), found);
        card.setMaxHeight(Region.USE_PREF_SIZE);
        root = new ScrollPane(new StackPane(card));
        root.setFitToWidth(true);
        root.setFitToHeight(true);
    }

    private static List<String> rules(Exercise exercise) {
        String setting =
                "You send " + exercise.labels().unit() + " to " + Words.list(exercise.regionNames()) + " in each of "
                        + Numbers.count(exercise.turns().size(), "event") + ". You see forecasts from "
                        + Words.list(exercise.sourceNames())
                        + ", but not the real demand until you have decided. Sending too little has a cost, and so has sending too much.";
        String saving = " Every decision is saved, so you can stop at any time.";
        if (exercise.radiusPlans().isPresent()) {
            return List.of(
                    setting,
                    "Learned trust blends the forecasts, and you say how far to doubt the blend: the radius ε of a Wasserstein ball of order 2, counted in each region’s spreads. At 0 the plan takes the blend at its word. A larger radius guards against the dearer mistake, and pays for that in the cheaper one.",
                    "Your opponent is the learned radius, which picks whichever up to "
                            + Numbers.exact(Collections.max(ErrorRecord.radii()))
                            + " would have lost least so far. Try to lose less than it does.",
                    "Set the radius with the Left and Right keys, and press Enter." + saving);
        }
        return List.of(
                setting
                        + (exercise.turns().stream().anyMatch(Turn::hasStock)
                                ? " Say what each region is to have; the cheapest moves are made for you, and their cost is part of your loss."
                                : ""),
                "Your opponent is learned trust (MR-DRO), the algorithm. It has the same forecasts, history and budget as you. Try to lose less than it does.",
                "Type each amount and press Enter. Ctrl+1 fills in the first source’s forecasts, Ctrl+2 the second’s, and so on."
                        + saving);
    }

    private Optional<Game> own() {
        return saved.stream()
                .filter(game -> game.player().equalsIgnoreCase(GameFile.playerName(name.getText())))
                .findFirst();
    }

    private void showName() {
        Optional<Game> own = own();
        start.setDisable(GameFile.playerName(name.getText()).isEmpty());
        start.setText(own.map(game -> game.isFinished() ? "See the result" : "Continue")
                .orElse("Start"));
        Ui.reveal(again, own.isPresent());
        found.setText(own.map(game ->
                        game.player() + " has played " + game.played() + " of " + Numbers.count(game.events(), "event")
                                + " on this computer. A new game would be marked as attempt "
                                + (game.file().attempt() + 1) + ".")
                .orElse("The name goes into your result."));
    }
}
