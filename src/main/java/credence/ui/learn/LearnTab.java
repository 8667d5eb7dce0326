package credence.ui.learn;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.ui.control.Dialogs;
import credence.ui.control.Page;
import credence.ui.control.ViewPreparer;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** The Learn tab's controller. Each lesson keeps its controls and its answer while another is on show. */
public final class LearnTab implements Page {
    private final Workbench workbench;
    private final Window window;
    private final ViewPreparer preparer;
    private final List<Lesson> lessons = Lesson.all();
    private final List<LessonProgress> visits =
            new ArrayList<>(Collections.nCopies(lessons.size(), LessonProgress.FRESH));
    private final LearnView view;
    private final EventHandler<KeyEvent> clicker = this::turnPage;
    private int current;
    private boolean onShow;
    private boolean panelWanted;

    public LearnTab(Workbench workbench, Dialogs dialogs) {
        this(workbench, dialogs, List.of());
    }

    /** @param practice the commands for a class, beside the lessons */
    public LearnTab(Workbench workbench, Dialogs dialogs, List<MenuItem> practice) {
        this.workbench = workbench;
        window = dialogs.owner();
        preparer = new ViewPreparer(workbench.background());
        view = new LearnView(workbench, lessons, this::open);
        view.practice.getItems().setAll(practice);
        view.practice.setVisible(!practice.isEmpty());
        view.next.setOnAction(event -> goOn());
        view.restart.setOnAction(event -> update(LessonProgress.FRESH));
        view.present.selectedProperty().bindBidirectional(workbench.presentingProperty());
        workbench.presentingProperty().addListener((property, old, presenting) -> {
            if (onShow) {
                panelWanted = !presenting;
                workbench.panelShownProperty().set(false);
            }
            showVisit();
        });
        open(0);
    }

    @Override
    public Node view() {
        return view.root;
    }

    /** Lessons have their own examples, so the scenario panel, which would seem to steer them, steps aside. */
    @Override
    public void refresh() {
        if (!onShow) {
            onShow = true;
            panelWanted = workbench.panelShownProperty().get();
            workbench.panelShownProperty().set(false);
            window.addEventFilter(KeyEvent.KEY_PRESSED, clicker);
        }
    }

    @Override
    public void hide() {
        onShow = false;
        window.removeEventFilter(KeyEvent.KEY_PRESSED, clicker);
        if (panelWanted) {
            workbench.panelShownProperty().set(true);
        }
    }

    @Override
    public boolean showsRun() {
        return false;
    }

    private LessonProgress visit() {
        return visits.get(current);
    }

    private void open(int place) {
        current = place;
        view.open(
                place,
                lessons.get(place),
                (dial, value) -> update(visit().turned(dial, value)),
                guess -> update(visit().guessing(guess)));
        showVisit();
        draw();
    }

    private void update(LessonProgress changed) {
        LessonProgress old = visits.set(current, changed);
        showVisit();
        if (!changed.dials().equals(old.dials())) {
            draw();
        }
    }

    private void showVisit() {
        view.show(visit(), workbench.presentingProperty().get());
        view.next.setText(
                switch (phase()) {
                    case IDEA -> "Ask the class";
                    case QUESTION -> "Reveal the answer";
                    case ANSWER -> "Next lesson";
                });
        view.next.setVisible(phase() != LessonProgress.Phase.ANSWER || current < lessons.size() - 1);
    }

    /** Outside a presentation the question is on show from the start. */
    private LessonProgress.Phase phase() {
        return visit().phase() == LessonProgress.Phase.IDEA
                        && !workbench.presentingProperty().get()
                ? LessonProgress.Phase.QUESTION
                : visit().phase();
    }

    private void goOn() {
        switch (phase()) {
            case IDEA -> update(visit().asked());
            case QUESTION -> update(visit().answered(lessons.get(current).question()));
            case ANSWER -> {
                if (current < lessons.size() - 1) {
                    open(current + 1);
                }
            }
        }
    }

    private void goBack() {
        if (phase() == LessonProgress.Phase.ANSWER) {
            update(visit().asked());
        } else if (visit().phase() == LessonProgress.Phase.QUESTION
                && workbench.presentingProperty().get()) {
            update(LessonProgress.FRESH);
        } else if (current > 0) {
            open(current - 1);
        }
    }

    /** A presenter's remote sends Page Down and Page Up. With a modifier they change tabs. */
    private void turnPage(KeyEvent key) {
        if (view.root.getScene() == null) {
            return;
        }
        boolean forward = KeyCombination.valueOf("Page Down").match(key);
        if (forward || KeyCombination.valueOf("Page Up").match(key)) {
            key.consume();
            if (forward) {
                goOn();
            } else {
                goBack();
            }
        }
    }

    private void draw() {
        int place = current;
        Lesson lesson = lessons.get(place);
        Dials dials = visit().dials();
        preparer.prepare(() -> {
            Picture picture = lesson.draw(dials);
            return () -> {
                if (place == current) {
                    view.show(picture);
                }
            };
        });
    }
}
