package credence.chart.lesson;

import java.util.List;

/** The service that {@link Lesson#all} asks, because the lessons live in a later layer than this one. Internal. */
public interface LessonProvider {
    List<Lesson> lessons();
}
