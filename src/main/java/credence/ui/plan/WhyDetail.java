package credence.ui.plan;

import credence.chart.Figure;
import credence.chart.ReasonFigures;
import credence.study.Reasons;
import credence.ui.control.ChartView;
import javafx.scene.Node;

/** The picture that follows the chosen region's forecasts to its amount. */
record WhyDetail(ChartView chart) implements PlanDetail {
    @Override
    public String title() {
        return "Why";
    }

    @Override
    public Node view() {
        return chart;
    }

    @Override
    public Runnable prepare(Selection selection) {
        Reasons reasons = selection.reasons().orElse(null);
        if (reasons == null) {
            return () -> clear(selection.noForecast());
        }
        Figure figure = ReasonFigures.of(
                reasons,
                selection.plan().event().name(),
                selection.plan().event().actual(selection.region()));
        return () -> chart.show(figure);
    }

    @Override
    public void clear(String message) {
        chart.clear(message);
    }
}
