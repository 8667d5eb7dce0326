package credence.ui.records;

import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.study.Progress;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The middle of the import dialog: a table or a hub, with the choices of how to read it. */
interface Origin {
    /** What an origin asks of the dialog around it. */
    interface Host {
        /** Reads in the background, in place of any earlier reading. */
        void read(Function<Progress, Outcome> reading);

        /** Drops any reading, and says what is being waited for. */
        void await(String message);

        void show(Outcome result);
    }

    Path path();

    Node view();

    /** Reads it afresh, with the choices made so far. */
    void load();

    /** Settles a doubt that reading raised. */
    default void answer(Question question, String value) {}

    /** Reads it again with a decision made otherwise. */
    default void change(UnaryOperator<TableChoices> change) {}

    /** What the user has said about a table. A hub has no such choices. */
    default @Nullable TableChoices choices() {
        return null;
    }

    /** Hears what reading found. */
    default void found(Outcome.Found found) {}

    /** Hears that its records were taken. */
    default void imported() {}

    /** Stops its background work. */
    void close();
}
