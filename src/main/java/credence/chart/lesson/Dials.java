package credence.chart.lesson;

import java.util.HashMap;
import java.util.Map;

/** Where a lesson's dials stand. Those not moved are at their start. */
public record Dials(Map<Dial, Double> moved) {
    public static final Dials START = new Dials(Map.of());

    public Dials {
        moved = Map.copyOf(moved);
    }

    public double get(Dial dial) {
        return moved.getOrDefault(dial, dial.start());
    }

    public Dials with(Dial dial, double value) {
        Map<Dial, Double> all = new HashMap<>(moved);
        all.put(dial, dial.snap(value));
        return new Dials(all);
    }
}
