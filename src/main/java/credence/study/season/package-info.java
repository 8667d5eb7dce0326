/** One stock for many events: its worth by dynamic programming, and four ways to spend it. */
@NullMarked
package credence.study.season;

import org.jspecify.annotations.NullMarked;
