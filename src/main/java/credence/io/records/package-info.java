/** Reads planners' own records: tables as people save them, and forecast hubs. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
