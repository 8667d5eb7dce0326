package credence.study.paper;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Parallel;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's Tables I to V and its trust paths, over seeds 1 to {@code seeds}. All but the times are the same on every
 * machine.
 */
public record Reproduction(Scenario baseline, int seeds, List<PaperTable> tables, List<TrustPath> paths) {
    public static final int STANDARD_SEEDS = 30;

    private static final int MOST_SEEDS = 500;

    /**
     * One source's trust in one region of the baseline.
     *
     * @param low the lower end of the settled interval
     */
    public record TrustPath(int region, int source, List<Value> byEvent, Value low, Value high) {
        public TrustPath {
            byEvent = List.copyOf(byEvent);
        }
    }

    public Reproduction {
        tables = List.copyOf(tables);
        paths = List.copyOf(paths);
    }

    /**
     * @param baseline the paper's case: three regions, the drone and the satellite
     * @throws BadInputException for too few seeds to have a spread, or too many
     * @throws CancellationException when {@code progress} cancels
     */
    public static Reproduction run(Scenario baseline, int seeds, Progress progress) {
        if (seeds < 2 || seeds > MOST_SEEDS) {
            throw new BadInputException(
                    "The number of seeds is " + seeds + ". Use a whole number from 2 to " + MOST_SEEDS + ".");
        }
        PaperTables tables = new PaperTables(
                baseline,
                Parallel.map(
                        seeds,
                        Parallel.everyCore(),
                        progress,
                        (index, part) -> SeedResults.of(baseline.with(Input.SEED, index + 1), part)));
        List<TrustPath> paths = new ArrayList<>();
        for (int region = 0; region < baseline.regions().size(); region++) {
            for (int source = 0; source < baseline.sources().size(); source++) {
                List<Value> ends = tables.settled(region, source);
                paths.add(new TrustPath(region, source, tables.path(region, source), ends.get(0), ends.get(1)));
            }
        }
        return new Reproduction(baseline, seeds, tables.all(), paths);
    }

    /** The table with this Roman number. */
    public PaperTable table(String number) {
        return tables.stream()
                .filter(table -> table.number().equals(number))
                .findFirst()
                .orElseThrow();
    }

    /** How many of each table's values agree. */
    public String finding() {
        List<String> counts = tables.stream()
                .filter(table -> table.values().anyMatch(Value::isJudged))
                .map(table -> table.values()
                                .filter(value -> value.isJudged() && !value.differs())
                                .count() + " of "
                        + table.values().filter(Value::isJudged).count() + " in Table " + table.number())
                .toList();
        double gap = tables.stream()
                .flatMap(PaperTable::values)
                .filter(value -> value.kind() == Value.Kind.TRUST && value.isJudged())
                .mapToDouble(value -> Math.abs(value.published() - value.ours().mean()))
                .max()
                .orElseThrow();
        return "Published values that lie within our spread: " + Words.list(counts)
                + ". The largest gap in a trust value is " + Numbers.fixed(gap, 3) + ".";
    }

    /** How to read the tables. */
    public String key() {
        return "Ours are the mean ± the standard deviation over " + Numbers.count(seeds, "seed")
                + ". A star marks a published value more than two deviations away. Times are not judged:"
                + " the paper's are Gurobi's on the LP, and ours the exact solver's on this machine.";
    }
}
