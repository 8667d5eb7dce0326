package credence.allocation;

import java.util.List;

/**
 * The distributions that the samples can be moved to within one allowance for all regions. Moving region k's demand by d
 * costs dᵖ of an allowance of εᵖ or, with scales s, d²/sₖ of an allowance of ε²·Σs.
 *
 * @param order 1 for the L1 norm, as in the paper, or 2 for the Euclidean norm
 * @param scales none, or one for each region of the problem. They keep a small region from getting a large one's margin
 */
public record Wasserstein(double radius, int order, List<Double> scales) implements Ambiguity {
    /** The samples alone: plain stochastic programming. */
    public static final Wasserstein NONE = new Wasserstein(0, 1);

    public Wasserstein {
        scales = List.copyOf(scales);
        if (!(radius >= 0 && Double.isFinite(radius)) || (order != 2 && (order != 1 || !scales.isEmpty()))) {
            throw new IllegalArgumentException("Not a ball: radius " + radius + ", order " + order);
        }
        for (double scale : scales) {
            if (!(scale >= 0 && Double.isFinite(scale))) {
                throw new IllegalArgumentException("Not a scale: " + scale);
            }
        }
    }

    public Wasserstein(double radius, int order) {
        this(radius, order, List.of());
    }

    /** The ball of order 2 whose radius counts in each region's own scale. */
    public static Wasserstein scaled(double radius, List<Double> scales) {
        return new Wasserstein(radius, 2, scales);
    }

    /** How far a scaled ball raises a plan that nothing limits, for each unit of radius and of scale. */
    public static double rise(Terms terms) {
        double product = terms.unmetCost() * terms.surplusCost();
        return product == 0 ? 0 : (terms.unmetCost() - terms.surplusCost()) / (2 * Math.sqrt(product));
    }

    @Override
    public AmbiguityKind kind() {
        return AmbiguityKind.WASSERSTEIN;
    }

    @Override
    public Wasserstein withRadius(double newRadius) {
        return new Wasserstein(newRadius, order, scales);
    }

    double scale(int region) {
        return scales.isEmpty() ? 1 : scales.get(region);
    }

    /** The most transport that the ball allows. */
    double allowance() {
        double total = scales.isEmpty() ? 1 : 0;
        for (double scale : scales) {
            total += scale;
        }
        return (order == 1 ? radius : radius * radius) * total;
    }
}
