package credence.supply;

import credence.allocation.Need;
import credence.allocation.Terms;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.items.Item;
import credence.scenario.items.Ranges;
import java.util.Arrays;
import java.util.Map;

/**
 * One region's need, from which the demand for every item follows.
 *
 * @param need its name, samples and support; its costs and limits are not read
 * @param priority multiplies the cost of a unit short
 * @param atLeast by item name: the least that the region ends with
 * @param atMost by item name: the most. Equal limits fix the amount
 */
public record RegionNeed(Need need, double priority, Map<String, Double> atLeast, Map<String, Double> atMost) {
    public RegionNeed {
        checkPriority(priority);
        atLeast = Map.copyOf(atLeast);
        atMost = Map.copyOf(atMost);
        atLeast.forEach((item, least) -> Ranges.quantity(least, "The least " + item + " to send (atLeast)"));
        for (Map.Entry<String, Double> most : atMost.entrySet()) {
            Ranges.limit(most.getValue(), "The most " + most.getKey() + " to send (atMost)");
            double least = atLeast.getOrDefault(most.getKey(), 0.0);
            if (least > most.getValue()) {
                throw new BadInputException("The least " + most.getKey() + " to send (atLeast) is "
                        + Numbers.exact(least) + ", above the most (atMost) of " + Numbers.exact(most.getValue())
                        + ". Lower the minimum or raise the maximum.");
            }
        }
    }

    /** A region of ordinary priority that may get any amounts. */
    public RegionNeed(Need need) {
        this(need, 1, Map.of(), Map.of());
    }

    public static double checkPriority(double priority) {
        Ranges.positive(priority, "The priority (priority)");
        return priority;
    }

    /** The region's demand for an item, on that item's terms. */
    public Need demand(Item item) {
        Terms given = need.terms();
        Terms terms = new Terms(
                given.name(),
                priority * item.unmetCost(),
                item.surplusCost(),
                item.perNeed() * given.minDemand(),
                item.perNeed() * given.maxDemand(),
                atLeast.getOrDefault(item.name(), 0.0),
                atMost.getOrDefault(item.name(), Double.POSITIVE_INFINITY));
        return Need.of(
                terms,
                Arrays.stream(need.samples())
                        .map(sample -> item.perNeed() * sample)
                        .toArray());
    }
}
