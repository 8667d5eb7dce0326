/** The Overview tab: the finding in a sentence, and the three live charts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.overview;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
