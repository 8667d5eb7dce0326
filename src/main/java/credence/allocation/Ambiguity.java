package credence.allocation;

import java.util.Optional;

/**
 * The distributions that an adversary may choose from, given the samples. A {@link Wasserstein} ball is shared by all
 * regions; a {@link RegionalSet} holds for each one separately.
 */
public sealed interface Ambiguity permits Wasserstein, RegionalSet {
    AmbiguityKind kind();

    /** The size of the set, in its own unit; 0 where the samples alone fix it. */
    default double radius() {
        return 0;
    }

    /** The order of a Wasserstein ball, and 0 for any other set. */
    default int order() {
        return 0;
    }

    /** The same set at another size, if it has one. */
    default Ambiguity withRadius(double newRadius) {
        return this;
    }

    /**
     * Why this set cannot plan for a region, with the remedy.
     *
     * @param limited whether a budget or a stock limits the plan
     */
    default Optional<String> objection(Terms terms, boolean limited) {
        return Optional.empty();
    }
}
