package credence.trust;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.trust.calibrated.Calibration;
import credence.trust.calibrated.Reading;
import credence.trust.calibrated.SourceUse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the calibrated rule believes of one event. It holds at any costs and budget. Immutable. Internal. */
public final class Beliefs {
    /** About how much memory one region's belief takes. */
    public static final int BYTES_A_REGION = 300;

    private final Calibration calibration;
    private final @Nullable Forecast[] byRegion;
    private final boolean[] clipped;

    /** Worked out when first asked for, which may be on any thread. */
    private final Map<Integer, List<SourceUse>> changed = new ConcurrentHashMap<>();

    Beliefs(Calibration calibration, @Nullable Reading[] readings) {
        this.calibration = calibration;
        this.byRegion = new Forecast[readings.length];
        this.clipped = new boolean[readings.length];
        for (int region = 0; region < readings.length; region++) {
            Reading reading = readings[region];
            if (reading != null) {
                byRegion[region] = reading.belief();
                clipped[region] = reading.isClipped();
            }
        }
    }

    boolean areOf(Calibration other) {
        return calibration.equals(other);
    }

    Forecast in(int region) {
        return Objects.requireNonNull(byRegion[region], "The region has no forecast");
    }

    /** The sources whose forecast for a region was clipped at some level, or left out. */
    List<SourceUse> changedIn(Event event, int region) {
        return !clipped[region]
                ? List.of()
                : changed.computeIfAbsent(
                        region,
                        place -> calibration.uses(event, place).stream()
                                .filter(use -> use.leftOut() || !use.clipped().equals(use.corrected()))
                                .toList());
    }
}
