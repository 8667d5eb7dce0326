package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Limits;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Demand;
import credence.study.Estimate;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Stage;
import credence.study.Study;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Loss against the budget, wholly or so far, with trust learned afresh at each budget.
 *
 * @param sweep in rising order: a round grid, the scenario's budget, ten units more, and no limit
 * @param reach the end of the grid; no plan of any repeat asked for more
 */
public record BudgetCurve(Sweep sweep, double reach) {
    public static final String NOT_WITH_ITEMS =
            "There is no one budget to vary, since each item has its own supply. To see what more of an item would save, open Plan > Outlook > More stock.";

    private static final int MORE = 10;
    private static final int STEPS = 10;
    private static final int FINER = 5;

    /** A budget is enough when no larger one lowers the loss by this share. */
    private static final double NO_HELP = 0.01;

    /**
     * Finds what the plans ask for, sweeps a grid up to that, and then looks closer where the curve flattens.
     *
     * @throws CancellationException when {@code progress} cancels
     */
    public static BudgetCurve run(
            Scenario scenario, int repeats, Executor executor, Progress progress, Consumer<BudgetCurve> watcher) {
        if (scenario.hasStock()) {
            throw new BadInputException(
                    "There is no budget to vary, since the stock on hand replaces it. To see what more units would save, sweep Stock on hand.");
        }
        if (scenario.supplies().hasItems()) {
            throw new BadInputException(NOT_WITH_ITEMS);
        }
        double most = largestAsk(scenario, repeats, executor, new Stage(progress, 0, 0.06));
        double start = 0.5 * Math.min(most, Math.min(scenario.budget(), Demand.anEvent(scenario)));
        boolean whole = scenario.method().wholeUnits();
        double step = roundStep((most - start) / STEPS, whole);
        int last = (int) Math.ceil(most / step);
        double reach = Math.min(Limits.MAGNITUDE, last * step);
        DoubleStream own = DoubleStream.of(scenario.budget(), tenMore(scenario), Double.POSITIVE_INFINITY);
        BudgetCurve coarse = new BudgetCurve(new Sweep(scenario, Setting.of(Input.BUDGET), List.of()), reach)
                .extended(
                        DoubleStream.concat(own, multiples(step, (int) (start / step), last)),
                        repeats,
                        executor,
                        new Stage(progress, 0.06, 0.8),
                        watcher);
        double enough = coarse.enough();
        double fine = whole ? Math.ceil(step / FINER) : step / FINER;
        long below = Double.isFinite(enough) ? (long) Math.ceil(Math.min(enough, reach) / fine) : 0;
        return coarse.extended(
                multiples(fine, Math.max(0, below - FINER + 1), below - 1),
                repeats,
                executor,
                new Stage(progress, 0.8, 1),
                watcher);
    }

    /** The least budget tried that no larger one betters by 1%, or NaN while there is no loss to go by. */
    public double enough() {
        double enough = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int place = sweep.points().size() - 1; place >= 0; place--) {
            Sweep.Point point = sweep.points().get(place);
            double loss = point.trial().loss().mean();
            if (loss * (1 - NO_HELP) <= least) {
                enough = point.value();
                least = Math.min(least, loss);
            }
        }
        return enough;
    }

    /** What ten more units would save an event. */
    Estimate savingOfTenMore() {
        return at(sweep.scenario().budget()).lossAbove(at(tenMore(sweep.scenario())));
    }

    /** What ten more units would save, and the budget past which more no longer helps. */
    public String finding() {
        Scenario scenario = sweep.scenario();
        Labels labels = scenario.labels();
        double enough = enough();
        if (Double.isNaN(enough)) {
            return "No event has an outcome yet, so nothing can be compared.";
        }
        String limit = " Past about " + labels.quantity(Math.min(enough, reach))
                + ", more no longer helps: it lowers the loss by under 1%.";
        if (Double.isInfinite(scenario.budget())) {
            return "The budget has no limit, and learned trust loses "
                    + labels.money(at(scenario.budget()).loss().mean()) + " an event." + limit;
        }
        Estimate saving = savingOfTenMore();
        if (saving.count() == 0) {
            return limit.strip();
        }
        double loss = at(scenario.budget()).loss().mean();
        String effect = Math.abs(saving.mean()) <= 1e-9 * loss
                ? "save nothing"
                : !saving.isClear() && saving.count() > 1
                        ? "change the loss by no more than chance"
                        : saving.mean() > 0
                                ? "save " + saving.describe(labels::money) + " an event"
                                : "add " + labels.money(-saving.mean())
                                        + " an event, because plans would send more than is needed";
        return "At a budget of " + labels.quantity(scenario.budget()) + ", ten more would " + effect + "." + limit;
    }

    private Trial at(double budget) {
        return sweep.points().stream()
                .filter(point -> point.value() == budget)
                .findFirst()
                .orElseThrow()
                .trial();
    }

    private BudgetCurve extended(
            DoubleStream budgets, int repeats, Executor executor, Progress progress, Consumer<BudgetCurve> watcher) {
        List<Double> fresh = budgets.map(
                        budget -> Math.max(budget, sweep.scenario().leastTotal()))
                .distinct()
                .filter(budget -> sweep.points().stream().noneMatch(point -> point.value() == budget))
                .boxed()
                .toList();
        return with(Sweep.run(
                sweep.scenario(),
                sweep.setting(),
                fresh,
                repeats,
                executor,
                progress,
                soFar -> watcher.accept(with(soFar))));
    }

    private BudgetCurve with(Sweep more) {
        return new BudgetCurve(
                new Sweep(
                        sweep.scenario(),
                        sweep.setting(),
                        Stream.concat(sweep.points().stream(), more.points().stream())
                                .sorted(Comparator.comparingDouble(Sweep.Point::value))
                                .toList()),
                reach);
    }

    private static double tenMore(Scenario scenario) {
        return scenario.budget() + MORE > Limits.MAGNITUDE ? Double.POSITIVE_INFINITY : scenario.budget() + MORE;
    }

    private static double largestAsk(Scenario scenario, int repeats, Executor executor, Progress progress) {
        Scenario unlimited = scenario.with(Input.BUDGET, Double.POSITIVE_INFINITY);
        return Collections.max(Parallel.map(
                Seeds.repeats(scenario, repeats),
                executor,
                progress,
                (repeat, part) -> Study.run(Seeds.repeat(unlimited, repeat), part).compared().stream()
                        .mapToDouble(step -> step.plan().total())
                        .max()
                        .orElse(0)));
    }

    private static DoubleStream multiples(double step, long first, long last) {
        return LongStream.rangeClosed(first, last)
                .mapToDouble(count -> Math.min(Limits.MAGNITUDE, SweepValues.tidy(count * step, 12)));
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller than {@code size}. */
    private static double roundStep(double size, boolean whole) {
        if (!(size > (whole ? 1 : 1e-12))) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        return power
                * IntStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= size)
                        .findFirst()
                        .orElse(10);
    }
}
