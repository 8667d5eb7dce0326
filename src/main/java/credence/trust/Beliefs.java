package credence.trust;

import credence.forecast.Forecast;
import credence.trust.calibrated.Calibration;
import credence.trust.calibrated.Reading;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the calibrated rule believes of one event. It holds at any costs and budget. Immutable. Internal. */
public final class Beliefs {
    /** About how much memory one region's belief takes. */
    public static final int BYTES_A_REGION = 240;

    private final Calibration calibration;
    private final @Nullable Forecast[] byRegion;
    private final boolean[] clipped;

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

    boolean isClipped(int region) {
        return clipped[region];
    }
}
