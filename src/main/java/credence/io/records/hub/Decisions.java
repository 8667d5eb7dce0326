package credence.io.records.hub;

import credence.io.records.HubDecision;
import credence.io.records.Notice;
import credence.io.records.Question.Answer;
import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Lets the user overrule what the reader would decide, and reports each decision.
 *
 * @param given the user's word, by the decision's id
 */
record Decisions(Map<String, String> given, Consumer<HubDecision> listener) {
    static final String USE = "use";
    static final String SKIP = "skip";

    /** Words that offer another course, with the option that takes it. The dialog has a list for that. */
    static Notice offer(String text, String id, String value) {
        return Notice.of(text).withOption("Use --choose " + id + "=" + value + ".");
    }

    Optional<String> given(String id) {
        return Optional.ofNullable(given.get(id));
    }

    /** The user's value, or else the usual one, which may be nothing. */
    String take(String id, String title, String usual, List<Answer> options) {
        String taken = given(id).orElse(usual);
        listener.accept(new HubDecision(id, title, taken, options));
        List<String> values = options.stream().map(Answer::value).toList();
        if (given.containsKey(id) && !values.contains(taken)) {
            throw new BadInputException("The choice " + Cells.quote(taken) + " is not open for " + id + ". Use one of "
                    + Words.list(values) + ".");
        }
        return taken;
    }

    /** Whether something is used, where the other course is to leave it out. */
    boolean uses(String id, String title, String how, boolean usually) {
        return USE.equals(
                take(id, title, usually ? USE : SKIP, List.of(new Answer(USE, how), new Answer(SKIP, "Leave out"))));
    }
}
