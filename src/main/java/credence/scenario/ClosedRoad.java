package credence.scenario;

/** Two places between which nothing may move: both ways, or only from the first to the second. Internal. */
public record ClosedRoad(String from, String to, boolean bothWays) {
    /** Such as "between Hills and Harbour, both ways". */
    public String describe() {
        return bothWays ? "between " + from + " and " + to + ", both ways" : "from " + from + " to " + to + " only";
    }
}
