/** The lessons: their words, the pictures that the engine computes for them, and their handouts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.teaching.lesson;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
