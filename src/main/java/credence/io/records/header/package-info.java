/** The second stage: which rows head the table, and what each column is called. Internal. */
@NullMarked
package credence.io.records.header;

import org.jspecify.annotations.NullMarked;
