/** What a lesson is made of: its controls, its question and its picture. The lessons are in {@code teaching.lesson}. */
@NullMarked
package credence.chart.lesson;

import org.jspecify.annotations.NullMarked;
