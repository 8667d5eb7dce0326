/** The third stage: what each column holds. Internal. */
@NullMarked
package credence.io.records.roles;

import org.jspecify.annotations.NullMarked;
