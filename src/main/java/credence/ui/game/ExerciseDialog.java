package credence.ui.game;

import credence.io.ExerciseFile;
import credence.io.ExerciseFile.Mode;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.teaching.game.ExactForecasts;
import credence.teaching.game.Exercise;
import credence.teaching.game.SampleAnswers;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks a teacher for an exercise's title, instructions, mode and length. */
final class ExerciseDialog {
    private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);

    private ExerciseDialog() {}

    interface Saver {
        /**
         * @param above opens its windows in front of the dialog
         * @param done to run once the exercise is on disk; until then the dialog keeps what was typed
         */
        void save(ExerciseFile exercise, Dialogs above, Runnable done);
    }

    /** @param sample the built-in example that gives this scenario's answers away, if any */
    static void show(Dialogs dialogs, Scenario scenario, Optional<String> sample, Saver onSave) {
        int most = Exercise.mostEvents(scenario);
        TextField title = Ui.named(new TextField("Exercise 1"), "exercise-title");
        TextArea instructions = Ui.named(new TextArea(), "exercise-instructions");
        instructions.setWrapText(true);
        instructions.setPrefRowCount(5);
        TextField events = Ui.named(new TextField(Integer.toString(Exercise.usualEvents(scenario))), "exercise-events");
        events.setMaxWidth(80);
        ToggleGroup modes = new ToggleGroup();
        RadioButton amounts = new RadioButton("The amounts");
        RadioButton radius = Ui.named(new RadioButton("The radius, on learned trust’s forecasts"), "exercise-radius");
        modes.getToggles().addAll(amounts, radius);
        amounts.setSelected(true);
        CheckBox fresh = Ui.named(
                new CheckBox("Draw new events, which this scenario’s own run does not show"), "exercise-fresh");
        fresh.setSelected(!scenario.isRecorded());
        Ui.reveal(fresh, !scenario.isRecorded());
        Label known = remark(sample.map(name -> warning(name, scenario.isRecorded())), "caution", "exercise-warning");
        CheckBox newErrors = Ui.named(
                new CheckBox("Draw new errors, with forecasts at " + SampleAnswers.LOWEST + "% to "
                        + SampleAnswers.HIGHEST + "% of demand"),
                "exercise-new-errors");
        Ui.reveal(newErrors, sample.isPresent() && !scenario.isRecorded());
        Label exact =
                remark(ExactForecasts.caution(scenario), scenario.isRecorded() ? "caution" : "muted", "exercise-noise");
        Label problem = Ui.named(Ui.paragraph("", "problem"), "exercise-problem");
        VBox form = new VBox(
                Ui.GAP,
                field("Title", title),
                Ui.growing(field("Instructions for the students", Ui.growing(instructions))),
                new VBox(3, Ui.caption("In each event, students decide"), new HBox(2 * Ui.GAP, amounts, radius)),
                field("Events to play, up to " + most, events),
                fresh,
                known,
                newErrors,
                exact,
                Ui.paragraph(
                        "Everyone meets the same events. The game shows neither the sources’ true errors nor the demands to come. The file is packed but not encrypted, so a determined student could read them in it.",
                        "muted",
                        "fine"),
                problem);
        form.setPrefWidth(500);
        Dialog<ButtonType> dialog = dialogs.dialog("Set an exercise", form, SAVE, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(SAVE).addEventFilter(ActionEvent.ACTION, action -> {
            action.consume();
            try {
                Scenario chosen = fresh.isSelected()
                        ? scenario.with(Input.SEED, ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE))
                        : scenario;
                if (newErrors.isSelected()) {
                    chosen = SampleAnswers.withNewErrors(chosen, ThreadLocalRandom.current());
                }
                int count = whole(events.getText());
                problem.setText("");
                onSave.save(
                        Exercise.set(
                                radius.isSelected() ? Mode.RADIUS : Mode.AMOUNTS,
                                chosen,
                                title.getText(),
                                instructions.getText(),
                                count),
                        new Dialogs(dialog.getDialogPane().getScene().getWindow(), dialogs.picker()),
                        dialog::close);
            } catch (BadInputException bad) {
                problem.setText(bad.getMessage());
            }
        });
        dialog.show();
        title.requestFocus();
    }

    private static Label remark(Optional<String> text, String style, String id) {
        Label label = Ui.named(Ui.remark(style), id);
        text.ifPresent(label::setText);
        return label;
    }

    private static String warning(String sample, boolean recorded) {
        return "Every student can open the example “" + sample + "” and read "
                + (recorded
                        ? "these events’ real demands. Use a simulation or records of your own to keep them unknown."
                        : "these sources’ true errors, unless you draw new ones. The dates of any changes stay.");
    }

    /** Anything else is 0, which is refused with the range. */
    private static int whole(String typed) {
        return typed.strip().matches("[0-9]{1,9}") ? Integer.parseInt(typed.strip()) : 0;
    }

    private static VBox field(String name, Control control) {
        Label label = Ui.caption(name);
        label.setLabelFor(control);
        return new VBox(3, label, control);
    }
}
