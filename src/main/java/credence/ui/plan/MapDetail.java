package credence.ui.plan;

import credence.chart.map.MapFigures;
import credence.chart.map.MapMeasure;
import credence.scenario.Scenario;
import credence.ui.map.MapView;
import javafx.scene.Node;

/** The plan's amounts on the map, with the chosen region outlined. */
record MapDetail(MapView map) implements PlanDetail {
    @Override
    public String title() {
        return "Map";
    }

    @Override
    public Node view() {
        return map.view();
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return MapFigures.hasMap(scenario);
    }

    @Override
    public Runnable prepare(Selection selection) {
        return map.prepare(selection.shown(), MapMeasure.AMOUNT, selection.row().name());
    }

    @Override
    public void clear(String message) {
        map.clear(message);
    }
}
