package credence.trust;

import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.trust.calibrated.SourceUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A forecast so far from the others that the calibrated rule changed its median or its value at the service level. Internal.
 *
 * @param level 0.5 where the median changed, and otherwise the service level; {@code stated} and {@code used} are at it
 * @param corrected the stated value with its source's bias removed, which is what was judged
 * @param used NaN if it was left out
 * @param middle the median of the sources' middle
 */
public record HeldBack(
        int region, int source, double level, double stated, double corrected, double used, double middle) {
    /** Those of one event; none under a rule that holds nothing back. */
    public static List<HeldBack> in(Round round, Trust trust) {
        if (trust.calibration() == null) {
            return List.of();
        }
        List<HeldBack> found = new ArrayList<>();
        Beliefs beliefs = round.beliefs(trust);
        for (int region : round.plannedRegions()) {
            for (SourceUse use : beliefs.changedIn(round.event(), region)) {
                of(round, region, use).ifPresent(found::add);
            }
        }
        return List.copyOf(found);
    }

    static Optional<HeldBack> of(Round round, int region, SourceUse use) {
        Forecast stated = Objects.requireNonNull(round.event().forecast(region, use.source()));
        // A range that was only assumed is nothing that the source said.
        double[] levels = stated.statesSpread() ? new double[] {0.5, round.serviceLevel(region)} : new double[] {0.5};
        for (double level : levels) {
            double score = Normal.score(level);
            double before = use.corrected().at(score);
            double after = use.clipped().at(score);
            if (use.leftOut() || Math.abs(after - before) > 1e-9 * Math.abs(before)) {
                return Optional.of(new HeldBack(
                        region,
                        use.source(),
                        level,
                        stated.at(score),
                        before,
                        use.leftOut() ? Double.NaN : after,
                        use.centre()));
            }
        }
        return Optional.empty();
    }

    public boolean isLeftOut() {
        return Double.isNaN(used);
    }

    /** How far it was moved or, if left out, how far it lay from the middle. */
    public double distance() {
        return Math.abs(stated - (isLeftOut() ? middle : used));
    }
}
