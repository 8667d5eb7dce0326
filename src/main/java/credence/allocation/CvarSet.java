package credence.allocation;

/** Any weights up to (1 + radius)/N on the samples, which gives the mean of the worst 1/(1 + radius) of the losses. */
record CvarSet(double radius) implements RegionalSet {
    CvarSet {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("Not a radius: " + radius);
        }
    }

    @Override
    public AmbiguityKind kind() {
        return AmbiguityKind.CVAR;
    }

    @Override
    public CvarSet withRadius(double newRadius) {
        return new CvarSet(newRadius);
    }

    @Override
    public Distribution worst(Need need, double amount) {
        double[] samples = need.samples();
        double[] weights = new double[samples.length];
        Terms terms = need.terms();
        // The loss is convex in demand, so the worst sample left is at one end.
        int low = 0;
        int high = samples.length - 1;
        for (double left = samples.length / (1 + radius); left > 0 && low <= high; left--) {
            boolean shortIsWorse = terms.loss(amount, samples[high]) > terms.loss(amount, samples[low]);
            weights[shortIsWorse ? high-- : low++] = Math.min(1, left);
        }
        return new Distribution(samples, weights);
    }
}
