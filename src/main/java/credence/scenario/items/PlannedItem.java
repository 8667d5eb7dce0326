package credence.scenario.items;

import credence.scenario.ledger.AfterEvent;
import java.util.Map;

/**
 * An item, with what a plan's places have of it and may get. The maps go by the place's name.
 *
 * @param onHand once any item has some, stock replaces every budget
 */
public record PlannedItem(
        Item item,
        AfterEvent afterEvent,
        Map<String, Double> onHand,
        Map<String, Double> atLeast,
        Map<String, Double> atMost) {
    public PlannedItem {
        onHand = Map.copyOf(onHand);
        atLeast = Map.copyOf(atLeast);
        atMost = Map.copyOf(atMost);
    }

    public String name() {
        return item.name();
    }

    public PlannedItem withItem(Item newItem) {
        return new PlannedItem(newItem, afterEvent, onHand, atLeast, atMost);
    }

    public PlannedItem withAfterEvent(AfterEvent rule) {
        return new PlannedItem(item, rule, onHand, atLeast, atMost);
    }

    public PlannedItem withOnHand(Map<String, Double> units) {
        return new PlannedItem(item, afterEvent, units, atLeast, atMost);
    }

    public PlannedItem withLimits(Map<String, Double> least, Map<String, Double> most) {
        return new PlannedItem(item, afterEvent, onHand, least, most);
    }
}
