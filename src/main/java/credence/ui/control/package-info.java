/** The controls that tabs and dialogs share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.control;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
