package credence.ui.control;

import credence.chart.Figure;
import javafx.event.Event;
import javafx.event.EventType;

/** A user's wish to copy or export a chart. It bubbles up from the chart to whoever handles exports for the window. */
@SuppressWarnings("serial") // Events are never serialised.
public final class ChartRequest extends Event {
    public static final EventType<ChartRequest> EITHER = new EventType<>(Event.ANY, "CHART_REQUEST");
    public static final EventType<ChartRequest> COPY = new EventType<>(EITHER, "COPY_CHART");
    public static final EventType<ChartRequest> EXPORT = new EventType<>(EITHER, "EXPORT_CHART");

    private final Figure figure;

    ChartRequest(EventType<ChartRequest> type, Figure figure) {
        super(type);
        this.figure = figure;
    }

    public Figure figure() {
        return figure;
    }
}
