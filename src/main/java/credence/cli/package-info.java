/** The commands, and the launcher that opens the window. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
