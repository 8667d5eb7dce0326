/** The game in which a student plans against the algorithm, what their choices reveal, and a class's results. */
@NullMarked
package credence.teaching.game;

import org.jspecify.annotations.NullMarked;
