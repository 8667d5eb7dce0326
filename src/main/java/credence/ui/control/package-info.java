/** The controls that tabs and dialogs share. */
@NullMarked
package credence.ui.control;

import org.jspecify.annotations.NullMarked;
