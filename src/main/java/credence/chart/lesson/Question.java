package credence.chart.lesson;

import java.util.List;

/**
 * What the class predicts before it sees the answer.
 *
 * @param correct a position among {@code options}
 * @param proof the setting whose picture shows the answer
 */
public record Question(String prompt, List<String> options, int correct, String explanation, Dials proof) {
    public Question {
        options = List.copyOf(options);
    }
}
