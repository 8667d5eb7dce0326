/** The Season tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.season;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
