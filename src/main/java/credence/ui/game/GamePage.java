package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.io.ClassFileKind;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.teaching.game.Finding;
import credence.teaching.game.Game;
import credence.teaching.game.Review;
import credence.teaching.game.Rival;
import credence.teaching.game.SavedGames;
import credence.teaching.game.Turn;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The controller of one game: decide, see the demand, go on, and at the end the review. */
final class GamePage {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final FullWindow window;
    private final SavedGames saved;
    private final Labels labels;
    private final PlayView view;
    private final Button save = Ui.named(
            Ui.explained(
                    Ui.button("Save my result…", Feather.SAVE, this::saveResult),
                    "One small file, to hand in or to continue on another computer"),
            "game-save");
    private final Label notice = Ui.named(Ui.styled(new Label(), "muted"), "game-notice");
    private final @Nullable RadiusSlider slider;
    private Game game;
    private @Nullable AmountSheet sheet;
    private int event;
    private int region = -1;
    private boolean warned;

    GamePage(Workbench workbench, Dialogs dialogs, FullWindow window, SavedGames saved, Game game) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.window = window;
        this.saved = saved;
        this.game = game;
        labels = game.exercise().labels();
        view = new PlayView(workbench, game.exercise());
        slider = game.exercise()
                .radiusPlans()
                .map(plans -> new RadiusSlider(
                        plans, labels, game.played() == 0 ? 0 : game.radius(game.played() - 1), this::showPlan))
                .orElse(null);
        if (slider != null) {
            view.radius.getChildren().add(slider.root);
            view.root.addEventFilter(KeyEvent.KEY_PRESSED, this::radiusKey);
        }
        view.next.setOnAction(action -> goOn());
        view.fit.setOnAction(action -> sheet().fill(sheet().amounts()));
        view.root.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
    }

    void show() {
        if (!game.isFinished()) {
            window.show(game.exercise().title(), view.root, notice, view.score, save);
        }
        advance();
    }

    private AmountSheet sheet() {
        return Objects.requireNonNull(sheet);
    }

    private boolean isDecided() {
        return event < game.played();
    }

    private void goOn() {
        if (isDecided()) {
            advance();
        } else {
            send();
        }
    }

    private void advance() {
        if (game.isFinished()) {
            new Job<Review>(workbench.background())
                    .start(
                            progress -> Review.of(game),
                            this::review,
                            failure -> dialogs.error("The game cannot be reviewed", failure));
            return;
        }
        event = game.played();
        Turn turn = game.turn(event);
        if (sheet == null || !sheet.canShow(turn)) {
            sheet = new AmountSheet(
                    game.exercise(), turn, new AmountSheet.Actions(this::focus, this::enter, this::showBudget));
            view.sheet.getChildren().setAll(sheet.root);
        }
        sheet.show(turn);
        game.exercise().radiusPlans().ifPresent(plans -> sheet().showBlends(each -> plans.blend(event, each)));
        showPlan();
        String number = Integer.toString(event + 1);
        view.event.setText("Event " + number + " of " + game.events()
                + (turn.event().name().equals(number)
                        ? ""
                        : " · " + turn.event().name()));
        view.next.setText("Send");

        notice.setText("");
        showScore();
        // The fields can take the focus only once their scroll panes have put them in the scene.
        view.root.applyCss();
        region = -1;
        focus(turn.regions().get(0));
        if (slider != null) {
            slider.unlock();
        }
    }

    /** Once an event is decided, the slider waits for the next one. */
    private void showPlan() {
        if (slider != null && !isDecided()) {
            slider.show(event);
            sheet().showPlan(slider.plan(event).amounts());
        }
    }

    private void radiusKey(KeyEvent key) {
        if (key.isShortcutDown()) {
            return;
        }
        List<Integer> regions = game.turn(event).regions();
        switch (key.getCode()) {
            case ENTER -> goOn();
            case UP -> focus(regions.get(Math.floorMod(regions.indexOf(region) - 1, regions.size())));
            case DOWN -> focus(regions.get((regions.indexOf(region) + 1) % regions.size()));
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void focus(int chosen) {
        if (chosen != region) {
            region = chosen;
            sheet().focus(region);
            view.showHistory(game, region, event + 1);
        }
    }

    private void enter(int typed) {
        List<Integer> regions = game.turn(event).regions();
        int after = regions.indexOf(typed) + 1;
        if (isDecided() || after == regions.size()) {
            goOn();
        } else {
            game.turn(event)
                    .refusal(typed, sheet().amounts().get(typed))
                    .ifPresentOrElse(this::refuse, () -> focus(regions.get(after)));
        }
    }

    private void send() {
        List<Double> amounts = sheet().amounts();
        Optional<Turn.Refusal> refusal = slider == null ? game.turn(event).refusal(amounts) : Optional.empty();
        if (refusal.isPresent()) {
            refuse(refusal.get());
            return;
        }
        game = game.send(slider == null ? amounts : List.of(slider.radius()));
        keep();
        sheet().reveal(game.sent(event));
        if (slider != null) {
            slider.lock();
            view.next.requestFocus();
        }
        sheet().focus(region);
        view.showHistory(game, region, event + 1);
        view.fit.setVisible(false);
        view.next.setText(game.isFinished() ? "See the result" : "Next event");
        view.say(
                "You lost " + labels.money(game.loss(event)) + " in this event, and "
                        + game.exercise().opponent()
                        + game.exercise()
                                .radiusPlans()
                                .map(plans ->
                                        ", " + Numbers.exact(plans.learned().get(event)) + ",")
                                .orElse("")
                        + " lost "
                        + labels.money(game.exercise().algorithm().losses().get(event)) + ". Press Enter to go on.",
                false);
        showScore();
    }

    private void refuse(Turn.Refusal refusal) {
        if (refusal.region() >= 0) {
            focus(refusal.region());
        }
        sheet().focus(region);
        view.say(
                refusal.reason() + (refusal.region() < 0 ? " Change them, or press Ctrl+B to make them fit." : ""),
                true);
    }

    /** On disk before the demand shows, so that closing the window cannot take a decision back. */
    private void keep() {
        try {
            saved.save(game);
        } catch (UncheckedIOException failure) {
            if (!warned) {
                warned = true;
                dialogs.error(
                        "This computer cannot keep your game",
                        Job.describe(failure) + " You can play on, but use Save my result before you leave.");
            }
        }
    }

    private void showBudget() {
        Turn turn = game.turn(event);
        List<Double> amounts =
                slider == null ? sheet().amounts() : slider.plan(event).amounts();
        double left = turn.budget() - turn.total(amounts);
        boolean over = left < -1e-9 * turn.budget();
        boolean typed = turn.regions().stream()
                .allMatch(each -> turn.refusal(each, amounts.get(each)).isEmpty());
        boolean allowed = typed && turn.refusal(amounts).isEmpty();
        String limit = (turn.hasStock() ? "Stock " : "Budget ") + labels.quantity(turn.budget()) + " · "
                + Numbers.amount(Math.abs(left)) + (over ? " too many" : " left");
        view.budget.setText(
                Double.isInfinite(left)
                        ? "No limit on the budget"
                        : limit
                                + (turn.hasStock() && allowed
                                        ? " · moving costs " + labels.money(turn.movingCost(amounts))
                                        : ""));
        view.budget.getStyleClass().setAll("label", over ? "refused" : "heading");
        view.fit.setVisible(slider == null && typed && !allowed);
        view.say(
                slider != null
                        ? "Set the radius with Left and Right, and press Enter. Up and Down show another region’s history."
                        : "Type " + (turn.wholeUnits() ? "a whole number" : "an amount")
                                + " for each region and press Enter. The arrow keys show another region’s history.",
                false);
    }

    private void showScore() {
        Rival algorithm = game.exercise().algorithm();
        view.score.setText("Lost so far: you " + labels.money(game.total()) + ", "
                + game.exercise().opponent() + " " + labels.money(algorithm.lossAfter(game.played())));
    }

    private void shortcut(KeyEvent key) {
        // Ctrl with Alt is how some keyboards type a letter.
        if (!key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        int source = key.getCode().getCode() - KeyCode.DIGIT1.getCode();
        if (key.getCode() == KeyCode.ENTER) {
            goOn();
        } else if (key.getCode() == KeyCode.B && view.fit.isVisible()) {
            view.fit.fire();
        } else if (key.getCode() == KeyCode.S) {
            saveResult();
        } else if (source >= 0 && source < 9) {
            sheet().follow(source);
        } else {
            return;
        }
        key.consume();
    }

    private void review(Review review) {
        HBox findings = Ui.styled(
                new HBox(
                        finding(review.findings().get(0), "first-finding"),
                        finding(review.findings().get(1), "second-finding")),
                "review");
        VBox words = Ui.styled(
                new VBox(
                        Ui.named(Ui.paragraph(review.headline(), "headline"), "game-headline"),
                        Ui.paragraph(review.standing()),
                        findings),
                "card-surface",
                "prose");
        Node[] charts = review.figures().stream()
                .map(figure -> {
                    ChartView chart = new ChartView(
                            workbench, "review-" + review.figures().indexOf(figure));
                    chart.show(figure);
                    return chart;
                })
                .toArray(Node[]::new);
        window.show(
                game.exercise().title() + " · " + game.player(),
                new VBox(Ui.GAP, words, Ui.cards(charts)),
                notice,
                Ui.styled(save, Styles.ACCENT));
        save.requestFocus();
    }

    private static Node finding(Finding finding, String id) {
        VBox box = Ui.growing(
                new VBox(3, Ui.caption(finding.heading(), "kicker"), Ui.named(Ui.paragraph(finding.sentence()), id)));
        box.setPrefWidth(1);
        return box;
    }

    private void saveResult() {
        dialogs.saveFile(
                "Save my result",
                game.exercise().title() + " - " + game.player(),
                "Credence result",
                ClassFileKind.RESULT.ending(),
                file -> {
                    try {
                        game.file().write(file);
                        notice.setText("Saved " + file.getFileName() + ".");
                    } catch (UncheckedIOException failure) {
                        dialogs.error("The result was not saved", Job.describe(failure));
                    }
                });
    }
}
