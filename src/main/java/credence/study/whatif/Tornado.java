package credence.study.whatif;

import credence.scenario.Labels;
import credence.scenario.Scenario;
import credence.study.Estimate;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * How learned trust's loss moves when each input, alone, is a fifth lower or higher; wholly or so far.
 *
 * @param swings the widest first
 */
public record Tornado(Trial base, List<Swing> swings) {
    /** The share by which each input is moved. */
    public static final double SHIFT = 0.2;

    /** The change in loss an event with one input lower and higher. */
    public record Swing(String input, Estimate lower, Estimate higher) {
        /** The span of the loss, the scenario's own included. */
        public double width() {
            return Math.max(0, Math.max(lower.mean(), higher.mean()))
                    - Math.min(0, Math.min(lower.mean(), higher.mean()));
        }
    }

    /** The scenario with one input lower and higher. */
    record Variation(String label, Scenario lower, Scenario higher) {}

    public Tornado {
        swings = List.copyOf(swings);
    }

    /** @throws CancellationException when {@code progress} cancels */
    public static Tornado run(
            Scenario given, int repeats, Executor executor, Progress progress, Consumer<Tornado> watcher) {
        // The budget is one of the inputs, and every swing must start from the same run.
        Scenario scenario = given.atOneBudget();
        List<Variation> variations = TornadoInput.all(scenario).stream()
                .flatMap(input -> input.vary(scenario, progress).stream())
                .toList();
        List<Scenario> variants = new ArrayList<>(List.of(scenario));
        variations.forEach(each -> variants.addAll(List.of(each.lower(), each.higher())));
        return of(
                variations,
                Trial.runAll(variants, repeats, executor, progress, trials -> watcher.accept(of(variations, trials))));
    }

    /** What the changes and their intervals stand for. */
    public String basis() {
        return base.runs().size() < 2 ? "One run of each" : Trial.basis(List.of(base));
    }

    /** The input that matters most, and the next two; with items, also what was left out. */
    public String finding() {
        return base.scenario().supplies().hasItems()
                ? ranking("No input that was tried") + " The items' costs and stock are not varied."
                : ranking("No input");
    }

    private String ranking(String none) {
        Labels labels = base.scenario().labels();
        double loss = base.loss().mean();
        if (Double.isNaN(loss)) {
            return "No event has an outcome yet, so nothing can be compared.";
        }
        List<Swing> felt = swings.stream()
                .filter(swing -> swing.width() > Sweep.SAME * loss + 1e-9
                        && (swing.lower().isClear() || swing.higher().isClear()))
                .toList();
        if (felt.isEmpty()) {
            return none + " moves the loss of " + labels.money(loss)
                    + " an event beyond chance when it changes by a fifth.";
        }
        Swing top = felt.get(0);
        List<String> next = felt.stream().skip(1).limit(2).map(Swing::input).toList();
        return top.input() + " matters most: the loss of " + labels.money(loss) + " an event becomes "
                + labels.money(loss + top.lower().mean()) + " with it a fifth lower, and "
                + labels.money(loss + top.higher().mean()) + " with it a fifth higher."
                + (next.isEmpty() ? "" : " Next: " + String.join("; ", next) + ".");
    }

    private static Tornado of(List<Variation> variations, List<Trial> trials) {
        Trial base = trials.get(0);
        return new Tornado(
                base,
                IntStream.range(0, variations.size())
                        .mapToObj(each -> new Swing(
                                variations.get(each).label(),
                                trials.get(2 * each + 1).lossAbove(base),
                                trials.get(2 * each + 2).lossAbove(base)))
                        .filter(swing -> !Double.isNaN(swing.width()))
                        .sorted(Comparator.comparingDouble(Swing::width).reversed())
                        .toList());
    }
}
