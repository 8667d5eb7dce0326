/** One stock for many events: its worth by dynamic programming, and four ways to spend it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study.season;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
