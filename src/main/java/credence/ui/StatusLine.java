package credence.ui;

import atlantafx.base.theme.Styles;
import credence.scenario.Numbers;
import credence.study.Findings;
import credence.study.Result;
import credence.ui.control.Ui;
import credence.ui.model.Frame;
import credence.ui.model.Runner;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The status bar: what is on show or being done, the run's progress, and its warnings. */
final class StatusLine {
    private final Workbench workbench;
    private final ObservableBooleanValue inLesson;
    private final StatusBar bar = Ui.named(new StatusBar(), "status");
    private final Button warnings = Ui.named(
            Ui.styled(Ui.button("", Feather.ALERT_TRIANGLE, this::showWarnings), Styles.FLAT, Styles.SMALL, "warnings"),
            "warnings");
    private final PauseTransition noticeTime = new PauseTransition(javafx.util.Duration.seconds(6));

    StatusLine(Workbench workbench, ObservableBooleanValue inLesson) {
        this.inLesson = inLesson;
        this.workbench = workbench;
        Runner runner = workbench.runner();
        Button leave = Ui.named(
                Ui.styled(
                        Ui.button(
                                "End presentation (Esc)",
                                () -> workbench.presentingProperty().set(false)),
                        Styles.FLAT,
                        Styles.SMALL),
                "end-presentation");
        workbench.presentingProperty().subscribe(presenting -> Ui.reveal(leave, presenting));
        bar.getRightItems().addAll(warnings, leave);
        // The bar hides at 0, and work that has not reported yet is too young to show.
        bar.progressProperty()
                .bind(Bindings.when(runner.runningProperty())
                        .then(Bindings.max(0, runner.progressProperty()))
                        .otherwise(workbench.readingProperty()));
        InvalidationListener changed = observable -> show();
        Stream.of(
                        inLesson,
                        runner.runningProperty(),
                        runner.failureProperty(),
                        workbench.playback().frameProperty(),
                        workbench.document().warnings())
                .forEach(source -> source.addListener(changed));
        workbench.noticeProperty().addListener((property, old, notice) -> {
            noticeTime.playFromStart();
            show();
        });
        workbench.document().scenarioProperty().addListener((property, old, scenario) -> {
            noticeTime.stop();
            show();
        });
        noticeTime.setOnFinished(event -> show());
        show();
    }

    Node view() {
        return bar;
    }

    private void show() {
        String failure = workbench.runner().failureProperty().get();
        String state = state(
                workbench.playback().frameProperty().get(),
                workbench.runner().runningProperty().get());
        bar.setText(
                !failure.isEmpty()
                        ? "The run failed. " + failure
                        : noticeTime.getStatus() == Animation.Status.RUNNING
                                ? workbench.noticeProperty().get()
                                : state);
        bar.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), !failure.isEmpty());
        int count = allWarnings().size();
        warnings.setText(Numbers.count(count, "warning"));
        warnings.setVisible(!inLesson.get() && count > 0);
    }

    private String state(@Nullable Frame frame, boolean running) {
        if (running) {
            return "Running " + Findings.size(workbench.scenario()) + "…";
        }
        if (inLesson.get()) {
            return "Lessons use their own examples, not the open scenario.";
        }
        if (workbench.scenario().learningEvents() == 0) {
            return Findings.size(workbench.scenario());
        }
        if (frame == null || workbench.runner().outOfDate().get()) {
            return "Stopped. Press Run for the results of these inputs.";
        }
        Result result = frame.result();
        return result.isComplete()
                ? Findings.size(frame.scenario())
                : "Stopped after "
                        + Numbers.count(
                                (long) result.steps().size() + result.tests().size(), "event")
                        + ". Press Run for the whole result.";
    }

    private List<String> allWarnings() {
        Frame frame = workbench.playback().frameProperty().get();
        String failure = workbench.runner().failureProperty().get();
        return Stream.of(
                        failure.isEmpty() ? List.<String>of() : List.of(failure),
                        workbench.document().warnings(),
                        frame == null ? List.<String>of() : frame.result().warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private void showWarnings() {
        VBox list = Ui.styled(new VBox(Ui.GAP), "warning-list");
        allWarnings().forEach(warning -> list.getChildren().add(Ui.paragraph(warning)));
        PopOver popup = new PopOver(list);
        popup.setDetachable(false);
        popup.setAnimated(false);
        popup.setArrowLocation(PopOver.ArrowLocation.BOTTOM_RIGHT);
        popup.show(warnings);
    }
}
