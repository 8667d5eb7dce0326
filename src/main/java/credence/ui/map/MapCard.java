package credence.ui.map;

import credence.chart.Figure;
import credence.chart.MapFigures;
import credence.chart.MapMeasure;
import credence.chart.map.Site;
import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The map of the event on show, under the choice of what it shows. A click picks a region, or lets it go. Internal. */
public final class MapCard {
    private final ChartView chart;
    private final StringProperty picked;
    private final VBox root;
    private MapMeasure measure = MapMeasure.AMOUNT;
    private List<Site> onShow = List.of();

    /** @param refresh asks for a new {@link #preparation} */
    public MapCard(Workbench workbench, Runnable refresh) {
        picked = workbench.pickedRegionProperty();
        chart = new ChartView(workbench, "map");
        chart.setOnPick(region -> picked.set(region.equals(picked.get()) ? "" : region));
        Node choices = Ui.choices(
                choice -> {
                    measure = MapMeasure.values()[choice];
                    refresh.run();
                },
                Arrays.stream(MapMeasure.values()).map(MapMeasure::label).toArray(String[]::new));
        root = new VBox(6, Ui.named(choices, "map-measure"), Ui.growing(chart));
    }

    public VBox view() {
        return root;
    }

    /** Reads the controls, and returns the background work, which returns the update. */
    public Supplier<Runnable> preparation(Frame frame) {
        MapMeasure shown = measure;
        String region = picked.get();
        return () -> {
            List<Site> sites = Site.of(frame.scenario());
            Optional<Figure> map =
                    MapFigures.of(frame.scenario(), frame.result().briefing(frame.shown() - 1), shown, region);
            return () -> {
                map.ifPresentOrElse(sites.equals(onShow) ? chart::showAtSameZoom : chart::show, this::clear);
                onShow = sites;
            };
        };
    }

    public void clear() {
        chart.clear("");
    }
}
