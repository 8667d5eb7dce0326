package credence.scenario.items;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Something that is sent, such as water or cots.
 *
 * @param unit what it is counted in, such as "cases"; may be empty
 * @param perNeed the units that one unit of need, such as one person, calls for
 * @param weight of a unit, in the measure of the vehicle's capacity
 * @param price what a unit takes from the shared funds
 * @param budget the most units in all, where there is no stock; infinite for no limit
 */
public record Item(
        String name,
        String unit,
        double perNeed,
        double unmetCost,
        double surplusCost,
        double weight,
        double price,
        double budget) {
    public Item {
        if (name.isBlank()) {
            throw new BadInputException("An item's name is empty. Give it one.");
        }
        name = name.strip();
        Ranges.positive(perNeed, "The amount for each unit of need (perNeed)");
        Input.UNMET_COST.check(unmetCost);
        Input.SURPLUS_COST.check(surplusCost);
        Ranges.quantity(weight, "The weight of a unit (weight)");
        Ranges.quantity(price, "The price of a unit (price)");
        Input.BUDGET.check(budget);
        if (unmetCost == 0 && surplusCost == 0) {
            throw new BadInputException(
                    "Both costs (unmetCost, surplusCost) are 0, so every plan is as good as any other. Raise one.");
        }
    }

    public Item withBudget(double units) {
        return new Item(name, unit, perNeed, unmetCost, surplusCost, weight, price, units);
    }

    /** What an amount of it is counted in, such as "cases of water" or "cots". */
    public String counted() {
        String noun = name.equals(StringUtils.capitalize(name.toLowerCase(Locale.ROOT)))
                ? name.toLowerCase(Locale.ROOT)
                : name;
        return unit.isBlank() || unit.equalsIgnoreCase(name) ? noun : unit + " of " + noun;
    }

    /** @throws BadInputException if two items share a name */
    public static void checkDistinct(List<Item> items) {
        Set<String> seen = new HashSet<>();
        for (Item item : items) {
            if (!seen.add(item.name())) {
                throw new BadInputException("Two items are named \"" + item.name() + "\". Give each its own name.");
            }
        }
    }

    /** @throws BadInputException unless each name is that of one of the items */
    public static void checkKnown(Collection<String> names, List<Item> items) {
        List<String> known = items.stream().map(Item::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException("No item is called \"" + Words.clip(name, 60) + "\". Did you mean \""
                        + Words.nearest(name, known) + "\"? If not, add it to the items.");
            }
        }
    }
}
