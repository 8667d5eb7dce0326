package credence.study.season;

/** A way to decide how much of the stock an event may use. Each then shares that amount optimally among the regions. */
public enum Policy {
    /** Spends a unit only while it saves more now than it is worth later. */
    HOLD_BACK("Hold back"),

    /** Spends what each event asks for, until the stock is gone. */
    FIRST_COME("First come"),

    /** Spends at most what is left over the events left. */
    EVEN_SHARE("Even share"),

    /** One allocation over the whole season. Nobody can follow it; it bounds the others in expectation. */
    ALL_KNOWN("All forecasts known");

    private final String label;

    Policy(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
