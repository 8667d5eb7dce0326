package credence.study.plan;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How much is needed, how much will be missing, and who goes short. */
final class OutlookWords {
    /** A plan that meets this share of every region's need leaves only what bad luck would. */
    private static final double AMPLE = 0.95;

    private static final int MOST_NAMED = 3;

    private OutlookWords() {}

    static boolean isShort(List<StatedPlan.Row> rows) {
        return rows.stream().anyMatch(row -> row.value(PlanColumn.MET) < AMPLE);
    }

    /** For one item. */
    static String lead(Labels labels, List<StatedPlan.Row> rows) {
        double need = PlanColumn.EXPECTED.total(rows);
        double missing = PlanColumn.MISSING.total(rows);
        if (!isShort(rows)) {
            return "The expected need of " + labels.quantity(rounded(need)) + " is "
                    + (missing > 1e-9 * need ? "nearly all met." : "met.");
        }
        List<StatedPlan.Row> shortest = shortest(rows);
        return "Of an expected need of " + labels.quantity(rounded(need)) + ", about "
                + Numbers.amount(rounded(missing)) + " ("
                + Numbers.percent(missing / need) + ") will be missing, "
                + (shortest.size() == rows.size() && rows.size() <= MOST_NAMED ? "" : "most ") + "in "
                + Words.list(shortest.stream()
                        .limit(MOST_NAMED)
                        .map(row -> row.name() + " (" + Numbers.amount(rounded(row.value(PlanColumn.MISSING))) + ")")
                        .toList())
                + ".";
    }

    /** For several items, and the rows of the need that they share. */
    static String lead(Labels labels, List<StatedPlan.Row> need, List<StatedPlan> items) {
        String expected = "The expected need is " + labels.quantity(rounded(PlanColumn.EXPECTED.total(need)));
        List<String> shortest = shortest(need).stream()
                .limit(MOST_NAMED)
                .map(StatedPlan.Row::name)
                .toList();
        return expected
                + missing(items)
                        .map(what -> ". About " + what + " will be missing, most in " + Words.list(shortest) + ".")
                        .orElse(", and every item nearly meets it.");
    }

    /** Such as "40 cots (20%)"; empty if no item is short. */
    static Optional<String> missing(List<StatedPlan> items) {
        List<String> missing = items.stream()
                .filter(item -> isShort(item.rows()))
                .map(item -> item.settings().labels().quantity(rounded(PlanColumn.MISSING.total(item.rows()))) + " ("
                        + Numbers.percent(
                                PlanColumn.MISSING.total(item.rows()) / PlanColumn.EXPECTED.total(item.rows()))
                        + ")")
                .toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of(Words.list(missing));
    }

    /** What was really missing, where the outcome is known. */
    static String outcome(List<StatedPlan> items) {
        List<String> missing = new ArrayList<>();
        for (StatedPlan item : items) {
            PlanColumn really = item.supply().isStock() ? PlanColumn.ENDED_WITH : PlanColumn.SENT;
            double units = item.rows().stream()
                    .mapToDouble(row -> row.value(PlanColumn.NEEDED)
                            - row.value(Double.isNaN(row.value(really)) ? item.key() : really))
                    .filter(gap -> gap > 0)
                    .sum();
            if (units > 0) {
                missing.add(item.settings().labels().quantity(rounded(units)));
            }
        }
        return "By the real demand so far recorded, "
                + (missing.isEmpty()
                        ? "nothing was missing."
                        : "the regions were short of " + Words.list(missing) + ".");
    }

    /**
     * Says so where a region's share of its need is under half the best-served one's, unless it was fixed so.
     *
     * @param item its name, or empty
     */
    static Optional<String> uneven(String item, List<StatedPlan.Row> rows) {
        List<StatedPlan.Row> ranked = rows.stream()
                .filter(row -> row.value(PlanColumn.EXPECTED) > 0)
                .sorted(Comparator.comparingDouble(row -> row.value(PlanColumn.MET)))
                .toList();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        StatedPlan.Row best = ranked.get(ranked.size() - 1);
        List<String> behind = ranked.stream()
                .filter(row -> !row.isFixed() && row.value(PlanColumn.MET) < best.value(PlanColumn.MET) / 2)
                .map(row -> row.name() + " "
                        + (row.value(PlanColumn.MET) == 0 ? "none" : Numbers.percent(row.value(PlanColumn.MET))))
                .toList();
        return behind.isEmpty()
                ? Optional.empty()
                : Optional.of("Shares" + (item.isEmpty() ? "" : " of " + item) + " are uneven: " + best.name() + " has "
                        + Numbers.percent(best.value(PlanColumn.MET)) + " of its need met, but " + Words.list(behind)
                        + ".");
    }

    /** The regions that go short, with those that lack most first. */
    private static List<StatedPlan.Row> shortest(List<StatedPlan.Row> rows) {
        return rows.stream()
                .filter(row -> row.value(PlanColumn.MET) < AMPLE)
                .sorted(Comparator.comparingDouble(row -> -row.value(PlanColumn.MISSING)))
                .toList();
    }

    /** An expectation is not known to a fraction of a unit, unless it is small. */
    static double rounded(double value) {
        return value >= 10 ? Math.rint(value) : new BigDecimal(value, new MathContext(2)).doubleValue();
    }
}
