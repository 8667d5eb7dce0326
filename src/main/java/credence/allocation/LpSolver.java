package credence.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves the paper's LP on ojAlgo, scaled so that costs and quantities are near 1, and checks the answer. */
final class LpSolver implements Solver {
    private static final double AGREEMENT = 1e-6;

    @Override
    public Solution solve(Problem problem) {
        List<Need> needs = problem.needs();
        if (needs.stream().mapToLong(Need::size).sum() > LP_SAMPLE_LIMIT) {
            throw new IllegalArgumentException("The LP takes at most " + LP_SAMPLE_LIMIT + " samples over all regions");
        }
        problem.requirePossible();
        if (needs.isEmpty()) {
            return Solver.exact().solve(problem);
        }
        double quantityUnit = largest(needs, need -> Math.max(need.terms().atLeast(), need.sample(need.size() - 1)));
        double costUnit = largest(
                needs, need -> Math.max(need.terms().unmetCost(), need.terms().surplusCost()));
        Optimisation.Result answer = minimise(LinearProgram.of(problem, quantityUnit, costUnit));
        double[] amounts = withinBudget(
                IntStream.range(0, needs.size())
                        .mapToDouble(
                                region -> problem.bounded(needs.get(region), answer.doubleValue(region) * quantityUnit))
                        .toArray(),
                problem);
        double objective = answer.getValue() * quantityUnit * costUnit;
        Inventory stock = problem.inventory();
        // The LP's own flows may go round in circles where moving is free.
        Allocation plan =
                new Allocation(amounts, 0, stock == null ? List.of() : stock.movesTo(problem.terms(), amounts));
        double checked = problem.worstCaseCost(amounts) + plan.movingCost();
        if (!(Math.abs(checked - objective) <= AGREEMENT * Math.max(checked, 1e-3 * quantityUnit * costUnit))) {
            throw new IllegalStateException("The LP solver lost precision: it reports " + objective
                    + " for a plan that costs " + checked + ". Use the exact solver.");
        }
        if (problem.wholeUnits()) {
            return inWholeUnits(problem, plan, answer.doubleValue(needs.size()) * costUnit);
        }
        // ojAlgo's presolve drops rows and their multipliers; the shadow price belongs to the problem, not the solver.
        return new Solution(
                new Allocation(amounts, Solver.exact().allocate(problem).shadowPrice(), plan.moves()), objective);
    }

    /** An LP has no whole units, so its plan and its price start the exact solver's search for them. */
    private static Solution inWholeUnits(Problem problem, Allocation fractional, double price) {
        // Rounding may leave the price just below an uncapped region's cost, where the adversary earns without limit.
        double floor = problem.terms().stream()
                .filter(terms -> Double.isInfinite(terms.maxDemand()))
                .mapToDouble(Terms::unmetCost)
                .max()
                .orElse(0);
        Dual dual = new Dual(problem, Math.max(floor, price));
        CurveSolver solver = CurveSolver.of(problem);
        Allocation first = problem.inventory() == null
                ? WholeUnitFill.round(problem, dual.curves(), fractional)
                : solver.whole(dual.curves());
        Allocation whole = WholeUnitSearch.improve(problem, solver, dual.price(), first);
        return new Solution(whole, problem.worstCaseCost(whole.amounts()) + whole.movingCost());
    }

    private static Optimisation.Result minimise(LinearProgram program) {
        // Without this ojAlgo prints a notice about unknown hardware to standard output, where JSON may be going.
        System.setProperty("shut.up.ojAlgo", "true");
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (LinearProgram.Column column : program.columns()) {
            Variable variable = model.addVariable(column.name()).weight(column.cost());
            if (!column.free()) {
                variable.lower(0);
            }
        }
        // A cap far above the samples gives its multiplier a huge weight, which would magnify the solver's tolerance,
        // so such a column is shrunk. No amount, nor λ, nor any column with a cost has a weight above 1.
        double[] sizes = new double[program.columns().size()];
        Arrays.fill(sizes, 1);
        program.rows().stream()
                .flatMap(row -> row.entries().stream())
                .forEach(entry -> sizes[entry.column()] = Math.max(sizes[entry.column()], Math.abs(entry.weight())));
        for (LinearProgram.Row row : program.rows()) {
            Expression expression = model.addExpression(row.name()).upper(row.bound());
            if (row.isEquation()) {
                expression.lower(row.bound());
            }
            row.entries().forEach(entry -> expression.set(entry.column(), entry.weight() / sizes[entry.column()]));
        }
        Optimisation.Result answer = model.minimise();
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (!answer.getState().isOptimal()) {
            throw new IllegalStateException("The LP solver ended as " + answer.getState() + ". Use the exact solver.");
        }
        return answer;
    }

    private static double largest(List<Need> needs, ToDoubleFunction<Need> measure) {
        return needs.stream()
                .mapToDouble(measure)
                .filter(value -> value > 0)
                .max()
                .orElse(1);
    }

    /** The simplex method keeps to a bound only within its tolerance. */
    private static double[] withinBudget(double[] amounts, Problem problem) {
        double total = Arrays.stream(amounts).sum();
        double least = problem.leastTotal();
        double limit = Math.max(least, problem.budget() * (1 - 1e-14));
        if (total > limit) {
            for (int region = 0; region < amounts.length; region++) {
                double own = problem.bounded(problem.needs().get(region), 0);
                amounts[region] = own + (amounts[region] - own) * (limit - least) / (total - least);
            }
        }
        return amounts;
    }
}
