package credence.scenario.ledger;

import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.util.Arrays;

/** What becomes of stock once an event is over, and so what the next one starts with. */
public enum AfterEvent {
    /** Each place has what it had before. */
    RETURNS("returns", "returns to base, as crews do"),
    /** Each place has what it ended with. */
    STAYS("stays", "stays where it was sent, as cots do"),
    /** Each place has what it ended with, less the demand, and at least 0. */
    USED_UP("usedUp", "is used up, as water is");

    private final String key;
    private final String phrase;

    AfterEvent(String key, String phrase) {
        this.key = key;
        this.phrase = phrase;
    }

    /** @throws BadInputException if none has this key */
    public static AfterEvent parse(String key) {
        return Arrays.stream(values())
                .filter(each -> each.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException("What becomes of stock (afterEvent) is \""
                        + Words.clip(key, 60) + "\". Use returns, stays or usedUp."));
    }

    /** Its name in files. */
    public String key() {
        return key;
    }

    /** Completes "After an event, stock ". */
    public String phrase() {
        return phrase;
    }

    /** Whether an event's stock depends on what the one before did with it. */
    public boolean rollsOn() {
        return this != RETURNS;
    }
}
