/** The fifth stage: gathers forecasts and outcomes under their names, and puts events in order. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.collect;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
