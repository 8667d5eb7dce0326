package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.bestPlan;
import static credence.teaching.lesson.Classroom.deviation;

import credence.allocation.Need;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.forecast.Chance;
import credence.forecast.Draws;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.trust.errors.ErrorRecord;
import credence.trust.errors.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A run of events, each planned on its own few samples with a ball of order 2, and three ways to choose each one's radius.
 * With no limits the ball raises SP's plan by a known amount, so no radius needs a solve.
 */
record RadiusChoices(Terms terms, List<Need> events, List<Double> plainPlans, long seed) {
    static final int EVENTS = 600;
    static final int FOLDS = 5;

    /** The radii that are tried, in units of demand. */
    static final List<Double> RADII =
            IntStream.rangeClosed(0, 80).mapToObj(step -> step / 4.0).toList();

    static RadiusChoices of(double unmetCost, int samples, long seed) {
        Terms terms = Classroom.terms("Region", unmetCost, SURPLUS_COST);
        List<Need> events = IntStream.range(0, EVENTS)
                .mapToObj(event -> Need.drawn(
                        terms, Promises.DEMAND, Draws.random(samples, Chance.SAMPLES.stream(seed, event, 0))))
                .toList();
        return new RadiusChoices(
                terms, events, events.stream().map(Classroom::bestPlan).toList(), seed);
    }

    double plan(int event, double radius) {
        return plainPlans.get(event) + radius * Wasserstein.rise(terms);
    }

    /** The mean over all events of the plan's expected loss under the true distribution. */
    double realCost(IntToDoubleFunction radius) {
        return IntStream.range(0, EVENTS)
                .mapToDouble(event -> realCost(plan(event, radius.applyAsDouble(event))))
                .average()
                .orElseThrow();
    }

    /** The one radius for all events that costs least, which only hindsight knows. The cost is convex in it. */
    double bestFixed() {
        int low = 0;
        int high = RADII.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (realCost(event -> RADII.get(middle + 1)) < realCost(event -> RADII.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return RADII.get(low);
    }

    /** For each of the radii, the mean loss on samples that were held out of the plan, a fold at a time. */
    double[] heldOutLosses(int event) {
        double[] samples = events.get(event).samples();
        // Samples are kept sorted, and a fold must be a random part of them.
        SplittableRandom random = Chance.RESAMPLE.stream(seed, event, 0);
        for (int last = samples.length - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            double moved = samples[other];
            samples[other] = samples[last];
            samples[last] = moved;
        }
        double[] losses = new double[RADII.size()];
        double rise = Wasserstein.rise(terms);
        int size = samples.length / FOLDS;
        for (int fold = 0; fold < FOLDS; fold++) {
            int from = fold * size;
            double plain = bestPlan(Need.of(
                    terms,
                    DoubleStream.concat(
                                    Arrays.stream(samples, 0, from),
                                    Arrays.stream(samples, from + size, samples.length))
                            .toArray()));
            for (int place = 0; place < losses.length; place++) {
                double plan = plain + RADII.get(place) * rise;
                for (int held = from; held < from + size; held++) {
                    losses[place] += terms.loss(plan, samples[held]) / samples.length;
                }
            }
        }
        return losses;
    }

    double heldOut(int event) {
        double[] losses = heldOutLosses(event);
        int best = 0;
        for (int place = 1; place < losses.length; place++) {
            best = losses[place] < losses[best] * (1 - 1e-12) ? place : best;
        }
        return RADII.get(best);
    }

    /** The standard error of the samples' mean. */
    double shrinking(int event) {
        return deviation(events.get(event)) / Math.sqrt(events.get(event).size());
    }

    /** Credence's own rule, which knows the outcomes of earlier events only. In units of demand, by event. */
    double[] learned() {
        double[] radii = new double[EVENTS];
        ErrorRecord record = ErrorRecord.empty(1);
        for (int event = 0; event < EVENTS; event++) {
            Forecast belief = new Normal(StatUtils.mean(events.get(event).samples()), deviation(events.get(event)));
            double scale = record.scale(0, belief);
            radii[event] = record.radius() * scale;
            double demand =
                    Promises.DEMAND.at(Chance.DEMAND.stream(seed, event, 0).nextGaussian());
            record = record.afterPlanning(new Forecast[] {belief})
                    .afterOutcomes(List.of(new Observation(terms, belief, scale, plainPlans.get(event), demand)));
        }
        return radii;
    }

    /** The Normal loss function. */
    double realCost(double plan) {
        Normal demand = Promises.DEMAND;
        double score = (plan - demand.mean()) / demand.sd();
        double unmet = demand.sd()
                * (Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI) - score * demand.chanceAbove(plan));
        return terms.unmetCost() * unmet + terms.surplusCost() * (unmet + plan - demand.mean());
    }
}
