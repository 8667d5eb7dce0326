package credence.ui.learn;

import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Question;

/**
 * How far the class has come in one lesson.
 *
 * @param guess a position among the question's options, or {@link #NO_GUESS}
 */
record Visit(Phase phase, Dials dials, int guess) {
    static final int NO_GUESS = -1;
    static final Visit FRESH = new Visit(Phase.IDEA, Dials.START, NO_GUESS);

    enum Phase {
        IDEA,
        QUESTION,
        ANSWER
    }

    Visit turned(Dial dial, double value) {
        return new Visit(phase, dials.with(dial, value), guess);
    }

    Visit guessing(int option) {
        return new Visit(Phase.QUESTION, dials, option);
    }

    /** Questions are put about the opening picture, so asking one goes back to it. */
    Visit asked() {
        return new Visit(Phase.QUESTION, Dials.START, NO_GUESS);
    }

    Visit answered(Question question) {
        return new Visit(Phase.ANSWER, question.proof(), guess);
    }
}
