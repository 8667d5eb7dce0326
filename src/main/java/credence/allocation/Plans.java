package credence.allocation;

/** One problem's best plans at fixed transport prices. */
interface Plans {
    static Plans of(Problem problem) {
        Inventory stock = problem.inventory();
        return stock == null ? new FromBudget() : new StockPlans(problem, stock);
    }

    /** What the adversary buys against the best fractional plan. */
    double transport(Dual dual);

    Allocation fractional(Dual dual);

    Allocation whole(Dual dual);

    /** Fills the budget greedily. */
    final class FromBudget implements Plans {
        @Override
        public double transport(Dual dual) {
            double shadowPrice = Fill.at(dual).shadowPrice();
            return dual.transportAgainstBestPlan(region -> shadowPrice);
        }

        @Override
        public Allocation fractional(Dual dual) {
            return Fill.at(dual);
        }

        @Override
        public Allocation whole(Dual dual) {
            return WholeUnits.round(dual, Fill.at(dual));
        }
    }
}
