package credence.allocation;

/**
 * An ambiguity set that holds for each region separately. It must contain the samples' own distribution. Its worst
 * distribution is all that a set has to give: the cost, its slope, the plan and the {@link WorstCase} follow from it.
 */
public non-sealed interface RegionalSet extends Ambiguity {
    /** The distribution in the set under which a region that gets this amount loses most. */
    Distribution worst(Need need, double amount);
}
