package credence.study;

import credence.scenario.Numbers;
import credence.trust.HeldBack;

/** The clauses that a warning and a plan's reasons share about a forecast that was held back. */
final class HeldBackWords {
    /** A smaller correction changes nothing in how the sentence reads. */
    private static final double NOTICEABLE = 0.05;

    private HeldBackWords() {}

    /** The stated value, with the corrected one where the value used would make no sense without it. */
    static String value(HeldBack held) {
        boolean isReversed = !held.isLeftOut() && (held.used() > held.stated()) != (held.used() > held.corrected());
        boolean isMoved = Math.abs(held.corrected() - held.stated()) > NOTICEABLE * Math.abs(held.stated());
        return Numbers.amount(held.stated())
                + (isReversed || (isMoved && !held.isLeftOut())
                        ? " (" + Numbers.amount(held.corrected()) + " with its bias corrected)"
                        : "");
    }

    /** Completes "it is". */
    static String change(HeldBack held) {
        return (held.used() > held.corrected() ? "pulled up to " : "held back to ") + Numbers.amount(held.used());
    }
}
