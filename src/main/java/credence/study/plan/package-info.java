/** One event's plan as it is handed out: with the amounts fixed by hand, and within a season's stock. */
@NullMarked
package credence.study.plan;

import org.jspecify.annotations.NullMarked;
