package credence.supply;

import credence.allocation.CostCurve;
import credence.allocation.Distribution;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.SeparateCosts;
import credence.allocation.Terms;
import credence.allocation.WorstCase;
import credence.supply.mip.ConvexCost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One item's cost in each of its regions, as a programme takes it.
 *
 * @param shared what the item costs beside those
 * @param isGeneral as in {@link SeparateCosts}
 */
record ItemCosts(List<ConvexCost> regions, double shared, boolean isGeneral) {
    static ItemCosts of(SeparateCosts costs, boolean wholeUnits) {
        return new ItemCosts(
                costs.curves().stream()
                        .map(curve -> wholeUnits ? convex(curve).atWholeNumbers() : convex(curve))
                        .toList(),
                costs.shared(),
                costs.isGeneral());
    }

    /** The expected loss under one distribution of the ambiguity set, which lies below the worst loss of every plan. */
    static ItemCosts under(WorstCase worst, Problem problem) {
        List<ConvexCost> regions = new ArrayList<>();
        for (Need need : problem.needs()) {
            Terms terms = need.terms();
            Distribution demand = worst.in(regions.size());
            double[] slopes = new double[demand.size() + 1];
            slopes[0] = -terms.unmetCost();
            for (int kink = 0; kink < demand.size(); kink++) {
                slopes[kink + 1] = slopes[kink] + (terms.unmetCost() + terms.surplusCost()) * demand.mass(kink);
            }
            ConvexCost cost = ConvexCost.of(
                    demand.expectedLoss(terms, 0),
                    IntStream.range(0, demand.size())
                            .mapToDouble(demand::demand)
                            .toArray(),
                    slopes);
            regions.add(problem.wholeUnits() ? cost.atWholeNumbers() : cost);
        }
        return new ItemCosts(regions, worst.lossAtInfinity(), true);
    }

    /** For a search in which any plan will do. */
    static ItemCosts none(Problem problem) {
        return new ItemCosts(Collections.nCopies(problem.needs().size(), ConvexCost.linear(0)), 0, true);
    }

    /** The usual size of an amount of this item. */
    static double unit(Problem problem) {
        double sum = 0;
        for (Need need : problem.needs()) {
            sum += Math.max(need.sample(need.size() / 2), need.terms().atLeast());
        }
        return problem.wholeUnits()
                ? Math.min(sum / problem.needs().size(), 16)
                : sum / problem.needs().size();
    }

    private static ConvexCost convex(CostCurve curve) {
        return ConvexCost.of(
                curve.cost(0),
                IntStream.range(0, curve.kinks()).mapToDouble(curve::kink).toArray(),
                IntStream.rangeClosed(0, curve.kinks())
                        .mapToDouble(segment -> -curve.saving(segment))
                        .toArray());
    }
}
