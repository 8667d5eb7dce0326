/** The Plan tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.plan;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
