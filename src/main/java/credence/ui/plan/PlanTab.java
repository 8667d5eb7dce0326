package credence.ui.plan;

import credence.chart.Figure;
import credence.chart.PlanFigures;
import credence.forecast.Event;
import credence.io.Csv;
import credence.io.PlanTable;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.study.Briefing;
import credence.study.Findings;
import credence.study.Result;
import credence.ui.control.Dialogs;
import credence.ui.control.RunPage;
import credence.ui.lp.LpDialog;
import credence.ui.model.Frame;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/** The Plan tab's controller. */
public final class PlanTab extends RunPage {
    /** With no more regions than this, the table shows them all and there is nothing to search for. */
    private static final int FEW_REGIONS = 8;

    private record Shown(Scenario scenario, Briefing briefing) {}

    private final Dialogs dialogs;
    private final NextEventForm form;
    private final PlanView view;
    private @Nullable Shown shown;
    private String region = "";
    private boolean next;
    private boolean showing;

    public PlanTab(Workbench workbench, Dialogs dialogs) {
        super(workbench);
        this.dialogs = dialogs;
        form = new NextEventForm(workbench, dialogs, this::refresh);
        view = new PlanView(workbench, form.view(), this::switchTo, this::find);
        view.arrange(next);
        view.table.view().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (row != null && !showing) {
                region = row.region();
                refresh();
            }
        });
        view.wholeUnits.setOnAction(event -> workbench
                .document()
                .edit(workbench.scenario().with(Input.WHOLE_UNITS, view.wholeUnits.isSelected() ? 1 : 0)));
        view.copy.setOnAction(event -> withPlan(this::copy));
        view.save.setOnAction(event -> withPlan(this::save));
        view.check.setOnAction(
                event -> withPlan(plan -> LpDialog.show(workbench, dialogs, plan.scenario(), plan.briefing())));
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    protected void showInputs(Scenario scenario) {
        view.wholeUnits.setSelected(scenario.method().wholeUnits());
        view.search.offer(scenario.regions().size() > FEW_REGIONS ? scenario.regionNames() : List.of());
        if (next) {
            form.refresh();
        }
    }

    @Override
    protected Supplier<Runnable> preparation(Frame frame) {
        Event draft = next ? form.event() : null;
        String wanted = region;
        return () -> {
            Result result = frame.result();
            Optional<Briefing> found =
                    draft == null ? Optional.of(result.briefing(frame.shown() - 1)) : briefing(result, draft);
            return found.filter(briefing -> !briefing.lines().isEmpty())
                    .map(briefing -> prepare(frame, briefing, wanted))
                    .orElse(() -> clear(
                            draft == null
                                    ? "No source has a forecast for this event."
                                    : "Type a forecast above to get the plan."));
        };
    }

    @Override
    protected void clear(String message) {
        shown = null;
        view.headline.setText(message);
        view.show(List.of());
        view.forecasts.clear(next ? "The forecasts and the plan will be drawn here." : "");
        view.history.clear("");
    }

    private static Optional<Briefing> briefing(Result result, Event draft) {
        Scenario scenario = result.scenario();
        if (scenario.isRecorded()) {
            return Optional.of(Journal.placeOf(scenario, draft.name()))
                    .filter(place -> place >= 0 && place < result.steps().size())
                    .map(result::briefing);
        }
        boolean fits = draft.regions() == scenario.regions().size()
                && draft.sources() == scenario.sources().size();
        return fits ? Optional.of(result.briefingForNext(draft)) : Optional.empty();
    }

    private Runnable prepare(Frame frame, Briefing briefing, String wanted) {
        Scenario scenario = frame.scenario();
        List<PlanRow> rows = PlanRow.of(scenario, briefing);
        PlanRow chosen = rows.stream()
                .filter(row -> row.region().equals(wanted))
                .findFirst()
                .orElse(rows.get(0));
        String headline = "Event " + briefing.event().name() + ". " + Findings.plan(briefing.plan(), scenario);
        Figure forecasts = PlanFigures.forecasts(scenario, briefing, chosen.line());
        Figure history =
                PlanFigures.allocation(frame.result(), List.of(chosen.line().region()), frame.shown());
        return () -> {
            shown = new Shown(scenario, briefing);
            view.headline.setText(headline);
            showing = true;
            view.show(rows);
            view.table.view().getSelectionModel().select(chosen);
            showing = false;
            view.forecasts.show(forecasts);
            view.history.show(history);
        };
    }

    private void switchTo(int mode) {
        next = mode == 1;
        view.arrange(next);
        refresh();
    }

    private void find(String name) {
        TableView<PlanRow> table = view.table.view();
        table.getItems().stream()
                .filter(row -> row.region().equals(name))
                .findFirst()
                .ifPresentOrElse(
                        row -> {
                            table.getSelectionModel().select(row);
                            table.scrollTo(row);
                        },
                        () -> workbench().say(name + " has no forecast for this event, and so no plan."));
    }

    /** A plan must never leave the window beside inputs that did not make it. */
    private void withPlan(Consumer<Shown> action) {
        Shown plan = shown;
        if (plan != null
                && plan.scenario().equals(workbench().scenario())
                && (!next || plan.briefing().event().equals(form.event()))) {
            action.accept(plan);
        } else {
            workbench().say("The plan on show is of earlier inputs. Try again once the run has ended.");
        }
    }

    private void copy(Shown plan) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, Csv.forClipboard(PlanTable.of(plan.scenario(), plan.briefing()))));
        workbench().say("Copied the plan.");
    }

    private void save(Shown plan) {
        dialogs.saveFile(
                "Save the plan",
                "Plan for " + plan.briefing().event().name(),
                "CSV table",
                "csv",
                file -> new Job<Path>(workbench().background())
                        .start(
                                progress -> {
                                    Csv.write(PlanTable.of(plan.scenario(), plan.briefing()), file);
                                    return file;
                                },
                                saved -> workbench().say("Saved " + saved + "."),
                                failure -> dialogs.error("The plan was not saved", failure)));
    }
}
