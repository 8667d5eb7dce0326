/** The Learn tab. */
@NullMarked
package credence.ui.learn;

import org.jspecify.annotations.NullMarked;
