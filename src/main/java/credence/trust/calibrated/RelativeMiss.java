package credence.trust.calibrated;

/**
 * Step 3: weighs each source by its record. Its relative miss is its absolute error over the mean error of those present
 * at the same events, so absence neither helps nor harms it. Each region borrows 20 events' worth from the source's
 * record everywhere. The weight is relative miss^(−3n / (n + 3)), after n events.
 */
final class RelativeMiss {
    private static final double BORROWED_EVENTS = 20;
    private static final double SHARPNESS = 3;
    private static final double EVENTS_TO_HALF_SHARPNESS = 3;

    /** Gives a source that has never missed a finite weight. */
    private static final double LEAST_MISS = 1e-6;

    private final int regions;
    private final int sources;

    /** Of its own errors, and of the mean errors of those present. */
    private final FadingSums misses;

    RelativeMiss(int regions, int sources, double memory) {
        this.regions = regions;
        this.sources = sources;
        this.misses = new FadingSums(regions * sources, memory);
    }

    void fade() {
        misses.fade();
    }

    /** @param medians by source, NaN for one that is absent */
    void add(int region, double[] medians, double outcome) {
        double sum = 0;
        int present = 0;
        for (double median : medians) {
            if (!Double.isNaN(median)) {
                sum += Math.abs(median - outcome);
                present++;
            }
        }
        for (int source = 0; source < sources; source++) {
            if (!Double.isNaN(medians[source])) {
                misses.add(region * sources + source, Math.abs(medians[source] - outcome), sum / present);
            }
        }
    }

    /** Above 0, and 1 for a source that misses as much as its peers. */
    double[] weights() {
        double[] everywhere = new double[sources];
        double events = 0;
        for (int source = 0; source < sources; source++) {
            double own = 0;
            double peers = 0;
            for (int cell = source; cell < regions * sources; cell += sources) {
                own += misses.first[cell];
                peers += misses.second[cell];
                events = Math.max(events, misses.count[cell]);
            }
            everywhere[source] = Ratio.of(own, peers, 1);
        }
        double power = -SHARPNESS * events / (events + EVENTS_TO_HALF_SHARPNESS);
        double[] weights = new double[regions * sources];
        for (int region = 0; region < regions; region++) {
            double borrowed = BORROWED_EVENTS * usualMiss(region);
            for (int source = 0; source < sources; source++) {
                int cell = region * sources + source;
                double relative = borrowed > 0
                        ? (misses.first[cell] + borrowed * everywhere[source]) / (misses.second[cell] + borrowed)
                        : everywhere[source];
                weights[cell] = Math.pow(Math.max(LEAST_MISS, relative), power);
            }
        }
        return weights;
    }

    private double usualMiss(int region) {
        double sum = 0;
        double count = 0;
        for (int cell = region * sources; cell < (region + 1) * sources; cell++) {
            sum += misses.second[cell];
            count += misses.count[cell];
        }
        return Ratio.of(sum, count);
    }
}
