package credence.teaching.lesson;

import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.LessonProvider;
import credence.forecast.Chance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The lessons in teaching order, by week, each with the problems of its handout. Internal. */
public final class Syllabus implements LessonProvider {
    /**
     * Lessons that are taught together.
     *
     * @param lessons their numbers, from 1
     */
    public record Week(String title, List<Integer> lessons) {}

    public static final List<Week> WEEKS = List.of(
            new Week("Week 1: Planning on a forecast", List.of(1, 2)),
            new Week("Week 2: Robustness and its price", List.of(3, 4, 5)),
            new Week("Week 3: Learning from outcomes", List.of(6, 7, 8)),
            new Week("Week 4: Duality and other models", List.of(9, 10, 11)));

    private record Topic(Lesson lesson, Function<SplittableRandom, List<HandProblem>> problems) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic(new QuantileLesson(), QuantileProblems::of),
            new Topic(new FusionLesson(), FusionProblems::of),
            new Topic(new BallLesson(), BallProblems::of),
            new Topic(new PromiseLesson(), PromiseProblems::of),
            new Topic(new BudgetLesson(), BudgetProblems::of),
            new Topic(new EventLesson(), EventProblems::of),
            new Topic(new WildForecastLesson(), WildForecastProblems::of),
            new Topic(new RadiusLesson(), RadiusProblems::of),
            new Topic(new DualLesson(), DualProblems::of),
            new Topic(new AmbiguityLesson(), AmbiguityProblems::of),
            new Topic(new RiskLesson(), RiskProblems::of));

    @Override
    public List<Lesson> lessons() {
        return TOPICS.stream().map(Topic::lesson).toList();
    }

    /** The setting of a lesson's picture on the worksheet: its opening one, but with an event's bars all filled in. */
    static Dials printed(Lesson lesson) {
        return lesson instanceof EventLesson ? Dials.START.with(EventLesson.STEP, EventLesson.OBSERVE) : Dials.START;
    }

    /** The settings whose mathematics is printed, by name: paper has no control to show a lesson's other cases. */
    static Map<String, Dials> cases(Lesson lesson, Dials dials) {
        Map<String, Dials> cases = new LinkedHashMap<>();
        if (lesson instanceof AmbiguityLesson || lesson instanceof RadiusLesson) {
            Dial choice = lesson.dials().get(0);
            choice.choices().forEach(name -> cases.put(" · " + name, dials.with(choice, cases.size())));
        } else if (lesson instanceof RiskLesson) {
            cases.put(", with the ball", lesson.question().proof());
        } else {
            cases.put("", lesson instanceof EventLesson ? dials.with(EventLesson.STEP, EventLesson.UPDATE) : dials);
        }
        return cases;
    }

    /** @param lesson counted from 0 */
    static List<HandProblem> problems(int lesson, long seed) {
        return TOPICS.get(lesson).problems().apply(Chance.SAMPLES.stream(seed, lesson, 0));
    }
}
