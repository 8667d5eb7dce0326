/** What the user sets, as immutable validated values, and the simulated or recorded events that follow from it. */
@NullMarked
package credence.scenario;

import org.jspecify.annotations.NullMarked;
