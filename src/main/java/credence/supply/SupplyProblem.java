package credence.supply;

import credence.allocation.Inventory;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Obstacles;
import credence.scenario.items.Item;
import credence.scenario.items.Ranges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plan several items so that their worst expected losses and the cost of moving them come to least. Items that are bought
 * may share funds, and items in stock may share vehicles.
 *
 * @param supplies with a fleet, each has a stock, and all list the same places in the same order
 * @param funds the most that the items' prices may come to; infinite for no limit
 */
public record SupplyProblem(
        List<ItemProblem> supplies, double funds, @Nullable Fleet fleet) {
    public SupplyProblem {
        supplies = List.copyOf(supplies);
        if (supplies.isEmpty()) {
            throw new BadInputException("There are no items. List at least one.");
        }
        Item.checkDistinct(supplies.stream().map(ItemProblem::item).toList());
        Ranges.limit(funds, "The shared money (funds)");
        if (Double.isFinite(funds)) {
            checkFunds(supplies);
        }
        if (fleet != null) {
            checkFleet(supplies, fleet);
        }
    }

    public SupplyProblem withSupplies(List<ItemProblem> newSupplies) {
        return new SupplyProblem(newSupplies, funds, fleet);
    }

    /** Why no plan keeps to the limits, with the remedy. With vehicles, finding out takes a search. */
    public Optional<String> obstacle() {
        return obstacleWithoutTrips().or(() -> fleet == null ? Optional.empty() : TripLimits.obstacle(supplies, fleet));
    }

    Optional<String> obstacleWithoutTrips() {
        double least = 0;
        for (ItemProblem supply : supplies) {
            Optional<String> own = supply.problem()
                    .objection()
                    .or(() -> supply.problem().obstacle().map(Obstacles::explain));
            if (own.isPresent()) {
                return Optional.of(supply.item().name() + ": " + own.get());
            }
            least += supply.item().price() * supply.problem().leastTotal();
        }
        return least > funds * (1 + 1e-12)
                ? Optional.of("The regions' minimums cost " + Numbers.fixed(least, 2) + ", and the funds are "
                        + Numbers.fixed(funds, 2) + ". Raise the funds, or lower a minimum.")
                : Optional.empty();
    }

    private static void checkFunds(List<ItemProblem> supplies) {
        if (supplies.stream().anyMatch(supply -> supply.problem().inventory() != null)) {
            throw new BadInputException(
                    "There are both funds and stock on hand (onHand). The stock replaces the funds, so remove one of them.");
        }
        if (supplies.stream().allMatch(supply -> supply.item().price() == 0)) {
            throw new BadInputException(
                    "There are funds, and no item has a price. Give the items their prices, or remove the funds.");
        }
    }

    private static void checkFleet(List<ItemProblem> supplies, Fleet fleet) {
        List<String> places = null;
        for (ItemProblem supply : supplies) {
            fleet.vehicle().checkCarries(supply.item());
            Inventory stock = supply.problem().inventory();
            if (stock == null) {
                throw new BadInputException(
                        "There is a vehicle, and no stock on hand (onHand) for it to carry. Say what each place has, or remove the vehicle.");
            }
            if (places != null && !places.equals(stock.network().names())) {
                throw new IllegalArgumentException("Items that share vehicles must list the same places");
            }
            places = stock.network().names();
        }
    }
}
