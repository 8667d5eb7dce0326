package credence.io.records.merge;

/** Where a table's new events go among a plan's. Internal. */
public enum Placement {
    LIKELIEST,
    FIRST,
    LAST
}
