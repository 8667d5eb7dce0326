package credence.study;

import credence.trust.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How one approach did over the compared events.
 *
 * @param unmet mean units short an event
 * @param difference its loss less MR-DRO's, paired by event; positive when MR-DRO did better
 * @param won the events in which it lost less than MR-DRO
 * @param beaten the events in which it lost more
 * @param coverage the share of the scored forecasts that its one source gave; 1 for an approach that uses them all
 */
public record Standing(
        Approach approach,
        Estimate loss,
        double unmet,
        double surplus,
        Estimate difference,
        int won,
        int beaten,
        double coverage) {
    /** Below this, a source's plans are mostly those of the others, on which it falls back. */
    private static final double LEAST_COVERAGE = 0.8;

    /** Losses that differ by less than this share are the same but for rounding. */
    private static final double SAME = 5e-4;

    public Standing(Approach approach, Estimate loss, double unmet, double surplus, Estimate difference) {
        this(approach, loss, unmet, surplus, difference, 0, 0, 1);
    }

    /** Every approach's standing over the scored ones among these steps, which are taken to be independent. */
    public static List<Standing> over(List<Approach> approaches, List<Step> steps) {
        return over(approaches, steps, false);
    }

    /** @param recorded whether the steps are records, where neighbouring events are alike */
    static List<Standing> over(List<Approach> approaches, List<Step> steps, boolean recorded) {
        // One pass, because a long run's steps do not fit the processor's cache and this is done for every frame.
        double[][] losses = new double[approaches.size()][steps.size()];
        double[] unmet = new double[approaches.size()];
        double[] surplus = new double[approaches.size()];
        double[] given = new double[approaches.size()];
        double forecasts = 0;
        int count = 0;
        for (Step step : steps) {
            if (step.isScored()) {
                for (int place = 0; place < losses.length; place++) {
                    Outcome outcome = step.outcomes().get(place);
                    losses[place][count] = outcome.loss();
                    unmet[place] += outcome.unmet();
                    surplus[place] += outcome.surplus();
                    int source = approaches.get(place).source();
                    given[place] += source < 0
                            ? step.diagnostics().scored()
                            : step.diagnostics().given(source);
                }
                forecasts += step.diagnostics().scored();
                count++;
            }
        }
        List<Standing> standings = new ArrayList<>();
        for (int place = 0; place < losses.length; place++) {
            double[] loss = Arrays.copyOf(losses[place], count);
            double[] difference = new double[count];
            int won = 0;
            int beaten = 0;
            for (int event = 0; event < count; event++) {
                difference[event] = loss[event] - losses[0][event];
                won += difference[event] < -1e-9 * losses[0][event] ? 1 : 0;
                beaten += difference[event] > 1e-9 * loss[event] ? 1 : 0;
            }
            standings.add(new Standing(
                    approaches.get(place),
                    Estimate.ofEvents(loss, recorded),
                    unmet[place] / count,
                    surplus[place] / count,
                    Estimate.ofEvents(difference, recorded),
                    won,
                    beaten,
                    forecasts > 0 ? given[place] / forecasts : 1));
        }
        return List.copyOf(standings);
    }

    /** Whether a finding may name it as a rival: another method that could be followed, and no source with under 80% of the forecasts. */
    public boolean canBeNamed() {
        return approach.kind() != Approach.Kind.FORESIGHT
                && approach.kind() != Approach.Kind.AS_SENT
                && approach.kind() != Approach.Kind.NO_RADIUS
                && coverage >= LEAST_COVERAGE;
    }

    /** Whether its loss differs from MR-DRO's by more than both rounding and chance. */
    public boolean differsClearly() {
        return !isSame() && difference.isClear();
    }

    boolean isSame() {
        return Math.abs(difference.mean()) <= SAME * Math.max(loss.mean(), loss.mean() - difference.mean()) + 1e-9;
    }

    static Optional<Standing> best(List<Standing> standings, Approach.Kind kind) {
        return standings.stream()
                .filter(standing -> standing.approach().kind() == kind && standing.coverage() >= LEAST_COVERAGE)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()));
    }
}
