/** The game in which a student plans against the algorithm, what their choices reveal, and a class's results. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.teaching.game;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
