package credence.ui.overview;

import credence.chart.Figure;
import credence.chart.LossFigures;
import credence.chart.PlanFigures;
import credence.chart.TrustFigures;
import credence.chart.map.MapFigures;
import credence.scenario.BadInputException;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.RadiusFindings;
import credence.study.Result;
import credence.ui.control.Dialogs;
import credence.ui.control.RunPage;
import credence.ui.control.Ui;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;

/** The Overview tab's controller. */
public final class OverviewTab extends RunPage {
    private final OverviewView view;

    public OverviewTab(Workbench workbench, Dialogs dialogs) {
        super(workbench);
        view = new OverviewView(workbench, this::refresh);
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    protected Supplier<Runnable> preparation(Frame frame) {
        boolean mapped = MapFigures.hasMap(frame.scenario());
        Optional<Supplier<MapCard.Prepared>> map =
                mapped ? Optional.of(view.map().preparation(frame)) : Optional.empty();
        int place = frame.scenario()
                .regionNames()
                .indexOf(workbench().pickedRegionProperty().get());
        List<Integer> picked = mapped && place >= 0 ? List.of(place) : List.of();
        return () -> {
            Result result = frame.result();
            String headline = frame.hasEnded() ? Findings.headline(result) : Findings.soFar(result, frame.shown());
            boolean scored = result.own().loss().count() > 0;
            String findings = frame.hasEnded()
                    ? scored
                            ? Findings.worthOfLearning(result) + " " + Findings.settling(result) + " "
                                    + Findings.budget(result)
                            : "Once you know what was needed, enter it under Plan, and trust starts to learn."
                    : "Event " + result.steps().get(frame.shown() - 1).name() + ". "
                            + planOf(result, frame.shown() - 1);
            boolean offered = frame.hasEnded() && RadiusFindings.offer(result).isPresent();
            Optional<MapCard.Prepared> prepared = map.map(Supplier::get);
            // Beside a map there is room for one region's forecasts, but not for every region's trust.
            Optional<Figure> sources = mapped
                    ? prepared.flatMap(MapCard.Prepared::forecasts)
                    : Optional.of(TrustFigures.summary(result, frame.shown()));
            Figure allocation = PlanFigures.allocation(result, picked, frame.shown());
            Figure loss = LossFigures.summary(result, frame.shown());
            return () -> {
                view.arrange(mapped, sources.isPresent());
                prepared.map(MapCard.Prepared::show).ifPresent(Runnable::run);
                view.headline.setText(headline);
                Ui.reveal(view.learnRadius, offered);
                view.findings.setText(findings);
                sources.ifPresent(view.trust::show);
                view.allocation.show(allocation);
                if (scored) {
                    view.loss.show(loss);
                } else {
                    view.loss.clear("The methods are compared here once an event has its outcome.");
                }
            };
        };
    }

    private static String planOf(Result result, int step) {
        try {
            return result.plans()
                    .at(step, Progress.untilInterrupted())
                    .edition()
                    .shown()
                    .sentences()
                    .headline();
        } catch (BadInputException impossible) {
            return String.valueOf(impossible.getMessage());
        }
    }

    @Override
    protected void clear(String message) {
        view.headline.setText(message);
        view.findings.setText("");
        Ui.reveal(view.learnRadius, false);
        view.clearMap();
        List.of(view.trust, view.allocation, view.loss).forEach(chart -> chart.clear(""));
    }
}
