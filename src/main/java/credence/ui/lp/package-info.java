/** Checking one event's plan against the paper's LP. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.lp;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
