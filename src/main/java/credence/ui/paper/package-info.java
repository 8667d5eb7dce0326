/** The paper's tables and figures, recomputed in a window. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.paper;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
