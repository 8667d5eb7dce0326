/** The lessons: their words, controls and questions, and the pictures that the engine computes for them. */
@NullMarked
package credence.chart.lesson;

import org.jspecify.annotations.NullMarked;
