package credence.study;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Learner;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rival that heeds no source: it plans on the last known outcome, as wide as the recent changes, with a learned margin. */
final class LastOutcome {
    private static final double MEMORY = 0.85;

    private final Timeline timeline;
    private final double[] last;
    private final double[] squares;
    private final double[] weights;

    /** What it expected of the events whose outcomes are still to come. */
    private final Map<Integer, Event> expected = new HashMap<>();

    private Trust margins;

    LastOutcome(Scenario scenario, Timeline timeline) {
        int regions = scenario.regions().size();
        this.timeline = timeline;
        this.last = new double[regions];
        this.squares = new double[regions];
        this.weights = new double[regions];
        this.margins = Trust.equal(regions, 1);
        Arrays.fill(last, Double.NaN);
    }

    /** What it would plan an event on; null for a region that has had no outcome. */
    @Nullable
    Forecast[] beliefs(int index) {
        @Nullable Forecast[] beliefs = new Forecast[last.length];
        Event plain = new Event(
                "",
                last,
                1,
                (region, source) -> Double.isNaN(last[region])
                        ? null
                        : new Normal(
                                last[region], weights[region] > 0 ? Math.sqrt(squares[region] / weights[region]) : 0));
        expected.put(index, plain);
        for (int region = 0; region < last.length; region++) {
            Forecast forecast = plain.forecast(region, 0);
            beliefs[region] = forecast == null ? null : forecast.shift(margins.margin(region) * forecast.spread());
        }
        return beliefs;
    }

    void learn(int index, Event observed) {
        Event plain = Objects.requireNonNull(expected.remove(index));
        margins = Learner.marginOnly()
                .learn(timeline.round(plain.withActuals(observed::actual), index), margins, margins);
        for (int region = 0; region < last.length; region++) {
            double outcome = observed.actual(region);
            Forecast forecast = plain.forecast(region, 0);
            if (!Double.isNaN(outcome)) {
                last[region] = outcome;
                if (forecast != null) {
                    squares[region] = MEMORY * squares[region] + Math.pow(outcome - forecast.median(), 2);
                    weights[region] = MEMORY * weights[region] + 1;
                }
            }
        }
    }
}
