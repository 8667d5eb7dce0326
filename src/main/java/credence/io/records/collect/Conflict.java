package credence.io.records.collect;

/** Two rows that give different values for one thing. It is the cause of the builder's error. Internal. */
public final class Conflict extends Exception {
    private static final long serialVersionUID = 1L;

    private final int firstRow;
    private final int secondRow;

    Conflict(String disagreement, int firstRow, int secondRow) {
        super(disagreement);
        this.firstRow = firstRow;
        this.secondRow = secondRow;
    }

    public int firstRow() {
        return firstRow;
    }

    public int secondRow() {
        return secondRow;
    }
}
