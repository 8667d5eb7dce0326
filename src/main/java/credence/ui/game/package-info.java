/** What a class does in the window: the game, setting an exercise, collecting results, and saving handouts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.game;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
