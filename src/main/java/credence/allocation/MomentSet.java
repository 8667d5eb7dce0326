package credence.allocation;

import java.util.Optional;

/**
 * Any distribution from the demand floor up with the samples' mean and variance: Scarf's rule. The worst has two values,
 * equally far either side of the amount unless the lower would pass the floor.
 */
record MomentSet() implements RegionalSet {
    @Override
    public AmbiguityKind kind() {
        return AmbiguityKind.MOMENT;
    }

    @Override
    public Optional<String> objection(Terms terms, boolean limited) {
        if (Double.isFinite(terms.maxDemand())) {
            return Optional.of("The moment set cannot keep to a demand cap (maxDemand), and " + terms.name()
                    + " has one. Remove the cap, or use another ambiguity set.");
        }
        if (terms.surplusCost() == 0 && !limited && Double.isInfinite(terms.atMost())) {
            return Optional.of("Under the moment set every further unit saves something, and in " + terms.name()
                    + " a unit over costs nothing, so no amount is best. Set a cost per unit over, or a budget.");
        }
        return Optional.empty();
    }

    @Override
    public Distribution worst(Need need, double amount) {
        double mean = need.mean();
        double variance = 0;
        for (double sample : need.samples()) {
            variance += (sample - mean) * (sample - mean) / need.size();
        }
        double room = mean - need.terms().minDemand();
        if (variance == 0 || room <= 0) {
            return Distribution.certain(mean);
        }
        double above = amount - mean;
        double reach = Math.sqrt(variance + above * above);
        // The two values' distances from the mean multiply to the variance. Each form avoids a cancellation.
        double down = Math.min(room, above > 0 ? variance / (reach + above) : reach - above);
        double up = variance / down;
        return new Distribution(new double[] {need.terms().clip(mean - down), mean + up}, new double[] {up, down});
    }
}
