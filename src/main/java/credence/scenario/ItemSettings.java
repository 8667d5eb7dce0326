package credence.scenario;

import credence.allocation.Obstacle;
import credence.scenario.items.PlannedItem;
import credence.scenario.items.Supplies;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the settings of each item, and those of the need that they share, follow from a plan's items. */
final class ItemSettings {
    private ItemSettings() {}

    /** The regions at the costs of one unit of need: those of all that it calls for. */
    static List<Region> needs(List<Region> regions, Supplies supplies) {
        double unmet = supplies.items().stream()
                .map(PlannedItem::item)
                .mapToDouble(item -> item.perNeed() * item.unmetCost())
                .sum();
        double surplus = supplies.items().stream()
                .map(PlannedItem::item)
                .mapToDouble(item -> item.perNeed() * item.surplusCost())
                .sum();
        return regions.stream()
                .map(region -> region.edited(region.name(), input -> switch (input) {
                    case UNMET_COST -> unmet * supplies.priority().getOrDefault(region.name(), 1.0);
                    case SURPLUS_COST -> surplus;
                    case AT_LEAST, AT_MOST -> input.standard();
                    default -> region.get(input);
                }))
                .toList();
    }

    static List<Region> regions(List<Region> regions, Supplies supplies, PlannedItem item) {
        return regions.stream()
                .map(region -> region.edited(region.name(), input -> switch (input) {
                    case UNMET_COST ->
                        item.item().unmetCost() * supplies.priority().getOrDefault(region.name(), 1.0);
                    case SURPLUS_COST -> item.item().surplusCost();
                    case AT_LEAST -> item.atLeast().getOrDefault(region.name(), input.standard());
                    case AT_MOST -> item.atMost().getOrDefault(region.name(), input.standard());
                    case MIN_DEMAND, MAX_DEMAND -> item.item().perNeed() * region.get(input);
                    default -> region.get(input);
                }))
                .toList();
    }

    /** Beside items in stock, one that is nowhere has a stock of nothing. */
    static Logistics logistics(List<Region> regions, Logistics logistics, Supplies supplies, PlannedItem item) {
        return logistics.withOnHand(
                item.onHand().isEmpty() && supplies.hasStock()
                        ? Map.of(regions.get(0).name(), 0.0)
                        : item.onHand());
    }

    /** @throws BadInputException unless the supplies fit the rest of the settings, and leave each item a plan */
    static void check(
            Supplies supplies,
            List<Region> regions,
            Logistics logistics,
            double budget,
            Method method,
            @Nullable Season season) {
        if (supplies.leadTime() > 0
                && (logistics.hasStock() || supplies.hasStock())
                && logistics.depots().isEmpty()) {
            throw new BadInputException(
                    "With a lead time (leadTime) only depots send, and there is none. Add a depot, or set the lead time to 0.");
        }
        if (!supplies.hasItems()) {
            return;
        }
        if (Double.isFinite(budget) || logistics.hasStock()) {
            throw new BadInputException(
                    "One budget or stock cannot be shared by items. Give each item its own, or give them funds.");
        }
        if (season != null) {
            throw new BadInputException(
                    "A season shares out one unnamed item, and this plan has items. Give them stock that is used up instead.");
        }
        for (PlannedItem item : supplies.items()) {
            try {
                List<Region> own = regions(regions, supplies, item);
                Obstacles.refuse(Obstacle.find(
                        own.stream().map(Region::terms).toList(), item.item().budget(), method.wholeUnits()));
                logistics(regions, logistics, supplies, item)
                        .check(own, item.item().budget(), method, null);
            } catch (BadInputException bad) {
                throw bad.within(item.name());
            }
        }
    }
}
