/** The lessons: their words, the pictures that the engine computes for them, and their handouts. */
@NullMarked
package credence.teaching.lesson;

import org.jspecify.annotations.NullMarked;
