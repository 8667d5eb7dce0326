package credence.allocation;

import java.util.List;

/** How much each region gets and, where there is stock, the moves that bring that about. Immutable. */
public final class Allocation {
    private final double[] amounts;
    private final double shadowPrice;
    private final List<Move> moves;

    public Allocation(double[] amounts, double shadowPrice) {
        this(amounts, shadowPrice, List.of());
    }

    public Allocation(double[] amounts, double shadowPrice, List<Move> moves) {
        this.moves = List.copyOf(moves);
        this.amounts = amounts.clone();
        this.shadowPrice = shadowPrice;
    }

    /** The amount for a region; NaN if it was left out of the plan for want of a forecast. */
    public double amount(int region) {
        return amounts[region];
    }

    /** A copy of all amounts. */
    public double[] amounts() {
        return amounts.clone();
    }

    public double total() {
        double total = 0;
        for (double amount : amounts) {
            total += Double.isNaN(amount) ? 0 : amount;
        }
        return total;
    }

    /** By the place that they start from; none where all units come from a budget. */
    public List<Move> moves() {
        return moves;
    }

    /** How many units the moves carry. */
    public double moved() {
        return moves.stream().mapToDouble(Move::amount).sum();
    }

    public double movingCost() {
        double total = 0;
        for (Move move : moves) {
            total += move.cost();
        }
        return total;
    }

    /** What one more unit would save: of budget, or of stock at the best place for it. 0 when there is enough. */
    public double shadowPrice() {
        return shadowPrice;
    }
}
