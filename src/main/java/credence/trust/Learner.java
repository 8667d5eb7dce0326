package credence.trust;

/** Learns trust from outcomes. A learner may remember earlier steps, so each run needs its own, on one thread. */
public interface Learner {
    /**
     * The trust after one more outcome.
     *
     * @param planned the trust that the round's plan used; older than {@code current} when outcomes come late
     */
    Trust learn(Round round, Trust planned, Trust current);

    /** The trust to plan the first event with. Call it once, before {@link #learn}. */
    default Trust start(Trust initial) {
        return initial;
    }

    /** Leaves trust as it is, and learns only the safety margin. */
    static Learner marginOnly() {
        return (round, planned, current) ->
                current.withMargins(Margin.after(current, UnlimitedPlan.all(round, current)));
    }
}
