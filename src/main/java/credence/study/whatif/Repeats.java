package credence.study.whatif;

import credence.scenario.Labels;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Band;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Standing;
import credence.study.Step;
import credence.study.Study;
import credence.trust.Outcome;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One scenario on many seeds, wholly or so far: how far its trust paths spread, and how often each method wins. Where
 * there is only one run, as with records, wins are counted over its events. Immutable.
 */
public final class Repeats {
    /** A path is kept at no more events than this, so that many long runs fit in memory. */
    private static final int MOST_EVENTS = 120;

    /** The share of the contests that a method wins; methods that tie split one. */
    public record Wins(Approach approach, double share) {}

    /** What is kept of a run. Its contests are its events, kept for the first run only. */
    private record Run(List<Trust> path, List<Standing> comparison, List<List<Double>> events) {}

    private final Scenario scenario;
    private final List<Integer> events;
    private final List<Run> runs;

    private Repeats(Scenario scenario, List<Integer> events, List<Run> runs) {
        this.scenario = scenario;
        this.events = events;
        this.runs = runs;
    }

    /**
     * @throws CancellationException when {@code progress} cancels
     * @throws BadInputException if the paths would not fit in memory
     */
    public static Repeats run(
            Scenario scenario, int repeats, Executor executor, Progress progress, Consumer<Repeats> watcher) {
        int count = Seeds.repeats(scenario, repeats);
        int kept = Math.min(MOST_EVENTS, scenario.learningEvents());
        List<Integer> events = IntStream.range(0, kept)
                .mapToObj(place -> (int) ((long) place * (scenario.learningEvents() - 1) / Math.max(1, kept - 1)))
                .toList();
        Limits.checkMemory(
                (double) count
                        * kept
                        * (64
                                + scenario.method()
                                        .rule()
                                        .bytesAnEvent(
                                                scenario.regions().size(),
                                                scenario.sources().size())),
                "Keeping the trust of " + Numbers.count(count, "repeat"));
        return new Repeats(
                scenario,
                events,
                Parallel.watch(
                        count,
                        executor,
                        progress,
                        (repeat, part) -> keep(Study.run(Seeds.repeat(scenario, repeat), part), events, repeat == 0),
                        runs -> watcher.accept(new Repeats(scenario, events, runs))));
    }

    public Scenario scenario() {
        return scenario;
    }

    /** How many runs there are. */
    public int count() {
        return runs.size();
    }

    /** The positions of the learning events at which trust was kept. */
    public List<Integer> events() {
        return events;
    }

    /** A source's trust in a region, at each of {@link #events()}. */
    public List<Band> trust(int region, int source) {
        return IntStream.range(0, events.size())
                .mapToObj(place -> Band.of(
                        runs.stream().mapToDouble(run -> run.path().get(place).in(region, source))))
                .toList();
    }

    /**
     * Whether wins are counted over repeats. Repeats of records meet the same events, so would nearly all have the same
     * winner, however narrow its lead.
     */
    boolean countsRepeats() {
        return runs.size() > 1 && !scenario.isRecorded();
    }

    /** What wins are counted over, such as "30 repeats" or "85 events". */
    public String basis() {
        return Numbers.count(contests().size(), countsRepeats() ? "repeat" : "event");
    }

    /** Most wins first. Only those that can be named are rivals, and not a source's SP that always equals its DRO. */
    public List<Wins> wins() {
        List<Approach> approaches = Approach.all(scenario);
        List<List<Double>> contests = contests();
        int[] rivals = IntStream.range(0, approaches.size())
                .filter(place -> runs.get(0).comparison().get(place).canBeNamed())
                .filter(place -> switch (approaches.get(place).kind()) {
                    case SOURCE_SP ->
                        !contests.stream().allMatch(losses -> isTie(losses.get(place), losses.get(place - 1)));
                    default -> true;
                })
                .toArray();
        double[] won = new double[approaches.size()];
        for (List<Double> losses : contests) {
            double least = Arrays.stream(rivals).mapToDouble(losses::get).min().orElseThrow();
            int[] winners = Arrays.stream(rivals)
                    .filter(place -> isTie(losses.get(place), least))
                    .toArray();
            Arrays.stream(winners).forEach(place -> won[place] += 1.0 / winners.length);
        }
        return Arrays.stream(rivals)
                .mapToObj(place -> new Wins(approaches.get(place), won[place] / Math.max(1, contests.size())))
                .sorted(Comparator.comparingDouble(Wins::share).reversed())
                .toList();
    }

    /** How often learned trust wins, and how far its loss spreads. */
    public String finding() {
        if (contests().isEmpty()) {
            return "No event has an outcome yet, so nothing can be compared.";
        }
        List<Wins> wins = wins();
        Map<Boolean, List<Wins>> learned = wins.stream()
                .collect(Collectors.partitioningBy(each -> each.approach().kind() == Approach.Kind.LEARNED));
        Wins own = learned.getOrDefault(true, wins).get(0);
        Wins rival = learned.getOrDefault(false, wins).get(0);
        String sentence = "Learned trust loses least in " + Numbers.percent(own.share()) + " of " + basis()
                + (rival.share() > 0
                        ? ", and " + rival.approach().phrase(scenario) + " in " + Numbers.percent(rival.share())
                        : "")
                + ".";
        if (countsRepeats()) {
            Labels labels = scenario.labels();
            Band loss = Band.of(runs.stream()
                    .mapToDouble(run -> run.comparison().get(0).loss().mean()));
            return sentence + " Learned trust's loss is " + labels.money(loss.low()) + " to "
                    + labels.money(loss.high()) + " an event in the middle 80% of them.";
        }
        // A blend is seldom the best in any one event, even where it is the best in all.
        return sentence + " " + inTotal()
                + (scenario.isRecorded()
                        ? " Records happen only once, so wins are counted by event."
                        : Seeds.matter(scenario)
                                ? ""
                                : " Nothing in this scenario is left to chance, so there is one run.");
    }

    private String inTotal() {
        List<Standing> rivals = runs.get(0).comparison().stream()
                .skip(1)
                .filter(Standing::canBeNamed)
                .sorted(Comparator.comparingDouble(standing -> standing.loss().mean()))
                .toList();
        Standing best = rivals.get(0);
        if (!best.differsClearly()) {
            return "In total, its gap to the best of the others, "
                    + best.approach().phrase(scenario) + ", is within chance.";
        }
        return "In total, "
                + (best.difference().mean() > 0
                        ? "learned trust"
                        : best.approach().phrase(scenario)) + " loses least.";
    }

    private List<List<Double>> contests() {
        return countsRepeats()
                ? runs.stream()
                        .map(run -> run.comparison().stream()
                                .map(standing -> standing.loss().mean())
                                .toList())
                        .toList()
                : runs.get(0).events();
    }

    private static boolean isTie(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * Math.max(one, other);
    }

    private static Run keep(Result result, List<Integer> events, boolean first) {
        return new Run(
                events.stream().map(event -> result.steps().get(event).trust()).toList(),
                result.comparison(),
                first
                        ? result.compared().stream()
                                .filter(Step::isScored)
                                .map(step -> step.outcomes().stream()
                                        .map(Outcome::loss)
                                        .toList())
                                .toList()
                        : List.of());
    }
}
