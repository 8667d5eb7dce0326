package credence.chart.lesson;

import java.util.List;
import java.util.ServiceLoader;

/** One lesson. It holds no state, so any thread may call it. */
public interface Lesson {
    /** The lessons, in teaching order. */
    static List<Lesson> all() {
        return ServiceLoader.load(LessonProvider.class, Lesson.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .lessons();
    }

    /** A word or two, for the list of lessons. */
    String name();

    String title();

    /** A few sentences, which must not give the question's answer away. */
    String introduction();

    List<Dial> dials();

    Question question();

    /** What to try on the controls once the answer is known, or empty. */
    default String task() {
        return "";
    }

    /** Quick enough to follow a slider. */
    Picture draw(Dials dials);
}
