/** The commands, and the launcher that opens the window. */
@NullMarked
package credence.cli;

import org.jspecify.annotations.NullMarked;
