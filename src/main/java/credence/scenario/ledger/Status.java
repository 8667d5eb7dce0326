package credence.scenario.ledger;

/** How far an event has got. {@link EventRecord#status} alone decides it. */
public enum Status {
    /** Nothing has been sent, so all of it may still change without a trace. */
    OPEN,
    /** A plan was issued, or what was sent has been entered. */
    ISSUED,
    /** An outcome is known. */
    CLOSED
}
