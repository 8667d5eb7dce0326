/** The Compare tab. */
@NullMarked
package credence.ui.compare;

import org.jspecify.annotations.NullMarked;
