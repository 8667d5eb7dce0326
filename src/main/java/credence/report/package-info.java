/** The PDF report of a run. */
@NullMarked
package credence.report;

import org.jspecify.annotations.NullMarked;
