/** The Trust tab. */
@NullMarked
package credence.ui.trust;

import org.jspecify.annotations.NullMarked;
