package credence.allocation;

/**
 * Any weights on the samples within a Kullback–Leibler divergence of equal ones. The worst weights grow as
 * exp(tilt · loss), with the tilt at which the divergence reaches the radius.
 *
 * @param radius in nats
 */
record KullbackLeiblerSet(double radius) implements RegionalSet {
    private static final double PRECISION = 1e-11;
    private static final double ROUNDING = 1e-15;
    private static final int MOST_STEPS = 200;

    /** What tilted weights come to: their divergence, and the variance of the losses under them. */
    private record Tilted(double divergence, double variance) {}

    KullbackLeiblerSet {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("Not a radius: " + radius);
        }
    }

    @Override
    public AmbiguityKind kind() {
        return AmbiguityKind.KL;
    }

    @Override
    public KullbackLeiblerSet withRadius(double newRadius) {
        return new KullbackLeiblerSet(newRadius);
    }

    @Override
    public Distribution worst(Need need, double amount) {
        double[] samples = need.samples();
        Terms terms = need.terms();
        double top = Math.max(terms.loss(amount, samples[0]), terms.loss(amount, samples[samples.length - 1]));
        double[] gaps = new double[samples.length];
        double[] weights = new double[samples.length];
        double worst = 0;
        for (int rank = 0; rank < samples.length; rank++) {
            gaps[rank] = top == 0 ? 0 : terms.loss(amount, samples[rank]) / top - 1;
            weights[rank] = gaps[rank] == 0 ? 1 : 0;
            worst += weights[rank];
        }
        // A radius this large allows all the weight on the worst samples.
        if (radius < Math.log(samples.length / worst)) {
            tiltToRadius(gaps, weights);
        }
        return new Distribution(samples, weights);
    }

    /** Newton's method on the root of the divergence, which is nearly straight, kept within a bracket. */
    private void tiltToRadius(double[] gaps, double[] weights) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double tilt = Math.sqrt(2 * radius / weigh(gaps, 0, weights).variance());
        for (int step = 0; step < MOST_STEPS; step++) {
            Tilted tried = weigh(gaps, tilt, weights);
            double excess = tried.divergence() - radius;
            if (excess > 0) {
                high = tilt;
            } else {
                low = tilt;
            }
            if (Math.abs(excess) <= PRECISION * radius + ROUNDING || high - low <= PRECISION * low) {
                return;
            }
            double root = Math.sqrt(tried.divergence());
            double next = tilt - 2 * root * (root - Math.sqrt(radius)) / (tilt * tried.variance());
            tilt = next > low && next < Math.min(high, 16 * tilt) ? next : Math.min(16 * tilt, (low + high) / 2);
        }
    }

    private static Tilted weigh(double[] gaps, double tilt, double[] weights) {
        double total = 0;
        double mean = 0;
        double square = 0;
        for (int rank = 0; rank < gaps.length; rank++) {
            weights[rank] = tilt == 0 ? 1 : Math.exp(tilt * gaps[rank]);
            total += weights[rank];
            mean += weights[rank] * gaps[rank];
            square += weights[rank] * gaps[rank] * gaps[rank];
        }
        mean /= total;
        return new Tilted(tilt * mean - Math.log(total / gaps.length), square / total - mean * mean);
    }
}
