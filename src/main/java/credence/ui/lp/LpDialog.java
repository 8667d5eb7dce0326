package credence.ui.lp;

import credence.allocation.ModelFormat;
import credence.allocation.Problem;
import credence.io.ModelFile;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Briefing;
import credence.study.LpCheck;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Solves one event's problem with both solvers in the background, and saves it for a third. */
public final class LpDialog {
    private final Workbench workbench;
    private final Problem problem;
    private final String event;
    private final String currency;
    private final LpView view;
    private final Dialog<ButtonType> dialog;
    private final Dialogs dialogs;
    private final Job<LpCheck.Timed> exact;
    private final Job<LpCheck> both;

    private LpDialog(Workbench workbench, Dialogs owner, Scenario scenario, Briefing briefing) {
        this.workbench = workbench;
        problem = briefing.problem();
        event = briefing.event().name();
        currency = scenario.labels().currency();
        exact = new Job<>(workbench.background());
        both = new Job<>(workbench.background());
        view = new LpView(description());
        dialog = owner.dialog("Double-check the plan with a second solver", view.root, ButtonType.CLOSE);
        // The check has its own copy of the problem, so work in the main window can go on beside it.
        dialog.initModality(Modality.NONE);
        Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();

        dialogs = new Dialogs(stage, owner.picker());
        view.cancel.setOnAction(click -> {
            both.cancel();
            stopped("Cancelled before the LP was solved.");
        });
        view.again.setOnAction(click -> solve());
        view.saveLp.setOnAction(click -> save(ModelFormat.LP));
        view.saveMps.setOnAction(click -> save(ModelFormat.MPS));
        Optional<String> unsaveable = ModelFile.obstacle(problem);
        Stream.of(view.saveLp, view.saveMps).forEach(button -> button.setDisable(unsaveable.isPresent()));
        view.saving.setText(
                LpCheck.whyNoModel(problem).isPresent()
                        ? "There is no linear model to save."
                        : unsaveable.orElse("Any LP solver can read a saved model, and should find the same cost."));
        // The window's event, since a dialog's own is not sent when its owner closes it.
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> {
            exact.cancel();
            both.cancel();
        });
    }

    public static void show(Workbench workbench, Dialogs dialogs, Scenario scenario, Briefing briefing) {
        LpDialog check = new LpDialog(workbench, dialogs, scenario, briefing);
        check.solve();
        check.dialog.show();
    }

    private String description() {
        return "Event " + Words.clip(event, 60) + ": "
                + Numbers.count(problem.needs().size(), "region") + ", "
                + Numbers.count(LpCheck.samples(problem), "sample")
                + " in all, radius " + Numbers.exact(problem.radius()) + ", "
                + (problem.inventory() != null
                        ? "stock on hand, with the cost of moving it"
                        : Double.isFinite(problem.budget())
                                ? "budget " + Numbers.amount(problem.budget())
                                : "no budget limit")
                + "."
                + (problem.wholeUnits() ? " An LP has no whole units, so the amounts here are fractional." : "");
    }

    /** The exact answer comes first, and even where the LP cannot run, since it is what a saved model is checked against. */
    private void solve() {
        Optional<String> obstacle = LpCheck.obstacle(problem);
        status(obstacle.orElse("Solving the linear programme…"), obstacle.isEmpty());
        exact.start(
                progress -> LpCheck.exactly(problem),
                answer -> {
                    show(view.exact, answer);
                    showPlans(answer, region -> Double.NaN);
                },
                this::stopped);
        if (obstacle.isEmpty()) {
            both.start(progress -> LpCheck.run(problem, progress), this::finish, this::stopped);
        }
    }

    private void finish(LpCheck check) {
        exact.cancel();
        status(check.finding(), false);
        show(view.exact, check.exact());
        show(view.lp, check.lp());
        showPlans(check.exact(), check.lp().solution().allocation()::amount);
    }

    private void stopped(String reason) {
        status(reason, false);
        Ui.reveal(view.again, true);
    }

    private void status(String message, boolean solving) {
        view.finding.setText(message);
        Ui.reveal(view.progress, solving);
        Ui.reveal(view.cancel, solving);
        Ui.reveal(view.again, false);
    }

    private void show(LpView.Answer place, LpCheck.Timed answer) {
        place.cost().setText(Numbers.inCurrency(Numbers.fixed(answer.solution().objective(), 4), currency));
        double seconds = answer.seconds();
        place.time().setText(seconds < 1 ? Numbers.amount(1000 * seconds) + " ms" : Numbers.amount(seconds) + " s");
    }

    private void showPlans(LpCheck.Timed answer, IntToDoubleFunction lp) {
        view.plans.show(IntStream.range(0, problem.needs().size())
                .mapToObj(region -> new LpView.Amounts(
                        problem.needs().get(region).terms().name(),
                        answer.solution().allocation().amount(region),
                        lp.applyAsDouble(region)))
                .toList());
    }

    private void save(ModelFormat format) {
        dialogs.saveFile(
                "Save the model",
                "Event " + event,
                format + " model",
                format.name().toLowerCase(Locale.ROOT),
                file -> new Job<Path>(workbench.background())
                        .start(
                                progress -> {
                                    ModelFile.write(problem, file);
                                    return file;
                                },
                                saved -> view.saving.setText("Saved. In its folder, GLPK solves it with: glpsol "
                                        + (format == ModelFormat.LP ? "--lp" : "--freemps") + " \""
                                        + saved.getFileName() + "\""),
                                failure -> dialogs.error("The model was not saved", failure)));
    }
}
