/** The Compare tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.compare;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
