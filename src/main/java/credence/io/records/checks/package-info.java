/** The last stage: looks for values that were read correctly and are still unlikely to be meant. Internal. */
@NullMarked
package credence.io.records.checks;

import org.jspecify.annotations.NullMarked;
