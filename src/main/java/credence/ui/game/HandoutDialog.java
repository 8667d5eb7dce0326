package credence.ui.game;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Words;
import credence.teaching.lesson.Handouts;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for a seed and a folder, and writes the handouts there. */
record HandoutDialog(Workbench workbench, Dialogs dialogs) {
    private static final ButtonType SAVE = new ButtonType("Choose a folder…", ButtonBar.ButtonData.OK_DONE);

    void show() {
        TextField seed = Ui.named(new TextField("1"), "handout-seed");
        Label name = Ui.caption("Seed");
        name.setLabelFor(seed);
        Label problem = Ui.paragraph("", "problem");
        VBox form = new VBox(
                Ui.GAP,
                Ui.paragraph(
                        "The worksheet has a page for each lesson: its picture, its question and two problems to work by hand. The answers are a second PDF. Another seed gives other numbers."),
                Ui.row(name, seed),
                problem);
        form.setPrefWidth(420);
        Dialog<ButtonType> dialog = dialogs.dialog("Save the handouts", form, SAVE, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(SAVE).addEventFilter(ActionEvent.ACTION, action -> {
            action.consume();
            try {
                Handouts handouts = new Handouts(
                        (long) Input.SEED.parse(seed.getText(), Locale.getDefault(Locale.Category.FORMAT)));
                dialog.close();
                dialogs.folder("Save the handouts in").ifPresent(folder -> confirm(handouts, folder));
            } catch (BadInputException bad) {
                problem.setText(bad.getMessage());
            }
        });
        dialog.show();
    }

    private void confirm(Handouts handouts, Path folder) {
        List<String> present = Stream.of(Handouts.WORKSHEET, Handouts.ANSWERS)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        if (present.isEmpty()) {
            write(handouts, folder);
        } else {
            dialogs.ask(
                    "Replace the handouts?",
                    "The folder already has " + Words.list(present) + ".",
                    "Cancel",
                    new Dialogs.Answer("Replace", () -> write(handouts, folder)));
        }
    }

    private void write(Handouts handouts, Path folder) {
        workbench.say("Writing the handouts…");
        new Job<Path>(workbench.background())
                .start(
                        progress -> {
                            handouts.write(folder, progress);
                            return folder;
                        },
                        written -> workbench.say(
                                "Saved " + Handouts.WORKSHEET + " and " + Handouts.ANSWERS + " in " + written + "."),
                        failure -> dialogs.error("The handouts were not saved", failure));
    }
}
