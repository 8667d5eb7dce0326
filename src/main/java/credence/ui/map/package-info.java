/** The map in the window, and adding one from a file. */
@NullMarked
package credence.ui.map;

import org.jspecify.annotations.NullMarked;
