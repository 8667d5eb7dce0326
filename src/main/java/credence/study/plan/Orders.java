package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.study.Briefing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What to move from where, what that costs, and what it saves. Internal.
 *
 * @param moves by the place that they start from, the largest first
 * @param saving the worst-case expected loss of leaving everything where it is, less the plan's and the cost of moving
 * @param mayStay whether leaving everything where it is would keep to the limits and the fixed amounts
 */
public record Orders(Labels labels, List<Move> moves, double cost, double saving, boolean mayStay) {
    public static final List<String> HEADER = List.of("From", "To", "Move", "Cost");

    public Orders {
        moves = List.copyOf(moves);
    }

    /** Empty where the units come from a budget. */
    public static Optional<Orders> of(Labels labels, Briefing briefing) {
        Problem problem = briefing.problem();
        Inventory start = problem.inventory();
        if (start == null) {
            return Optional.empty();
        }
        Allocation plan = briefing.plan();
        double staying = problem.worstCaseCost(problem.needs().stream()
                .map(Need::terms)
                .mapToDouble(terms -> start.onHand(terms.name()))
                .toArray());
        List<String> origins = plan.moves().stream().map(Move::from).distinct().toList();
        return Optional.of(new Orders(
                labels,
                plan.moves().stream()
                        .sorted(Comparator.comparingInt((Move move) -> origins.indexOf(move.from()))
                                .thenComparingDouble(move -> -move.amount()))
                        .toList(),
                plan.movingCost(),
                staying - briefing.worstCaseCost() - plan.movingCost(),
                start.canStay()));
    }

    /** How much moves, what that costs, and what it saves. */
    public String summary() {
        if (moves.isEmpty()) {
            return "Leave everything where it is: no move would save more than it costs.";
        }
        String what = "Move " + whatMoves() + ".";
        if (saving < 0 && !mayStay) {
            return what + " Leaving everything where it is would cost " + labels.money(-saving)
                    + " less, but break a limit.";
        }
        return what + (cost > 0 ? " After that cost, it" : " It") + " is expected to save "
                + labels.money(Math.max(0, saving)) + " against leaving everything where it is.";
    }

    /** Completes "the method would have ". */
    String inThePast() {
        return moves.isEmpty() ? "left everything where it was" : "moved " + whatMoves();
    }

    /** Such as "Move 6 crews from Depot to Harbour". */
    public String order(Move move) {
        return "Move " + describe(move);
    }

    private String whatMoves() {
        double moved = moves.stream().mapToDouble(Move::amount).sum();
        return (moves.size() == 1
                        ? describe(moves.get(0))
                        : labels.quantity(moved) + " in " + Numbers.count(moves.size(), "order"))
                + (cost > 0 ? ", at a cost of " + labels.money(cost) : ", at no cost");
    }

    /** The unit is a plural that the user typed, so a single one goes without it. */
    private String describe(Move move) {
        return (move.amount() == 1 ? "1" : labels.quantity(move.amount())) + " from " + move.from() + " to "
                + move.to();
    }

    /** One sentence for each move, with its cost. */
    public List<String> sentences() {
        return moves.stream()
                .map(move -> order(move) + (move.cost() > 0 ? " (" + labels.money(move.cost()) + ")." : "."))
                .toList();
    }

    /** Each order beside its cost. */
    public List<List<String>> cells() {
        return moves.stream()
                .map(move -> List.of(order(move), labels.money(move.cost())))
                .toList();
    }
}
