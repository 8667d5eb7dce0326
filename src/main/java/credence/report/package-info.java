/** The PDF report of a run. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
