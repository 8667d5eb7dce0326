package credence.teaching.game;

import credence.chart.Ink;
import java.util.List;

/**
 * A method that a player is compared with. Internal.
 *
 * @param losses one for each event
 */
public record Rival(String name, Ink ink, List<Double> losses) {
    public Rival {
        losses = List.copyOf(losses);
    }

    /** Its loss in the first so many events. */
    public double lossAfter(int events) {
        return losses.stream().limit(events).mapToDouble(Double::doubleValue).sum();
    }

    double total() {
        return lossAfter(losses.size());
    }
}
