package credence.study.robustness;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Estimate;
import java.util.Comparator;
import java.util.List;

/**
 * How robust plans did against the sample average's, on one scenario.
 *
 * @param basis the events that it covers, such as "100 test events"
 * @param caveat what the losses leave out; empty for a plan with no items
 * @param byRadius of the scaled ball, rising from the sample average at 0
 * @param learned with the radius that had been learned by each event; its own is the last of those
 * @param otherSets those that the scenario allows
 * @param radiusByEvent the learned radius at each learning event
 */
public record Robustness(
        Scenario scenario,
        String basis,
        String caveat,
        List<Performance> byRadius,
        Performance learned,
        List<Performance> otherSets,
        List<Double> radiusByEvent) {
    /** Losses that differ by less than this share are the same but for rounding. */
    private static final double SAME = 5e-4;

    /**
     * One ambiguity set's means over the events.
     *
     * @param saving the sample average's loss less this one's, paired by event
     * @param covered the share of events in which the loss was at most the worst-case cost
     */
    public record Performance(
            String name, double radius, double worstCase, double loss, Estimate saving, double covered) {
        /** Whether it lost less than the sample average by more than chance. */
        public boolean wins() {
            return saving.low() > 0 && saving.mean() > SAME * loss;
        }
    }

    public Robustness {
        byRadius = List.copyOf(byRadius);
        otherSets = List.copyOf(otherSets);
        radiusByEvent = List.copyOf(radiusByEvent);
    }

    public Performance sampleAverage() {
        return byRadius.get(0);
    }

    /** The radius that lost least, in hindsight; of equally good ones, the smallest. */
    public Performance best() {
        return byRadius.stream()
                .min(Comparator.comparingDouble(Performance::loss))
                .orElseThrow();
    }

    /** The longest unbroken run of radii that win; empty if none does. */
    public List<Performance> winners() {
        List<Performance> longest = List.of();
        int from = 0;
        for (int place = 0; place < byRadius.size(); place++) {
            if (!byRadius.get(place).wins()) {
                from = place + 1;
            } else if (place + 1 - from > longest.size()) {
                longest = byRadius.subList(from, place + 1);
            }
        }
        return longest;
    }

    /** Whether every radius above 0 wins, so that the ends of the range say nothing of where winning stops. */
    public boolean winsThroughout() {
        return winners().size() == byRadius.size() - 1;
    }

    /** Whether and where DRO beats the sample average, and how the learned radius did. */
    public String finding() {
        List<Performance> winners = winners();
        if (!winners.isEmpty()) {
            Performance best = winners.stream()
                    .min(Comparator.comparingDouble(Performance::loss))
                    .orElseThrow();
            return "DRO beats the sample average "
                    + (winners.size() == 1
                            ? "at ε = " + radius(best) + ", where it loses " + gap(best) + "."
                            : range(winners) + ", and loses " + gap(best) + " at the best, ε = " + radius(best) + ".")
                    + (learned.wins() && gap(learned).equals(gap(best))
                            ? " The learned radius does as well."
                            : learning());
        }
        return (isSame(best())
                        ? "No radius beats the sample average here."
                        : "No radius beats the sample average by more than chance, though ε = " + radius(best())
                                + " loses " + gap(best()) + ".")
                + learning();
    }

    private String range(List<Performance> winners) {
        if (winsThroughout()) {
            return "at every radius tried";
        }
        String from = radius(winners.get(0));
        Performance last = winners.get(winners.size() - 1);
        if (last.equals(byRadius.get(byRadius.size() - 1))) {
            return "at every radius tried from " + from + " up";
        }
        return winners.get(0).equals(byRadius.get(1))
                ? "at every radius tried up to " + radius(last)
                : "for ε from " + from + " to " + radius(last);
    }

    private String learning() {
        return " The learned radius loses " + gap(learned)
                + (learned.saving().isClear() || isSame(learned) ? "." : ", which is within chance.");
    }

    /** Why it comes out so, and what to change to see the other case. */
    public String advice() {
        if (scenario.regions().stream().allMatch(region -> region.unmetCost() == region.surplusCost())) {
            return "A unit short costs as much as a unit over, so the radius has no side to guard. Raise the cost per unit short.";
        }
        return winners().isEmpty()
                ? "A radius pays where plans on the samples alone miss too often on the costly side and there is supply to spare. Try a higher cost per unit short, the paper's rule, or fewer samples (under Method)."
                : "Plans on the samples alone miss too often on the costly side, so a margin pays. Too large a radius overshoots.";
    }

    /** Such as "12% less", than the sample average. */
    public String gap(Performance other) {
        double plain = sampleAverage().loss();
        if (isSame(other)) {
            return "the same";
        }
        double saving = other.saving().mean();
        return (Math.abs(saving) > 10 * plain ? "far" : Numbers.percent(Math.abs(saving) / plain))
                + (saving > 0 ? " less" : " more");
    }

    private boolean isSame(Performance other) {
        return Math.abs(other.saving().mean()) <= SAME * sampleAverage().loss() + 1e-9;
    }

    private static String radius(Performance performance) {
        return Numbers.exact(performance.radius());
    }
}
