package credence.trust.errors;

import credence.forecast.Forecast;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What is known of the beliefs' errors before one event. Immutable; each event gives the record for the next. */
public final class ErrorRecord {
    private final Scales scales;
    private final RadiusTrials trials;
    private final Misses misses;
    private final JointErrors joint;

    private ErrorRecord(Scales scales, RadiusTrials trials, Misses misses, JointErrors joint) {
        this.scales = scales;
        this.trials = trials;
        this.misses = misses;
        this.joint = joint;
    }

    public static ErrorRecord empty(int regions) {
        return new ErrorRecord(new Scales(regions), RadiusTrials.NONE, Misses.NONE, JointErrors.NONE);
    }

    /** The radii that the record chooses from, rising from 0. */
    public static List<Double> radii() {
        return RadiusTrials.RADII;
    }

    /** The radius of the scaled ball that would have lost least so far. */
    public double radius() {
        return trials.best();
    }

    /** A region's unit of distance, given its belief at this event. */
    public double scale(int region, Forecast belief) {
        return scales.of(region, belief.spread());
    }

    /** The share of earlier outcomes that stood further above their beliefs than this amount does. */
    public double chanceAbove(int region, Forecast belief, double amount) {
        double scale = scale(region, belief);
        double own = belief.chanceAbove(amount);
        return scale > 0 ? misses.shareAbove((amount - belief.median()) / scale, own) : own;
    }

    /** Between the Normal scores of any two regions' outcomes. */
    public double correlation() {
        return joint.correlation();
    }

    /** The scales above its median that no region's outcome passes, with this chance; empty on too short a record. */
    public OptionalDouble largestMiss(double chance) {
        return joint.largestMiss(chance);
    }

    /** @param beliefs this event's, by region; null where there is no forecast */
    public ErrorRecord afterPlanning(@Nullable Forecast[] beliefs) {
        return new ErrorRecord(scales.after(beliefs), trials, misses, joint);
    }

    /** @param outcomes those of one event, which may be none */
    public ErrorRecord afterOutcomes(List<Observation> outcomes) {
        return new ErrorRecord(scales, trials.after(outcomes), misses.after(outcomes), joint.after(outcomes));
    }
}
