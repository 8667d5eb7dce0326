package credence.allocation;

import java.util.List;

/**
 * A problem's worst expected loss as a sum of one curve a region, for planning under other limits than its own. A
 * Wasserstein ball ties the regions together, so its curves are those of one transport price.
 *
 * @param shared that price's own term, which completes the sum
 * @param isGeneral whether the sum is the loss of every plan, or at most a hair below it. If not, it is the loss of plans
 *     for which this price is the best, and above that of the others
 */
public record SeparateCosts(List<CostCurve> curves, double shared, boolean isGeneral) {
    /** How far below the true cost a curve of a {@link RegionalSet} may lie, as a share. */
    private static final double PRECISION = 2e-5;

    public SeparateCosts {
        curves = List.copyOf(curves);
    }

    /** At the transport price that is best within the problem's own limits. */
    public static SeparateCosts of(Problem problem) {
        if (problem.ambiguity() instanceof RegionalSet set) {
            return new SeparateCosts(
                    problem.needs().stream()
                            .<CostCurve>map(need -> new TangentCurve(set, need).refined(PRECISION))
                            .toList(),
                    0,
                    true);
        }
        return at(problem, problem.bestPrice());
    }

    /** For a ball: at the transport price with which the adversary answers these amounts. */
    public static SeparateCosts against(Problem problem, double[] amounts) {
        return at(problem, problem.worstPrice(amounts));
    }

    /** For a ball: at the best transport price if each region can buy any amount within its limits, at its own worth. */
    public static SeparateCosts atWorths(Problem problem, double[] worths) {
        double price = PriceSearch.find(problem, dual -> dual.transportAgainstBestPlan(region -> worths[region]))
                .high();
        return at(problem, new Dual(problem, price));
    }

    private static SeparateCosts at(Problem problem, Dual dual) {
        return new SeparateCosts(
                List.copyOf(dual.curves()),
                dual.value(new double[0]),
                PriceSearch.range(problem).isOnePrice());
    }
}
