package credence.io.records;

import java.util.List;

/**
 * Something that reading a hub had to settle, which the user can settle otherwise through
 * {@link HubChoices#decisions}. Internal.
 *
 * @param taken the value of the option that was taken, or nothing if the user has to say
 */
public record HubDecision(String id, String title, String taken, List<Question.Answer> options) {
    /** Which file of {@code target-data} the outcomes come from. */
    public static final String OBSERVATIONS = "observations";

    public static final String DELAY = "delay";

    public HubDecision {
        options = List.copyOf(options);
    }
}
