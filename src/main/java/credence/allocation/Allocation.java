package credence.allocation;

/** How much each region gets. Immutable. */
public final class Allocation {
    private final double[] amounts;
    private final double shadowPrice;

    public Allocation(double[] amounts, double shadowPrice) {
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

    /** What one more unit of budget would save; 0 when the budget is enough. */
    public double shadowPrice() {
        return shadowPrice;
    }
}
