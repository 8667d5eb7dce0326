/** The document's life outside the window: opening, saving, the gallery, settings, and recovery after a crash. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.document;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
