/** Bringing tables and forecast hubs into the window. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.records;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
