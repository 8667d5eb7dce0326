/** What robustness buys on one scenario, at each radius and under each ambiguity set. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study.robustness;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
