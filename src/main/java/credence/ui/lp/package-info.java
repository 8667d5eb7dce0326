/** Checking one event's plan against the paper's LP. */
@NullMarked
package credence.ui.lp;

import org.jspecify.annotations.NullMarked;
