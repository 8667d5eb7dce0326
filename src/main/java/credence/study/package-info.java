/** What is computed from a scenario: the event loop, the comparison of methods, sweeps, the season and the paper's tables. */
@NullMarked
package credence.study;

import org.jspecify.annotations.NullMarked;
