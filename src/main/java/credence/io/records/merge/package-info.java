/** Adds a table to a plan: matches its names and places its events in time. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.merge;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
