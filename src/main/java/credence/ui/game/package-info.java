/** What a class does in the window: the game, setting an exercise, collecting results, and saving handouts. */
@NullMarked
package credence.ui.game;

import org.jspecify.annotations.NullMarked;
