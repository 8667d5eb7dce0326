package credence.io.records.checks;

import credence.forecast.Event;
import credence.forecast.Forecast;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The middle values that the checks compare. Each is NaN where there is none. */
final class Medians {
    private Medians() {}

    static double of(Event event, int region, int source) {
        Forecast forecast = event.forecast(region, source);
        return forecast == null ? Double.NaN : forecast.median();
    }

    static double of(DoubleStream values) {
        return new Median()
                .evaluate(values.filter(value -> !Double.isNaN(value)).toArray());
    }
}
