/** Files in and out: scenarios, allocation problems, and results as JSON and as tables. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
