/**
 * A small solver for mixed-integer programmes whose costs are convex and piecewise linear, one for each variable.
 *
 * <p>Start at {@code Search}. {@code DualSimplex} solves the relaxations that {@code BranchAndBound} asks for. It takes
 * the costs as they are, where a general solver needs a column for each segment, and starts from its last answer.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.supply.mip;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
