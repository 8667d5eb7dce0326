/** What is computed from a scenario: the event loop, the comparison of methods, sweeps, the season and the paper's tables. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
