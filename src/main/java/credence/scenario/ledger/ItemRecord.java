package credence.scenario.ledger;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one event had, decided and sent of one item.
 *
 * @param supply its own budget or stock; null where it follows the settings
 * @param counted a stocktake by place, made before the deliveries
 * @param delivered what came from outside, by place, in time for this event
 * @param fixed the amounts set by hand
 * @param entered what the regions really got or, with stock, ended with, where someone has entered that
 * @param dispatch null until a plan is issued
 */
public record ItemRecord(
        @Nullable Supply supply,
        Map<String, Double> counted,
        Map<String, Double> delivered,
        Amounts fixed,
        Amounts entered,
        @Nullable Dispatch dispatch) {
    public static final ItemRecord NONE = new ItemRecord(null, Map.of(), Map.of(), Amounts.NONE, Amounts.NONE, null);

    public ItemRecord {
        counted = PlaceUnits.checked(counted);
        delivered = PlaceUnits.checked(delivered);
    }

    /** What a region got: as entered, or else as issued, or else NaN. */
    public double sent(int region) {
        return Double.isNaN(entered.in(region)) && dispatch != null
                ? dispatch.amounts().in(region)
                : entered.in(region);
    }

    public boolean hasSent() {
        return dispatch != null || !entered.isEmpty();
    }

    public boolean changesStock() {
        return !counted.isEmpty() || !delivered.isEmpty();
    }

    boolean fits(int regions) {
        return fixed.fits(regions)
                && entered.fits(regions)
                && (dispatch == null
                        || (dispatch.amounts().fits(regions)
                                && dispatch.medians().fits(regions)));
    }

    /** Whether it has stock, a stocktake, a delivery or a move at a place. */
    public boolean concerns(String place) {
        return counted.containsKey(place)
                || delivered.containsKey(place)
                || (supplyUsed() instanceof Supply.Stock stock && stock.onHand().getOrDefault(place, 0.0) > 0)
                || (dispatch != null
                        && dispatch.moves().stream()
                                .anyMatch(move ->
                                        move.from().equals(place) || move.to().equals(place)));
    }

    /** The supply that the event was really run on: its own, or else the one that it was issued with. */
    public @Nullable Supply supplyUsed() {
        return supply == null && dispatch != null ? dispatch.supply() : supply;
    }

    public ItemRecord withSupply(@Nullable Supply newSupply) {
        return new ItemRecord(newSupply, counted, delivered, fixed, entered, dispatch);
    }

    public ItemRecord withStockChanges(Map<String, Double> newCounted, Map<String, Double> newDelivered) {
        return new ItemRecord(supply, newCounted, newDelivered, fixed, entered, dispatch);
    }

    public ItemRecord withFixed(Amounts newFixed) {
        return new ItemRecord(supply, counted, delivered, newFixed, entered, dispatch);
    }

    public ItemRecord withEntered(Amounts newEntered) {
        return new ItemRecord(supply, counted, delivered, fixed, newEntered, dispatch);
    }

    public ItemRecord withDispatch(@Nullable Dispatch newDispatch) {
        return new ItemRecord(supply, counted, delivered, fixed, entered, newDispatch);
    }

    /** With the stock that it was left with changed, in its own supply and its issued one alike. */
    public ItemRecord withOnHand(UnaryOperator<Map<String, Double>> change) {
        return withSupply(supply == null ? null : supply.withOnHand(change))
                .withDispatch(
                        dispatch == null
                                ? null
                                : new Dispatch(
                                        dispatch.supply().withOnHand(change),
                                        dispatch.amounts(),
                                        dispatch.medians(),
                                        dispatch.moves(),
                                        dispatch.leaves()));
    }

    /**
     * @param regions rearranges amounts by region
     * @param name gives each place's new name, or an empty one if it is gone
     */
    public ItemRecord withPlaces(UnaryOperator<Amounts> regions, UnaryOperator<String> name) {
        return equals(NONE)
                ? NONE
                : new ItemRecord(
                        supply == null ? null : supply.withOnHand(units -> PlaceUnits.renamed(units, name)),
                        PlaceUnits.renamed(counted, name),
                        PlaceUnits.renamed(delivered, name),
                        regions.apply(fixed),
                        regions.apply(entered),
                        dispatch == null ? null : dispatch.withPlaces(regions, name));
    }
}
