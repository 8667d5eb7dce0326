package credence.ui.learn;

import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Question;

/**
 * How far the class has come in one lesson.
 *
 * @param guess a position among the question's options, or {@link #NO_GUESS}
 */
record LessonProgress(Phase phase, Dials dials, int guess) {
    static final int NO_GUESS = -1;
    static final LessonProgress FRESH = new LessonProgress(Phase.IDEA, Dials.START, NO_GUESS);

    enum Phase {
        IDEA,
        QUESTION,
        ANSWER
    }

    LessonProgress turned(Dial dial, double value) {
        return new LessonProgress(phase, dials.with(dial, value), guess);
    }

    LessonProgress guessing(int option) {
        return new LessonProgress(Phase.QUESTION, dials, option);
    }

    /** Questions are put about the opening picture, so asking one goes back to it. */
    LessonProgress asked() {
        return new LessonProgress(Phase.QUESTION, Dials.START, NO_GUESS);
    }

    LessonProgress answered(Question question) {
        return new LessonProgress(Phase.ANSWER, question.proof(), guess);
    }
}
