/** Copying and exporting charts, tables and the report from the window. */
@NullMarked
package credence.ui.export;

import org.jspecify.annotations.NullMarked;
