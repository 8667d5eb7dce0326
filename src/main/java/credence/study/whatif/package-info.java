/** Many runs of one scenario: sweeps, repeats, the budget curve and the tornado. No number depends on the executor. */
@NullMarked
package credence.study.whatif;

import org.jspecify.annotations.NullMarked;
