package credence.ui.map;

import credence.chart.Figure;
import credence.chart.map.MapFigures;
import credence.chart.map.MapMeasure;
import credence.chart.map.layout.Site;
import credence.scenario.ledger.StatedPlan;
import credence.ui.control.ChartView;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;

/** A map that keeps its zoom from one plan to the next. Internal. */
public final class MapView {
    private final ChartView chart;
    private List<Site> onShow = List.of();

    /** @param onPick gets the name of the region that is clicked */
    public MapView(Workbench workbench, String id, Consumer<String> onPick) {
        chart = new ChartView(workbench, id);
        chart.setOnPick(onPick);
    }

    public Node view() {
        return chart;
    }

    /** Runs in the background, and returns what to do on the JavaFX thread. */
    public Runnable prepare(StatedPlan plan, MapMeasure measure, String picked) {
        List<Site> sites = Site.of(plan.settings());
        Optional<Figure> map = MapFigures.of(plan, measure, picked);
        return () -> {
            map.ifPresentOrElse(sites.equals(onShow) ? chart::showAtSameZoom : chart::show, () -> clear(""));
            onShow = sites;
        };
    }

    public void clear(String message) {
        chart.clear(message);
    }
}
