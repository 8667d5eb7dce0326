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
 * @param byRadius of the scaled ball, rising from the sample average at 0
 * @param learned with the radius that had been learned by each event; its own is the last of those
 * @param otherSets those that the scenario allows
 * @param radiusByEvent the learned radius at each learning event
 */
public record Robustness(
        Scenario scenario,
        String basis,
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

    /** Whether and where DRO beats the sample average, and how the learned radius did. */
    public String finding() {
        List<Performance> winners = winners();
        String learning = " The learned radius loses " + gap(learned)
                + (learned.saving().isClear() || isSame(learned) ? "." : ", which is within chance.");
        if (!winners.isEmpty()) {
            Performance best = winners.stream()
                    .min(Comparator.comparingDouble(Performance::loss))
                    .orElseThrow();
            return "DRO beats the sample average "
                    + (winners.size() == 1
                            ? "at ε = " + radius(best) + ", where it loses " + gap(best) + "."
                            : "for ε from " + radius(winners.get(0)) + " to " + radius(winners.get(winners.size() - 1))
                                    + ", and loses " + gap(best) + " at " + radius(best) + ".")
                    + learning;
        }
        return (isSame(best())
                        ? "No radius beats the sample average here."
                        : "No radius beats the sample average by more than chance, though ε = " + radius(best())
                                + " loses " + gap(best()) + ".")
                + learning;
    }

    /** Why it comes out so, and what to change to see the other case. */
    public String advice() {
        if (scenario.regions().stream().allMatch(region -> region.unmetCost() == region.surplusCost())) {
            return "A unit short costs as much as a unit over, so the radius has no side to guard. Raise the cost per unit short.";
        }
        return winners().isEmpty()
                ? "A radius pays where the belief understates the costly tail and there is supply to spare. Try a higher cost per unit short, the paper's rule, or fewer samples (under Method)."
                : "The belief understates the costly tail, so guarding against it pays. Too large a radius pays for demand that never comes.";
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
