package credence.io.records;

import credence.scenario.BadInputException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Something that the reader decided, doubts or refuses, with the ways to have it otherwise. Internal.
 *
 * @param text whole sentences that suit the window and the terminal alike
 * @param option a sentence that names the command line's option for it, or nothing
 * @param actions what the window offers in that option's place
 * @param isDoubt whether it casts doubt on the data, and so goes with every plan made from them. One that only says how
 *     the table was read is shown while it is imported
 */
public record Notice(String text, String option, List<Action> actions, boolean isDoubt) {
    /** A button's label, and what it changes in how the table is read. Internal. */
    public record Action(String label, UnaryOperator<TableChoices> change) {}

    public Notice {
        actions = List.copyOf(actions);
    }

    public static Notice of(String text) {
        return new Notice(text, "", List.of(), true);
    }

    /** One that only says how the table was read. */
    public static Notice decision(String text) {
        return new Notice(text, "", List.of(), false);
    }

    public Notice withOption(String sentence) {
        return new Notice(text, sentence, actions, isDoubt);
    }

    public Notice withAction(String label, UnaryOperator<TableChoices> change) {
        return new Notice(
                text,
                option,
                Stream.concat(actions.stream(), Stream.of(new Action(label, change)))
                        .toList(),
                isDoubt);
    }

    /** The words for the terminal. */
    public String message() {
        return option.isEmpty() ? text : text + " " + option;
    }

    /** The error that stops the reading for this reason; see {@link Refusal#behind}. */
    public BadInputException refusal() {
        return new BadInputException(message(), new Refusal(this, null));
    }
}
