/** Bringing tables and forecast hubs into the window. */
@NullMarked
package credence.ui.records;

import org.jspecify.annotations.NullMarked;
