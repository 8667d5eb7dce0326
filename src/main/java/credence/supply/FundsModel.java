package credence.supply;

import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.supply.mip.ConvexCost;
import credence.supply.mip.Program;
import java.util.List;

/** Items that share funds. Only each item's total has to be whole, since whole costs then split it into whole amounts. */
final class FundsModel implements SupplyModel {
    private final Program program = new Program();
    private final int[] totals;

    /** @param supplies each with a price, and a finite limit on each region */
    FundsModel(List<ItemProblem> supplies, double funds, List<ItemCosts> costs) {
        totals = new int[supplies.size()];
        Program.Row spent = program.row(Double.NEGATIVE_INFINITY, funds);
        for (int item = 0; item < totals.length; item++) {
            Problem problem = supplies.get(item).problem();
            boolean whole = problem.wholeUnits();
            double unit = ItemCosts.unit(problem);
            double most = Math.max(problem.leastTotal(), whole ? Math.floor(problem.budget()) : problem.budget());
            totals[item] = program.variable(
                    ConvexCost.linear(0), problem.leastTotal(), most, unit, whole ? Program.WHOLE : Program.FRACTIONAL);
            spent.add(totals[item], supplies.get(item).item().price());
            Program.Row sum = program.row(0, 0).add(totals[item], -1);
            for (int region = 0; region < problem.needs().size(); region++) {
                Terms terms = problem.needs().get(region).terms();
                ConvexCost cost = costs.get(item).regions().get(region);
                sum.add(program.variable(cost, terms.least(whole), terms.most(whole), unit, Program.FRACTIONAL), 1);
            }
        }
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public int amount(int item, int region) {
        return totals[item] + 1 + region;
    }

    int total(int item) {
        return totals[item];
    }
}
