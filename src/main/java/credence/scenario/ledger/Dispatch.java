package credence.scenario.ledger;

import credence.allocation.Move;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The issued plan that is in force for an event, under today's names and regions. The {@link IssuedPlan} itself keeps
 * those that it had.
 *
 * @param amounts what each region got or, with stock, ended with
 * @param medians the demand that stands in until the outcome is known
 * @param leaves with a lead time, the id of the earlier event at which the moves start; otherwise empty
 */
public record Dispatch(Supply supply, Amounts amounts, Amounts medians, List<Move> moves, String leaves) {
    public Dispatch {
        moves = List.copyOf(moves);
    }

    /** A move from or to a place that is gone stays, since the other end still gave or received it. */
    Dispatch withPlaces(UnaryOperator<Amounts> regions, UnaryOperator<String> name) {
        UnaryOperator<String> kept = place -> name.apply(place).isEmpty() ? place : name.apply(place);
        return new Dispatch(
                supply.withOnHand(units -> PlaceUnits.renamed(units, name)),
                regions.apply(amounts),
                regions.apply(medians),
                moves.stream()
                        .map(move ->
                                new Move(kept.apply(move.from()), kept.apply(move.to()), move.amount(), move.cost()))
                        .toList(),
                leaves);
    }
}
