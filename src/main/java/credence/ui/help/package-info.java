/** The manual in a window. Its pages are the project's docs, bundled as resources. */
@NullMarked
package credence.ui.help;

import org.jspecify.annotations.NullMarked;
