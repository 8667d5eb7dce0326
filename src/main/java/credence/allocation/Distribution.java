package credence.allocation;

import java.util.Arrays;

/** A region's demand, as rising values with their probabilities. Immutable. */
public final class Distribution {
    private final double[] demands;
    private final double[] masses;

    /** Keeps both arrays. The weights are rescaled to sum to 1. */
    Distribution(double[] demands, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int place = 0; place < weights.length; place++) {
            weights[place] /= total;
        }
        this.demands = demands;
        this.masses = weights;
    }

    static Distribution certain(double demand) {
        return new Distribution(new double[] {demand}, new double[] {1});
    }

    public int size() {
        return demands.length;
    }

    public double demand(int place) {
        return demands[place];
    }

    public double mass(int place) {
        return masses[place];
    }

    public double chanceAbove(double amount) {
        double chance = 0;
        for (int place = demands.length - 1; place >= 0 && demands[place] > amount; place--) {
            chance += masses[place];
        }
        return Math.min(1, chance);
    }

    public double expectedLoss(Terms terms, double amount) {
        double loss = 0;
        for (int place = 0; place < demands.length; place++) {
            loss += masses[place] * terms.loss(amount, demands[place]);
        }
        return loss;
    }

    @Override
    public String toString() {
        return Arrays.toString(demands) + " with " + Arrays.toString(masses);
    }
}
