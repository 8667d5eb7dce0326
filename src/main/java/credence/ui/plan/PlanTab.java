package credence.ui.plan;

import credence.chart.Figure;
import credence.chart.PlanFigures;
import credence.scenario.Scenario;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.RunPage;
import credence.ui.map.MapView;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The Plan tab's controller. It finds the chosen plan in the background, and hands it to the view model and the charts. */
public final class PlanTab extends RunPage {
    private final PlanViewModel model;
    private final List<PlanDetail> details;
    private final PlanView view;
    private boolean onShow;

    public PlanTab(Workbench workbench, Dialogs dialogs) {
        super(workbench);
        model = new PlanViewModel(workbench);
        details = List.of(
                new OrdersDetail(workbench, dialogs),
                new WhyDetail(new ChartView(workbench, "plan-why")),
                new OutlookDetail(workbench),
                new ReasonsDetail(),
                new ForecastsDetail(new ChartView(workbench, "plan-forecasts")),
                new MapDetail(new MapView(workbench, "plan-map", model::find)));
        view = new PlanView(workbench, dialogs, model, details);
        Stream.<ObservableValue<?>>of(
                        model.nextProperty(),
                        model.detailProperty(),
                        model.revisionProperty(),
                        model.itemProperty(),
                        model.nextEvent().turns())
                .forEach(choice -> choice.addListener((property, old, now) -> {
                    if (onShow) {
                        refresh();
                    }
                }));
    }

    @Override
    public Node view() {
        return view.root();
    }

    @Override
    protected void showInputs(Scenario scenario) {
        onShow = true;
        view.showInputs(scenario);
    }

    @Override
    public void hide() {
        onShow = false;
    }

    @Override
    protected Supplier<Runnable> preparation(Frame frame) {
        Supplier<PlanViewModel.Found> search = model.search(frame);
        PlanDetail detail = details.get(model.detailProperty().get());
        return () -> {
            PlanViewModel.Found found = search.get();
            Selection selection = found.selection();
            if (selection == null) {
                return () -> clear(found);
            }
            Runnable showDetail = detail.prepare(selection);
            Figure history = PlanFigures.allocation(
                    frame.result(), selection.region() < 0 ? List.of() : List.of(selection.region()), frame.shown());
            return () -> {
                showDetail.run();
                view.showHistory(history);
                model.show(found);
            };
        };
    }

    @Override
    protected void clear(String message) {
        clear(PlanViewModel.Found.nothing(message));
    }

    private void clear(PlanViewModel.Found found) {
        boolean next = model.nextProperty().get();
        details.forEach(detail -> detail.clear(next ? "The forecasts and the plan will be drawn here." : ""));
        view.showHistory(null);
        boolean empty = next && workbench().scenario().learningEvents() == 0;
        model.show(empty ? PlanViewModel.Found.nothing(PlanViewModel.INVITATION) : found);
    }
}
