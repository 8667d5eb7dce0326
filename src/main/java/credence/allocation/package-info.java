/** The allocation problem, its exact solver, the paper's linear programme, and the worst-case distribution. */
@NullMarked
package credence.allocation;

import org.jspecify.annotations.NullMarked;
