/** The paper's tables and figures, recomputed in a window. */
@NullMarked
package credence.ui.paper;

import org.jspecify.annotations.NullMarked;
