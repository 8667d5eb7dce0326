/** The manual in a window. Its pages are the project's docs, bundled as resources. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.help;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
