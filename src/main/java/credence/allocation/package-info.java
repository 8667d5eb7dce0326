/**
 * The allocation problem, its exact solver, the paper's linear programme, and the worst-case distribution.
 *
 * <p>Start at {@code ExactSolver}. An {@code Ambiguity} set comes down to one {@code CostCurve} a region: a Wasserstein ball
 * at a fixed transport price ({@code Dual}), and any other by its tangents ({@code CuttingPlanes}). On those curves a budget
 * is shared by {@code BudgetFill}, and a stock is moved by {@code StockFlow} on {@code FlowSimplex}. {@code LpSolver} checks
 * both by another method.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.allocation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
