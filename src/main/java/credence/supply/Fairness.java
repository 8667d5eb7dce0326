package credence.supply;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.scenario.items.Ranges;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A rule that gives each region a minimum from its own demand. Where there is too little, every region gets the largest
 * level that all can have. A region's own maximum, or fixed amount, comes first.
 */
public enum Fairness {
    /** At least this share of the expected demand. */
    FAIR_SHARE("fairShare", "fair share"),
    /** At least this quantile of demand: the least sample that is enough with this chance. */
    SERVICE_LEVEL("serviceLevel", "service level");

    /** The halvings that find a level, where a trial is a sum or a flow, and where it is a search. */
    private static final int FINE = 40;

    private static final int COARSE = 10;

    /**
     * A problem with the minimums in place.
     *
     * @param levels one for each item: the level that was asked for, or the largest that all can have
     */
    public record Applied<P>(P problem, List<Double> levels) {
        public Applied {
            levels = List.copyOf(levels);
        }

        public double lowest() {
            return levels.stream().mapToDouble(Double::doubleValue).min().orElseThrow();
        }
    }

    private final String key;
    private final String label;

    Fairness(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public double check(double level) {
        Ranges.require(level >= 0 && level <= 1, level, "The " + label + " (" + key + ")", "a number from 0 to 1");
        return level;
    }

    /** For one item. A problem that has no plan as it stands is left so, at level 0. */
    public Applied<Problem> apply(Problem problem, double level) {
        check(level);
        double reached =
                largest(level, FINE, tried -> at(problem, tried).obstacle().isEmpty());
        return new Applied<>(at(problem, reached), List.of(reached));
    }

    /**
     * For several items. One that is scarce does not lower the level of the others; shared funds or trips lower the
     * highest levels first.
     */
    public Applied<SupplyProblem> apply(SupplyProblem problem, double level) {
        List<Double> own = problem.supplies().stream()
                .map(supply -> apply(supply.problem(), level).lowest())
                .toList();
        double shared = largest(
                level,
                problem.fleet() == null ? FINE : COARSE,
                tried -> at(problem, own, tried).obstacle().isEmpty());
        return new Applied<>(
                at(problem, own, shared),
                own.stream().map(each -> Math.min(each, shared)).toList());
    }

    private SupplyProblem at(SupplyProblem problem, List<Double> own, double shared) {
        List<ItemProblem> supplies = problem.supplies();
        return problem.withSupplies(IntStream.range(0, supplies.size())
                .mapToObj(item -> supplies.get(item)
                        .withProblem(at(supplies.get(item).problem(), Math.min(own.get(item), shared))))
                .toList());
    }

    private Problem at(Problem problem, double level) {
        if (level == 0) {
            return problem;
        }
        return problem.withNeeds(problem.needs().stream()
                .map(need -> {
                    Terms terms = need.terms();
                    double wanted = minimum(need, level);
                    // A minimum of 3.0000000000000004 must not become a fourth whole unit.
                    double least = Math.min(
                            problem.wholeUnits() ? Math.ceil(wanted * (1 - 1e-14)) : wanted,
                            terms.most(problem.wholeUnits()));
                    return need.withTerms(terms.withBounds(Math.max(terms.atLeast(), least), terms.atMost()));
                })
                .toList());
    }

    private double minimum(Need need, double level) {
        return switch (this) {
            case FAIR_SHARE -> level * need.mean();
            case SERVICE_LEVEL -> {
                int covered = (int) Math.ceil(level * need.size() * (1 - 1e-14));
                yield need.sample(covered - 1);
            }
        };
    }

    private static double largest(double asked, int halvings, DoublePredicate isPossible) {
        if (asked == 0 || isPossible.test(asked)) {
            return asked;
        }
        double low = 0;
        double high = asked;
        for (int step = 0; step < halvings; step++) {
            double middle = (low + high) / 2;
            if (isPossible.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // The answer is often a round number, which halving only comes near.
        double round = Math.floor(high * 1000) / 1000;
        return round > low && isPossible.test(round) ? round : low;
    }
}
