package credence.io.records;

import java.util.function.Consumer;

/** Takes a reader's warnings with their structure. It can stand wherever plain warnings are asked for. Internal. */
@FunctionalInterface
public interface Notices extends Consumer<String> {
    void add(Notice notice);

    /** The same receiver if it takes notices, or else one that hands it each in the terminal's words. */
    static Notices of(Consumer<String> warnings) {
        return warnings instanceof Notices notices ? notices : notice -> warnings.accept(notice.message());
    }

    @Override
    default void accept(String warning) {
        add(Notice.of(warning));
    }
}
