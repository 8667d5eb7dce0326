package credence.study;

import credence.forecast.Event;

/** The real demand of each region in one event, kept without the event's forecasts to save memory. Immutable. */
public final class Demands {
    private final double[] values;

    Demands(Event event) {
        this.values = event.actuals();
    }

    /** NaN while it is not known. */
    public double in(int region) {
        return values[region];
    }
}
