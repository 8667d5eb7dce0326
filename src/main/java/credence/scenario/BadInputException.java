package credence.scenario;

import org.apiguardian.api.API;

/** Input that cannot be used. The message is for the user: it names the place, the value and the remedy. */
@API(status = API.Status.STABLE)
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same error, with a wider place in front, such as a file's name. */
    public BadInputException within(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
