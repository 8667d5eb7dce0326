package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.io.records.Notice;
import credence.io.records.Question;
import credence.io.records.merge.Placement;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.ui.control.Ui;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The foot of the import dialog: what was found, what is in doubt, or what is wrong. */
final class ReadResultCard {
    private static final double HEIGHT = 184;

    private final ScrollPane view = Ui.styled(new ScrollPane(), "read-result");

    ReadResultCard() {
        view.setFitToWidth(true);
        view.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        view.setMinHeight(HEIGHT);
        view.setPrefHeight(HEIGHT);
    }

    Node view() {
        return view;
    }

    void waiting(String message) {
        fill("waiting", Ui.named(Ui.paragraph(message), "import-waiting"));
    }

    void reading(ObservableValue<Number> progress) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(progress);
        bar.setPrefWidth(260);
        fill("waiting", new VBox(8, new Label("Reading…"), bar));
    }

    void found(ImportedScenario made, Consumer<Notice.Action> onAction, Consumer<Placement> onPlace) {
        List<Notice> warnings = made.notices();
        VBox found = new VBox(
                5,
                title(
                        made.destination() == Destination.ADD ? "Ready to add" : "Ready to import",
                        Feather.CHECK_CIRCLE,
                        "good"),
                Ui.named(Ui.paragraph(Words.clip(String.join("\n", made.summary()), 1200), "lines"), "import-summary"));
        if (!made.otherPlacements().isEmpty()) {
            found.getChildren().add(placements(made.otherPlacements(), onPlace));
        }
        found.setMinWidth(260);
        HBox both = new HBox(24, column(found, 260));
        if (!made.revisions().isEmpty()) {
            both.getChildren().add(column(revisions(made.revisions()), 360));
        }
        if (!warnings.isEmpty()) {
            VBox cautions = new VBox(
                    7, title(Numbers.count(warnings.size(), "thing") + " to check", Feather.ALERT_TRIANGLE, "wary"));
            warnings.forEach(warning -> cautions.getChildren().add(NoticeView.of(warning, "import-warning", onAction)));
            both.getChildren().add(column(cautions, 540));
        }
        fill("found", both);
    }

    void unsure(Outcome.Unsure doubt, Consumer<String> onAnswer) {
        FlowPane answers = new FlowPane(6, 6);
        for (Question.Answer reading : doubt.readings()) {
            Button button = Ui.button(label(doubt.question(), reading), () -> onAnswer.accept(reading.value()));
            answers.getChildren()
                    .add(Ui.named(
                            Ui.styled(button, Styles.SMALL),
                            "import-answer-" + answers.getChildren().size()));
        }
        fill(
                "unsure",
                new VBox(
                        6,
                        title("Which is right?", Feather.HELP_CIRCLE, "wary"),
                        Ui.named(Ui.paragraph(doubt.reason()), "import-doubt"),
                        answers));
    }

    void refused(Outcome.Refused refusal, Consumer<Notice.Action> onAction) {
        fill(
                "refused",
                new VBox(
                        6,
                        title("This cannot be imported as it is", Feather.X_CIRCLE, "bad"),
                        Ui.named(Ui.paragraph(refusal.reason()), "import-problem"),
                        NoticeView.buttons(refusal.actions(), onAction)));
    }

    private static Node placements(List<Placement> placements, Consumer<Placement> onPlace) {
        FlowPane buttons = new FlowPane(6, 4);
        for (Placement placement : placements) {
            String label = switch (placement) {
                case FIRST -> "Put first instead";
                case LAST -> "Put last instead";
                case LIKELIEST -> "Put back";
            };
            buttons.getChildren()
                    .add(Ui.named(
                            Ui.styled(Ui.button(label, () -> onPlace.accept(placement)), Styles.SMALL),
                            "import-place-" + placement.name().toLowerCase(Locale.ROOT)));
        }
        return buttons;
    }

    private static VBox revisions(List<String> revisions) {
        ListView<String> list = Ui.named(new ListView<>(FXCollections.observableList(revisions)), "import-revisions");
        list.setAccessibleText("The values that are revised");
        list.setFixedCellSize(24);
        list.setPrefHeight(Math.min(5, revisions.size()) * 24 + 4);
        return new VBox(5, title("Revised", Feather.EDIT_2, "wary"), Ui.styled(list, Styles.DENSE));
    }

    private void fill(String state, Node content) {
        view.getStyleClass().removeAll("waiting", "found", "unsure", "refused");
        view.getStyleClass().add(state);
        view.setContent(Ui.styled(content, "read-result-body"));
        view.setVvalue(0);
    }

    /** What the file would say, then the rule that gives it. */
    private static String label(Question question, Question.Answer reading) {
        if (question == Question.DECIMAL_MARK) {
            return reading.label() + "  ·  The decimal mark is a " + reading.value();
        }
        return reading.label()
                + question.answers().stream()
                        .filter(answer -> answer.value().equals(reading.value()))
                        .map(answer -> "  ·  " + answer.label())
                        .findFirst()
                        .orElse("");
    }

    private static Label title(String text, Feather icon, String tone) {
        Label title = Ui.caption(text, "heading", tone);
        title.setGraphic(new FontIcon(icon));
        return title;
    }

    private static VBox column(VBox box, double width) {
        box.setPrefWidth(width);
        return Ui.growing(box);
    }
}
