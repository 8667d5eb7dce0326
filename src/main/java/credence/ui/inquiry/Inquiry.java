package credence.ui.inquiry;

import credence.chart.Exhibit;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one study in step with the scenario and with a tab's own choices. It streams into its view, drops what an edit
 * has overtaken, and offers the report what it has finished. Call it on the JavaFX thread.
 *
 * @param <T> the study's result, whole or so far
 */
public final class Inquiry<T> {
    /** Old charts stay, faded, for this long, so that a quick study goes from one whole picture to the next. */
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.seconds(1);

    private record Question(Scenario scenario, Object choices) {}

    private record Answer<R>(R result, Function<R, Exhibit> drawing, Exhibit exhibit) {}

    private final Workbench workbench;
    private final InquiryView view;
    private final Job<Answer<T>> job;
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final ReadOnlyObjectWrapper<@Nullable T> result = new ReadOnlyObjectWrapper<>();
    private final BiFunction<T, Exhibit, String> headline;
    private volatile Function<T, Exhibit> drawing;
    private @Nullable Question question;
    private Job.@Nullable Work<T> work;
    private @Nullable Answer<T> answer;
    private boolean finished;

    /** An inquiry whose headline is its exhibit's finding. */
    public Inquiry(Workbench workbench, InquiryView view, Function<T, Exhibit> drawing) {
        this(workbench, view, drawing, (whole, exhibit) -> exhibit.finding());
    }

    /** @param drawing gives a figure for each of the view's charts; any thread may call it */
    public Inquiry(
            Workbench workbench,
            InquiryView view,
            Function<T, Exhibit> drawing,
            BiFunction<T, Exhibit, String> headline) {
        this.workbench = workbench;
        this.view = view;
        this.drawing = drawing;
        this.headline = headline;
        this.job = new Job<>(workbench.background());
        view.connect(
                job.progressProperty(),
                this::stop,
                this::start,
                () -> workbench.say("That chart is of earlier inputs. Export it once it has been drawn again."));
        patience.setOnFinished(event -> showCharts());
        workbench.document().scenarioProperty().addListener((property, old, edited) -> forget());
        workbench.document().openings().addListener((property, old, count) -> {
            forget();
            showCharts();
        });
    }

    /** The result of the question last asked, whole or so far; null while there is none. */
    public ReadOnlyObjectProperty<@Nullable T> resultProperty() {
        return result.getReadOnlyProperty();
    }

    /**
     * Studies the current scenario, unless it was last asked with equal choices.
     *
     * @param choices a value that holds all else that the work depends on
     */
    public void ask(Object choices, Job.Work<T> newWork) {
        Question asked = new Question(workbench.scenario(), choices);
        if (!asked.equals(question)) {
            question = asked;
            work = (progress, publish) -> {
                Journal.requireEvents(asked.scenario());
                return newWork.run(progress, publish);
            };
            start();
        }
    }

    /** Frees the cores for another study. Unfinished work starts again when it is next asked for. */
    public void giveWay() {
        if (job.runningProperty().get()) {
            forget();
        }
    }

    /** Shows the same result in another way. */
    public void drawAs(Function<T, Exhibit> newDrawing) {
        drawing = newDrawing;
        if (answer != null) {
            receive(answer, finished);
        }
    }

    private void start() {
        Job.Work<T> study = Objects.requireNonNull(work);
        outdate();
        job.stream(
                (progress, publish) -> drawn(study.run(progress, soFar -> publish.accept(drawn(soFar)))),
                soFar -> receive(soFar, false),
                whole -> receive(whole, true),
                failure -> {
                    hold(null);
                    showCharts();
                    view.showFailure(failure);
                });
    }

    private void stop() {
        job.cancel();
        showCharts();
        view.showStopped(answer != null);
    }

    private void forget() {
        job.cancel();
        question = null;
        outdate();
    }

    private void outdate() {
        hold(null);
        finished = false;
        view.showWorking();
        if (view.fade()) {
            patience.playFromStart();
        }
    }

    private Answer<T> drawn(T outcome) {
        Function<T, Exhibit> way = drawing;
        return new Answer<>(outcome, way, way.apply(outcome));
    }

    private void receive(Answer<T> received, boolean whole) {
        Answer<T> fresh = received.drawing().equals(drawing) ? received : drawn(received.result());
        hold(fresh);
        finished = whole;
        if (whole) {
            view.showFinding(headline.apply(fresh.result(), fresh.exhibit()));
            workbench.exhibit(Objects.requireNonNull(question).scenario(), fresh.exhibit());
        }
        if (whole || patience.getStatus() != Animation.Status.RUNNING) {
            showCharts();
        }
    }

    private void hold(@Nullable Answer<T> newest) {
        answer = newest;
        result.set(newest == null ? null : newest.result());
    }

    private void showCharts() {
        patience.stop();
        view.showFigures(answer == null ? List.of() : answer.exhibit().figures());
    }
}
