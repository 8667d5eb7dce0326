/** The document's life outside the window: opening, saving, the gallery, settings, and recovery after a crash. */
@NullMarked
package credence.ui.document;

import org.jspecify.annotations.NullMarked;
