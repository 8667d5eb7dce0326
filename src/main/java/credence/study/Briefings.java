package credence.study;

import credence.allocation.Allocation;
import credence.trust.Round;
import credence.trust.Trust;

/** Makes a briefing for a plan that no run has made. Internal. */
public final class Briefings {
    private Briefings() {}

    public static Briefing of(Round round, Trust trust, Allocation plan) {
        return Briefing.of(round, trust, plan);
    }
}
