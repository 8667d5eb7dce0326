package credence.chart.lesson;

import java.util.List;

/** One lesson. It holds no state, so any thread may call it. To add one, implement this and list it in {@link #all}. */
public interface Lesson {
    /** The lessons, in teaching order. */
    static List<Lesson> all() {
        return List.of(
                new QuantileLesson(),
                new FusionLesson(),
                new BallLesson(),
                new PromiseLesson(),
                new BudgetLesson(),
                new EventLesson());
    }

    /** A word or two, for the list of lessons. */
    String name();

    String title();

    /** A few sentences, which must not give the question's answer away. */
    String introduction();

    List<Dial> dials();

    Question question();

    /** Quick enough to follow a slider. */
    Picture draw(Dials dials);
}
