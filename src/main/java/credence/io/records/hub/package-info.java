/** Reads forecast hubs in the hubverse layout, for {@link credence.io.records.Hub}. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.hub;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
