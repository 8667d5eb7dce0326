/** Files in and out: scenarios, allocation problems, and results as JSON and as tables. */
@NullMarked
package credence.io;

import org.jspecify.annotations.NullMarked;
