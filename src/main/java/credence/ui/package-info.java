/** The window: its frame, menus and toolbar. Everything under this package runs on the JavaFX thread unless it says otherwise. */
@NullMarked
package credence.ui;

import org.jspecify.annotations.NullMarked;
