/** What a lesson is made of: its controls, its question and its picture. The lessons are in {@code teaching.lesson}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.lesson;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
