package credence.trust;

import credence.trust.calibrated.Calibration;
import credence.trust.calibrated.Calibrator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The calibrated rule as a learner. Its trust carries the whole calibration, so stored trust gives the same beliefs again. */
final class CalibratedLearner implements Learner {
    private @Nullable Calibrator calibrator;

    @Override
    public Trust start(Trust initial) {
        calibrator = new Calibrator(initial.rows());
        return Trust.of(calibrator.calibration(), initial.regions());
    }

    @Override
    public Trust learn(Round round, Trust planned, Trust current) {
        Calibration used = planned.calibration();
        if (calibrator == null || used == null) {
            throw new IllegalStateException("The calibrated rule learns only from trust that began with start()");
        }
        if (Arrays.stream(round.plannedRegions()).noneMatch(round.event()::isScored)) {
            return current;
        }
        calibrator.learn(round.event(), used, round.readings(used));
        return Trust.of(calibrator.calibration(), current.regions());
    }
}
