package credence.teaching.lesson;

import credence.chart.lesson.Lesson;
import credence.chart.lesson.LessonProvider;
import java.util.List;

/** Lists the lessons for {@link Lesson#all}. Internal. */
public final class Syllabus implements LessonProvider {
    @Override
    public List<Lesson> lessons() {
        return List.of(
                new QuantileLesson(),
                new FusionLesson(),
                new BallLesson(),
                new PromiseLesson(),
                new BudgetLesson(),
                new EventLesson());
    }
}
