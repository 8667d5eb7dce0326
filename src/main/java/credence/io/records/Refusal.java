package credence.io.records;

import credence.scenario.BadInputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Why a file was not read, apart from the file's name. It is the cause of the reader's error. Internal. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Notice notice;

    Refusal(Notice notice, @Nullable Throwable cause) {
        super(notice.text(), cause);
        this.notice = notice;
    }

    /** What is behind a reader's error. Any other error gives its message. */
    public static Notice behind(BadInputException error) {
        return error.getCause() instanceof Refusal refusal
                ? refusal.notice
                : Notice.of(String.valueOf(error.getMessage()));
    }

    /** The error with a file's name in front. */
    static BadInputException in(Path file, BadInputException error) {
        return new BadInputException(file + ": " + error.getMessage(), new Refusal(behind(error), error));
    }
}
