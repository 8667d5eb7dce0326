/** The allocation problem, its exact solver, the paper's linear programme, and the worst-case distribution. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.allocation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
