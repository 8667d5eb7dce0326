/** The window's observable state: the document, its run, the event on show, and the work going on in the background. */
@NullMarked
package credence.ui.model;

import org.jspecify.annotations.NullMarked;
