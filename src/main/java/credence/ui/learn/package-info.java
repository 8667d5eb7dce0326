/** The Learn tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.learn;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
