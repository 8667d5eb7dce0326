/** The Overview tab: the finding in a sentence, and the three live charts. */
@NullMarked
package credence.ui.overview;

import org.jspecify.annotations.NullMarked;
