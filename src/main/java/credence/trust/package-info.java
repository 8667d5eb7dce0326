/** Trust in the sources, the plans made with it, the rules that learn it from outcomes, and when it has settled. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.trust;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
