/** Many runs of one scenario: sweeps, repeats, the budget curve and the tornado. No number depends on the executor. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study.whatif;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
