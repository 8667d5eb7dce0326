package credence.ui.overview;

import credence.chart.Figure;
import credence.chart.PlanFigures;
import credence.chart.map.MapMeasure;
import credence.scenario.BadInputException;
import credence.study.Progress;
import credence.study.plan.EventPlan;
import credence.ui.control.Ui;
import credence.ui.map.MapView;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The map of the event on show, under the choice of what it shows. A click picks a region, or lets it go. */
final class MapCard {
    /**
     * @param show for the JavaFX thread
     * @param forecasts of the picked region, if it has any
     */
    record Prepared(Runnable show, Optional<Figure> forecasts) {}

    private final Workbench workbench;
    private final MapView map;
    private final VBox root;
    private MapMeasure measure = MapMeasure.AMOUNT;

    /** @param refresh asks for a new {@link #preparation} */
    MapCard(Workbench workbench, Runnable refresh) {
        this.workbench = workbench;
        StringProperty picked = workbench.pickedRegionProperty();
        map = new MapView(workbench, "map", region -> picked.set(region.equals(picked.get()) ? "" : region));
        Node choices = Ui.choices(
                choice -> {
                    measure = MapMeasure.values()[choice];
                    refresh.run();
                },
                Arrays.stream(MapMeasure.values()).map(MapMeasure::label).toArray(String[]::new));
        root = new VBox(6, Ui.named(choices, "map-measure"), Ui.growing(map.view()));
    }

    VBox view() {
        return root;
    }

    /** Reads the controls, and returns the background work. */
    Supplier<Prepared> preparation(Frame frame) {
        MapMeasure shown = measure;
        String picked = workbench.pickedRegionProperty().get();
        return () -> {
            try {
                EventPlan plan = frame.result().plans().at(frame.shown() - 1, Progress.untilInterrupted());
                return new Prepared(
                        map.prepare(plan.edition().shown(), shown, picked),
                        plan.line(picked).map(line -> PlanFigures.forecasts(plan, line)));
            } catch (BadInputException impossible) {
                return new Prepared(() -> map.clear(String.valueOf(impossible.getMessage())), Optional.empty());
            }
        };
    }

    void clear() {
        map.clear("");
    }
}
