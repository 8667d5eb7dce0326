package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.chart.lesson.Lesson;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Words;
import credence.teaching.lesson.Handouts;
import credence.teaching.lesson.Syllabus;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Asks for the lessons, a seed and a folder, and writes the handouts there. It opens as it was left, but for a new seed. */
final class HandoutDialog {
    private static final ButtonType SAVE = new ButtonType("Choose a folder…", ButtonBar.ButtonData.OK_DONE);

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Set<Integer> leftOut = new HashSet<>();
    private boolean withMathematics = true;

    HandoutDialog(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.dialogs = dialogs;
    }

    void show() {
        TextField seed = Ui.named(new TextField(Long.toString(Handouts.freshSeed())), "handout-seed");
        Label name = Ui.caption("Seed");
        name.setLabelFor(seed);
        Label problem = Ui.named(Ui.paragraph("", "problem"), "handout-problem");
        List<Lesson> all = Lesson.all();
        List<CheckBox> lessons = IntStream.range(0, all.size())
                .mapToObj(place -> box(place + 1, all.get(place)))
                .toList();
        CheckBox mathematics = Ui.named(new CheckBox("Add the lessons’ mathematics at the end"), "handout-mathematics");
        mathematics.setSelected(withMathematics);
        mathematics.selectedProperty().subscribe(ticked -> withMathematics = ticked);
        VBox form = new VBox(
                Ui.GAP,
                Ui.paragraph(
                        "The worksheet has a page for each lesson: its picture, its question and two problems to work by hand. The answers are a second PDF."),
                byWeek(lessons),
                Ui.row(selecting("all", lessons, true), selecting("none", lessons, false), Ui.spring(), mathematics),
                Ui.row(name, seed),
                Ui.paragraph(
                        "The seed chooses the numbers in the problems. Use the same seed to print the same handouts again. A student who knew it could print the answers, so it appears only on the answers.",
                        "muted",
                        "fine"),
                problem);
        form.setPrefWidth(570);
        Dialog<ButtonType> dialog = dialogs.dialog("Save the handouts", form, SAVE, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(SAVE).addEventFilter(ActionEvent.ACTION, action -> {
            action.consume();
            try {
                Handouts handouts = new Handouts(
                        (long) Input.SEED.parse(seed.getText(), Locale.getDefault(Locale.Category.FORMAT)),
                        IntStream.rangeClosed(1, lessons.size())
                                .filter(number -> lessons.get(number - 1).isSelected())
                                .boxed()
                                .toList(),
                        withMathematics);
                dialog.close();
                dialogs.folder("Save the handouts in").ifPresent(folder -> confirm(handouts, folder));
            } catch (BadInputException bad) {
                problem.setText(bad.getMessage());
            }
        });
        dialog.show();
    }

    private CheckBox box(int number, Lesson lesson) {
        CheckBox box = Ui.named(new CheckBox(number + "  " + lesson.name()), "handout-lesson-" + number);
        box.setSelected(!leftOut.contains(number));
        box.selectedProperty().subscribe(ticked -> {
            if (ticked) {
                leftOut.remove(number);
            } else {
                leftOut.add(number);
            }
        });
        return box;
    }

    private static Button selecting(String which, List<CheckBox> lessons, boolean ticked) {
        Button button = Ui.button("Select " + which, () -> lessons.forEach(lesson -> lesson.setSelected(ticked)));
        return Ui.named(Ui.styled(button, Styles.SMALL), "handout-" + which);
    }

    /** A week's box ticks or clears its lessons, and follows them. */
    private static GridPane byWeek(List<CheckBox> lessons) {
        GridPane grid = new GridPane(3 * Ui.GAP, Ui.GAP);
        for (int place = 0; place < Syllabus.WEEKS.size(); place++) {
            Syllabus.Week week = Syllabus.WEEKS.get(place);
            List<CheckBox> own = week.lessons().stream()
                    .map(number -> lessons.get(number - 1))
                    .toList();
            CheckBox whole = Ui.named(Ui.styled(new CheckBox(week.title()), "heading"), "handout-week-" + (place + 1));
            whole.setOnAction(event -> {
                boolean ticked = whole.isSelected();
                own.forEach(lesson -> lesson.setSelected(ticked));
            });
            VBox box = new VBox(5, whole);
            for (CheckBox lesson : own) {
                lesson.selectedProperty()
                        .subscribe(ticked -> whole.setSelected(own.stream().allMatch(CheckBox::isSelected)));
                VBox.setMargin(lesson, new Insets(0, 0, 0, 2 * Ui.GAP));
                box.getChildren().add(lesson);
            }
            grid.add(box, place % 2, place / 2);
        }
        return grid;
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
