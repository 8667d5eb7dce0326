package credence.ui.plan;

import credence.chart.Figure;
import credence.chart.PlanFigures;
import credence.study.Briefing;
import credence.ui.control.ChartView;
import javafx.scene.Node;

/** The chosen region's forecasts against its amount. */
record ForecastsDetail(ChartView chart) implements PlanDetail {
    @Override
    public String title() {
        return "Forecasts";
    }

    @Override
    public Node view() {
        return chart;
    }

    @Override
    public Runnable prepare(Selection selection) {
        Briefing.Line line = selection.line().orElse(null);
        if (line == null) {
            return () -> clear(selection.noForecast());
        }
        Figure figure = PlanFigures.forecasts(selection.plan(), line);
        return () -> chart.show(figure);
    }

    @Override
    public void clear(String message) {
        chart.clear(message);
    }
}
