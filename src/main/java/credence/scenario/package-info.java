/** What the user sets, as immutable validated values, and the simulated or recorded events that follow from it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
