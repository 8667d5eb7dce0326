/** Dates and periods as people write them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.time;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
