/** The Plan tab. */
@NullMarked
package credence.ui.plan;

import org.jspecify.annotations.NullMarked;
