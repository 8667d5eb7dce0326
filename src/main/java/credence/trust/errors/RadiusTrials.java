package credence.trust.errors;

import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import java.util.List;

/**
 * What each of a few radii would have added to the loss so far. A trial moves the plain plan by the ball's closed form,
 * which ignores the budget and so needs no solve.
 */
final class RadiusTrials {
    static final List<Double> RADII =
            List.of(0.0, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.8, 1.2, 1.6, 2.4, 3.2, 4.8, 6.4, 9.6, 12.8);
    static final RadiusTrials NONE = new RadiusTrials();

    private static final double MEMORY = 0.98;

    /** This many standard errors are held against a radius, so that a little luck does not choose it. */
    private static final double CAUTION = 0.5;

    private final double[] totals = new double[RADII.size()];
    private final double[] squares = new double[RADII.size()];

    private RadiusTrials() {}

    /** Of equally good radii, the smallest. */
    double best() {
        int best = 0;
        for (int place = 1; place < totals.length; place++) {
            best = score(place) < score(best) ? place : best;
        }
        return RADII.get(best);
    }

    RadiusTrials after(List<Observation> outcomes) {
        if (outcomes.isEmpty()) {
            return this;
        }
        double[] losses = new double[totals.length];
        for (Observation seen : outcomes) {
            Terms terms = seen.terms();
            double rise = seen.scale() * Wasserstein.rise(terms);
            for (int place = 0; place < losses.length; place++) {
                double wanted = terms.clip(seen.plain() + RADII.get(place) * rise);
                double amount = wanted > terms.atMost() ? terms.atMost() : Math.max(terms.atLeast(), wanted);
                losses[place] += terms.loss(amount, seen.demand());
            }
        }
        RadiusTrials next = new RadiusTrials();
        for (int place = 0; place < losses.length; place++) {
            double extra = losses[place] - losses[0];
            next.totals[place] = MEMORY * totals[place] + extra;
            next.squares[place] = MEMORY * MEMORY * squares[place] + extra * extra;
        }
        return next;
    }

    private double score(int place) {
        return totals[place] + CAUTION * Math.sqrt(squares[place]);
    }
}
