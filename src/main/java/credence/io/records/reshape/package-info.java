/** The fourth stage: from rows in any layout to one forecast or outcome at a time. Internal. */
@NullMarked
package credence.io.records.reshape;

import org.jspecify.annotations.NullMarked;
