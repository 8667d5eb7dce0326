package credence.ui.learn;

import atlantafx.base.theme.Styles;
import credence.chart.Heading;
import credence.chart.lesson.Dial;
import credence.chart.lesson.FormulaFigure;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.teaching.lesson.Syllabus;
import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Learn tab's layout: the lessons along the top, the words at the left, and the picture over its controls. */
final class LearnView {
    final ToggleButton present = Ui.named(
            Ui.explained(new ToggleButton("Present", new FontIcon(Feather.MONITOR)), "Large type and thick lines (F9)"),
            "present");
    final MenuButton practice = Ui.named(
            Ui.explained(Ui.styled(new MenuButton("Practise"), Styles.SMALL), "The game, exercises and handouts"),
            "practise");
    final Button next = Ui.named(
            Ui.explained(Ui.styled(new Button(), Styles.ACCENT), "Page Down goes on, and Page Up goes back"),
            "lesson-next");
    final Button restart = Ui.named(
            Ui.explained(Ui.styled(new Button("Start over"), Styles.FLAT), "Put the controls back and hide the answer"),
            "lesson-restart");
    final VBox root;

    /** A page this high has room for the mathematics under the picture; on a lower one they take turns. */
    private static final double ROOM_FOR_BOTH = 800;

    private final ToggleButton showMathematics = Ui.named(
            Ui.explained(
                    Ui.styled(new ToggleButton("Show the mathematics"), Styles.SMALL),
                    "The formulas, with the numbers on screen put in"),
            "show-mathematics");
    private final MenuButton contents = Ui.named(
            Ui.explained(Ui.styled(new MenuButton(), Styles.SMALL, "contents"), "All the lessons, week by week"),
            "lesson-list");
    private final ChartView mathematics;
    private final SegmentedButton lessons;
    private final Label title = Ui.named(Ui.paragraph("", "headline"), "lesson-title");
    private final Label introduction = Ui.named(Ui.paragraph(""), "introduction");
    private final VBox predict = Ui.styled(new VBox(), "prose");
    private final Separator rule = new Separator();
    private final Label reading = Ui.named(Ui.paragraph("", "reading"), "reading");
    private final Label task = Ui.named(Ui.paragraph(""), "task");
    private final HBox thenTry = Ui.styled(Ui.row(Ui.caption("Then try", "kicker"), task), "then-try");
    private final List<ChartView> charts;
    private final HBox controls = Ui.styled(new HBox(), "card-surface", "dials");
    private final List<DialView> dials = new ArrayList<>();
    private @Nullable QuestionView question;

    LearnView(Workbench workbench, List<Lesson> all, IntConsumer onLesson) {
        lessons = Ui.choices(
                onLesson,
                IntStream.rangeClosed(1, all.size()).mapToObj(Integer::toString).toArray(String[]::new));
        for (int place = 0; place < all.size(); place++) {
            Ui.named(
                    Ui.explained(lessons.getButtons().get(place), all.get(place).title()), "lesson-" + (place + 1));
        }
        for (Syllabus.Week week : Syllabus.WEEKS) {
            MenuItem heading = Ui.styled(new MenuItem(week.title()), "week");
            heading.setDisable(true);
            contents.getItems().add(heading);
            week.lessons()
                    .forEach(number -> contents.getItems()
                            .add(Ui.item(label(number - 1, all.get(number - 1)), () -> onLesson.accept(number - 1))));
        }
        mathematics = Ui.growing(new ChartView(workbench, "lesson-mathematics"));
        showMathematics.setMinWidth(Region.USE_PREF_SIZE);
        charts = List.of(new ChartView(workbench, "lesson-left"), new ChartView(workbench, "lesson-right"));
        present.setMinWidth(Region.USE_PREF_SIZE);
        practice.setMinWidth(Region.USE_PREF_SIZE);
        Ui.styled(present, Styles.SMALL);
        next.setMinWidth(Region.USE_PREF_SIZE);

        ScrollPane words = Ui.growing(Ui.named(
                new ScrollPane(Ui.styled(new VBox(title, introduction, rule, predict), "prose")), "lesson-words"));
        words.setFitToWidth(true);
        words.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox side = Ui.styled(new VBox(Ui.GAP, words, new HBox(next, Ui.spring(), restart)), "card-surface", "side");
        HBox figures = Ui.cards(charts.toArray(Node[]::new));
        VBox picture = Ui.growing(new VBox(Ui.GAP, figures, mathematics, reading, thenTry, controls));
        picture.setMinWidth(0);
        picture.setPrefWidth(0);
        root = Ui.styled(
                Ui.page(
                        Ui.row(contents, lessons, Ui.spring(), showMathematics, practice, present),
                        Ui.growing(new HBox(Ui.GAP, side, picture))),
                "learn");
        Runnable arrange = () -> {
            Ui.reveal(mathematics, showMathematics.isSelected());
            Ui.reveal(figures, !showMathematics.isSelected() || root.getHeight() >= ROOM_FOR_BOTH);
        };
        showMathematics.selectedProperty().subscribe(shown -> arrange.run());
        root.heightProperty().subscribe(arrange);
        root.getStylesheets()
                .add(Objects.requireNonNull(LearnView.class.getResource("learn.css"))
                        .toExternalForm());
    }

    /** Sets the page up for a lesson; its picture follows once it has been computed. */
    void open(int place, Lesson lesson, ObjDoubleConsumer<Dial> onTurn, IntConsumer onGuess) {
        lessons.getButtons().get(place).setSelected(true);
        contents.setText(label(place, lesson));
        title.setText(lesson.title());
        introduction.setText(lesson.introduction());
        task.setText(lesson.task());
        question = new QuestionView(lesson.question(), onGuess);
        predict.getChildren().setAll(Ui.caption("Predict", "kicker"), question.view());
        dials.clear();
        for (Dial dial : lesson.dials()) {
            dials.add(new DialView(dial, "dial-" + dials.size(), value -> onTurn.accept(dial, value)));
        }
        controls.getChildren().setAll(dials.stream().map(DialView::view).toList());
        clear("Computing…");
    }

    /** @param slides whether the idea and the question take turns, as large type has no room for both */
    void show(LessonProgress visit, boolean slides) {
        boolean idea = visit.phase() == LessonProgress.Phase.IDEA;
        Ui.reveal(introduction, !slides || idea);
        Ui.reveal(rule, !slides);
        Ui.reveal(predict, !slides || !idea);
        Ui.reveal(
                thenTry,
                visit.phase() == LessonProgress.Phase.ANSWER && !task.getText().isEmpty());
        dials.forEach(dial -> dial.show(visit.dials()));
        if (question != null) {
            question.show(visit);
        }
        restart.setDisable(visit.equals(LessonProgress.FRESH));
    }

    void show(Picture picture) {
        for (int place = 0; place < charts.size(); place++) {
            boolean used = place < picture.figures().size();
            Ui.reveal(charts.get(place), used);
            if (used) {
                charts.get(place).show(picture.figures().get(place));
            }
        }
        mathematics.show(new FormulaFigure(new Heading("The mathematics", ""), picture.mathematics()));
        reading.setText(picture.reading());
    }

    void clear(String message) {
        charts.forEach(chart -> chart.clear(message));
        mathematics.clear(message);
        reading.setText("");
    }

    private static String label(int place, Lesson lesson) {
        return (place + 1) + "  " + lesson.name();
    }
}
