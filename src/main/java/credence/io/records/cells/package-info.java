/** The first stage: a file as rows of text, and the numbers and dates that a cell can spell. Internal. */
@NullMarked
package credence.io.records.cells;

import org.jspecify.annotations.NullMarked;
