package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What plans move, where stock on hand replaces the budget. */
public final class MoveFindings {
    private MoveFindings() {}

    /** @param events the scored ones that were planned from stock */
    static String overRun(List<Step> events, Labels labels) {
        List<Allocation> plans = events.stream().map(Step::plan).toList();
        double moved = plans.stream().mapToDouble(Allocation::moved).average().orElse(0);
        if (moved == 0) {
            return plans.isEmpty()
                    ? "The stock on hand replaces the budget."
                    : "No plan found a move that would save more than it costs.";
        }
        double cost =
                plans.stream().mapToDouble(Allocation::movingCost).average().orElse(0);
        return "The plans move " + labels.quantity(moved) + " an event on average"
                + (cost > 0
                        ? ", at a cost of " + labels.money(cost) + ". Every method's loss includes its moves."
                        : ", at no cost.");
    }

    /** Completes "For week 9, " or "The plan is to ". */
    public static String instruction(Allocation plan, Labels labels) {
        List<Move> moves = plan.moves();
        if (moves.isEmpty()) {
            return "leave everything where it is.";
        }
        Move largest = Collections.max(moves, Comparator.comparingDouble(Move::amount));
        return "move " + (plan.moved() == 1 ? "1" : labels.quantity(plan.moved()))
                + (moves.size() == 1
                        ? ""
                        : " in " + Numbers.count(moves.size(), "order") + ", the largest ("
                                + Numbers.amount(largest.amount()) + ")")
                + " from " + largest.from() + " to " + largest.to() + ".";
    }
}
