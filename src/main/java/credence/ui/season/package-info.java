/** The Season tab. */
@NullMarked
package credence.ui.season;

import org.jspecify.annotations.NullMarked;
