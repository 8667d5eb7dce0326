package credence.ui.learn;

import credence.chart.lesson.Question;
import credence.ui.control.Ui;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A lesson's question: its options until the answer is revealed, and then the verdict and the reason. */
final class QuestionView {
    private final Question question;
    private final ToggleGroup group = new ToggleGroup();
    private final VBox options = Ui.styled(new VBox(), "options");
    private final Label verdict = Ui.named(Ui.remark("heading", "verdict"), "verdict");
    private final Label explanation = Ui.named(Ui.remark(), "explanation");
    private final VBox root;

    QuestionView(Question question, IntConsumer onGuess) {
        this.question = question;
        for (int place = 0; place < question.options().size(); place++) {
            int guess = place;
            RadioButton option = Ui.named(new RadioButton(question.options().get(place)), "option-" + place);
            option.setToggleGroup(group);
            option.setWrapText(true);
            option.setMinHeight(Region.USE_PREF_SIZE);
            option.setMaxWidth(Double.MAX_VALUE);
            // The arrow keys select an option without firing its action.
            option.selectedProperty().addListener((property, old, selected) -> {
                if (selected) {
                    onGuess.accept(guess);
                }
            });
            options.getChildren().add(option);
        }
        root = Ui.styled(
                new VBox(Ui.named(Ui.paragraph(question.prompt(), "heading"), "prompt"), options, verdict, explanation),
                "prose");
    }

    Node view() {
        return root;
    }

    void show(LessonProgress visit) {
        boolean answered = visit.phase() == LessonProgress.Phase.ANSWER;
        if (visit.guess() == LessonProgress.NO_GUESS) {
            group.selectToggle(null);
        } else if (!answered) {
            group.selectToggle(group.getToggles().get(visit.guess()));
        }
        Ui.reveal(options, !answered);
        boolean missed = visit.guess() != LessonProgress.NO_GUESS && visit.guess() != question.correct();
        String opening = missed
                ? "Not quite. The answer: "
                : visit.guess() == LessonProgress.NO_GUESS ? "The answer: " : "Right: ";
        String answer = question.options().get(question.correct());
        verdict.setText(answered ? opening + Character.toLowerCase(answer.charAt(0)) + answer.substring(1) + "." : "");
        verdict.pseudoClassStateChanged(PseudoClass.getPseudoClass("missed"), missed);
        explanation.setText(answered ? question.explanation() : "");
    }
}
