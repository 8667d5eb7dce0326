/** Copying and exporting charts, tables and the report from the window. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.export;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
