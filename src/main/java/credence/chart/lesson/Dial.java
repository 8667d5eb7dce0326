package credence.chart.lesson;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A control of a lesson: a slider, or a choice whose value is its position among {@code choices}.
 *
 * @param format writes a value with its unit
 */
public record Dial(
        String label,
        String help,
        double least,
        double most,
        double step,
        double start,
        DoubleFunction<String> format,
        List<String> choices) {
    public Dial {
        choices = List.copyOf(choices);
    }

    /** The nearest value that the dial can take. */
    public double snap(double value) {
        double steps = Math.rint((Math.max(least, Math.min(most, value)) - least) / step);
        // Rounded, so that three steps of 0.05 are 0.15.
        return Math.rint((least + steps * step) * 1e9) / 1e9;
    }
}
