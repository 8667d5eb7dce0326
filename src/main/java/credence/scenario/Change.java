package credence.scenario;

import java.util.List;

/**
 * A source's relative errors move in a straight line, from their old values just before {@code event} to the new ones
 * at {@code event + over}. Events count from 1.
 */
public record Change(int event, int over, List<Double> relativeError) {
    public Change {
        Input.CHANGE_EVENT.check(event);
        Input.CHANGE_OVER.check(over);
        relativeError = List.copyOf(relativeError);
        relativeError.forEach(Input.RELATIVE_ERROR::check);
    }
}
