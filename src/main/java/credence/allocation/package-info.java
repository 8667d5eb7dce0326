/**
 * The allocation problem, its exact solver, the paper's linear programme, and the worst-case distribution.
 *
 * <p>Start at {@code ExactSolver}. At a fixed transport price ({@code Dual}), a budget is shared by {@code BudgetFill}, and
 * a stock is moved by {@code StockFlow} on {@code FlowSimplex}. {@code LpSolver} checks both by another method.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.allocation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
