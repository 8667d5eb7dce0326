package credence.teaching.lesson;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.LessonProvider;
import credence.forecast.Chance;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The lessons in teaching order, each with the problems of its handout. Internal. */
public final class Syllabus implements LessonProvider {
    private record Topic(Lesson lesson, Function<SplittableRandom, List<HandProblem>> problems) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic(new QuantileLesson(), QuantileProblems::of),
            new Topic(new FusionLesson(), FusionProblems::of),
            new Topic(new BallLesson(), BallProblems::of),
            new Topic(new PromiseLesson(), PromiseProblems::of),
            new Topic(new BudgetLesson(), BudgetProblems::of),
            new Topic(new EventLesson(), EventProblems::of),
            new Topic(new WildForecastLesson(), WildForecastProblems::of));

    @Override
    public List<Lesson> lessons() {
        return TOPICS.stream().map(Topic::lesson).toList();
    }

    /** The setting of a lesson's picture on the worksheet: its opening one, but with an event's bars all filled in. */
    static Dials printed(Lesson lesson) {
        return lesson instanceof EventLesson ? Dials.START.with(EventLesson.STEP, EventLesson.OBSERVE) : Dials.START;
    }

    /** @param lesson counted from 0 */
    static List<HandProblem> problems(int lesson, long seed) {
        return TOPICS.get(lesson).problems().apply(Chance.SAMPLES.stream(seed, lesson, 0));
    }
}
