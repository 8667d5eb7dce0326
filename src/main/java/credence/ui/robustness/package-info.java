/** The Robustness tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.robustness;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
