package credence.study.paper;

import credence.scenario.Numbers;
import credence.study.Estimate;

/**
 * A published number beside ours. The paper reports one run on draws that it does not give, so the yardstick is the
 * spread of single runs over our seeds.
 *
 * @param published NaN where the paper has none
 * @param ours over the seeds that give a value
 */
public record Value(Kind kind, double published, Estimate ours) {
    /** Half of the last digit that the paper prints. */
    private static final double ROUNDING = 0.005;

    /** What is measured. Times depend on the machine and the solver, so they are shown and not judged. */
    public enum Kind {
        TRUST,
        /** In thousands. */
        LOSS,
        SECONDS
    }

    /** The standard deviation over seeds. */
    public double spread() {
        return ours.standardError() * Math.sqrt(ours.count());
    }

    public boolean isJudged() {
        return kind != Kind.SECONDS && !Double.isNaN(published);
    }

    /** Whether the published value is more than two standard deviations, and its rounding, from our mean. */
    public boolean differs() {
        return isJudged() && !(Math.abs(published - ours.mean()) <= 2 * spread() + ROUNDING);
    }

    public String publishedText() {
        return Numbers.fixed(published, 2);
    }

    /** Such as "0.582 ± 0.002", with a star if it {@link #differs}. */
    public String oursText() {
        int decimals = switch (kind) {
            case TRUST -> 3;
            case LOSS -> 2;
            case SECONDS -> 4;
        };
        return Numbers.fixed(ours.mean(), decimals)
                + (ours.count() < 2 ? "" : " ± " + Numbers.fixed(spread(), decimals))
                + (differs() ? " *" : "");
    }
}
