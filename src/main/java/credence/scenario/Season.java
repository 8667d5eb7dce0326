package credence.scenario;

import java.util.function.ToDoubleFunction;

/** One stock that has to last a number of events. */
public record Season(int events, double stock) {
    public Season {
        Input.SEASON_EVENTS.check(events);
        Input.STOCK.check(stock);
    }

    public static Season of(ToDoubleFunction<Input> values) {
        return new Season((int) values.applyAsDouble(Input.SEASON_EVENTS), values.applyAsDouble(Input.STOCK));
    }

    double get(Input input) {
        return input == Input.STOCK ? stock : events;
    }
}
