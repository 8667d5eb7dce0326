/** One event's plan as it is handed out: with the amounts fixed by hand, and within a season's stock. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study.plan;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
