/** The Trust tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.trust;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
