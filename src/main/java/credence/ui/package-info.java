/** The window: its frame, menus and toolbar. Everything under this package runs on the JavaFX thread unless it says otherwise. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
