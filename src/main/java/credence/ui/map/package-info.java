/** The map in the window, and adding one from a file. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.map;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
