package credence.study;

/** One stage of longer work, which fills its own stretch of the whole's progress. The ends are shares of the whole. */
public record Stage(Progress whole, double from, double to) implements Progress {
    private static final long TICKS = 500;

    @Override
    public void report(long done, long total) {
        whole.report(Math.round(TICKS * (from + (to - from) * done / Math.max(1, total))), TICKS);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
