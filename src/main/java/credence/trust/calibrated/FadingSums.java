package credence.trust.calibrated;

/** A count and two sums for each source in each region, in which older events count for less. */
final class FadingSums {
    /** A record that has faded this far is dropped, before its sums lose their precision. */
    private static final double FORGOTTEN = 1e-200;

    final double[] count;
    final double[] first;
    final double[] second;

    private final double memory;

    FadingSums(int cells, double memory) {
        this.memory = memory;
        count = new double[cells];
        first = new double[cells];
        second = new double[cells];
    }

    void fade() {
        for (int cell = 0; cell < count.length; cell++) {
            double kept = count[cell] > FORGOTTEN ? memory : 0;
            count[cell] *= kept;
            first[cell] *= kept;
            second[cell] *= kept;
        }
    }

    void add(int cell, double toFirst, double toSecond) {
        count[cell]++;
        first[cell] += toFirst;
        second[cell] += toSecond;
    }
}
