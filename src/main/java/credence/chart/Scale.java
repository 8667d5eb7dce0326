package credence.chart;

import credence.forecast.Event;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A numeric axis.
 *
 * @param low NaN, like {@code high}, to fit the data
 * @param whole whether ticks fall on whole numbers only
 * @param logarithmic whether equal ratios take equal room
 */
public record Scale(
        String label, DoubleFunction<String> format, double low, double high, boolean whole, boolean logarithmic) {
    private static final double[] ROUND_STEPS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    public Scale(String label, DoubleFunction<String> format, double low, double high, boolean whole) {
        this(label, format, low, high, whole, false);
    }

    /** An x axis between two numbers above 0. */
    public static Scale logarithmic(String label, double low, double high) {
        return new Scale(label, Numbers::exact, low, high, false, true);
    }

    public static Scale plain(String label) {
        return of(label, value -> Math.abs(value) >= 1e5 ? Numbers.compact(value) : Numbers.amount(value));
    }

    public static Scale of(String label, DoubleFunction<String> format) {
        return new Scale(label, format, Double.NaN, Double.NaN, false);
    }

    public static Scale money(String label, Labels labels) {
        return of(label, labels::money);
    }

    /** Events from 1 to {@code count}, shown by name where they are recorded. */
    public static Scale events(Scenario scenario, int count) {
        List<Event> records = scenario.records();
        DoubleFunction<String> names = value -> records.isEmpty()
                ? Numbers.amount(value)
                : value >= 1 && value <= records.size()
                        ? Words.clip(records.get((int) value - 1).name(), 14)
                        : "";
        return new Scale("Event", names, count == 1 ? 0.5 : 1, count == 1 ? 1.5 : count, true);
    }

    public Scale between(double newLow, double newHigh) {
        return new Scale(label, format, newLow, newHigh, whole, logarithmic);
    }

    Scale inWholeNumbers() {
        return new Scale(label, format, low, high, true);
    }

    /** From 0 to a round number past {@code most}, so that the axis holds still while the data moves a little. */
    public Scale upTo(double most) {
        return between(0, roundUp(most));
    }

    static double roundUp(double value) {
        if (!(value > 1e-9)) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * Arrays.stream(ROUND_STEPS)
                        .filter(step -> step * power >= value * 1.02)
                        .findFirst()
                        .orElse(12);
    }
}
