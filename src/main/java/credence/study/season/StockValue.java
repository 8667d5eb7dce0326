package credence.study.season;

import credence.allocation.Savings;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Stage;
import java.util.Arrays;
import java.util.concurrent.Executor;

/**
 * What a unit of stock is worth, by the stock left and the events to go: the slope of the value function
 * V(s) = E[min over b of c(b) + V′(s − b)], where V′ has one event fewer. Immutable.
 *
 * <p>The regions' minimums are set aside for every event to go, and the grid covers the stock that is free.
 *
 * <p>Both c and V′ are convex, so on a grid of stock the inner minimum is a merge of their falling lists of savings.
 */
public final class StockValue {
    private static final int STEPS_AN_EVENT = 50;
    private static final int FEWEST_STEPS = 2000;
    private static final int MOST_STEPS = 8000;

    /** Gives one of the equally likely events at a position of the season, counted from 0. */
    @FunctionalInterface
    interface Sampler {
        Savings sample(int position, int sample);
    }

    /** Steps of stock from 0. Past the last, a unit is worth nothing. */
    record StockSteps(double step, int steps) {
        /** With whole units the step is whole, and 1 unless there are thousands. */
        static StockSteps covering(double stock, int events, boolean wholeUnits) {
            int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_AN_EVENT * events));
            if (!(stock / steps > 0)) {
                return new StockSteps(1, 1);
            }
            double step = wholeUnits ? Math.ceil(stock / steps) : stock / steps;
            return new StockSteps(step, wholeUnits ? (int) Math.ceil(stock / step) : steps);
        }
    }

    private final double step;
    private final double minimums;

    /** By events to go, then by step of stock; for each unit. */
    private final double[][] worth;

    private StockValue(double step, double minimums, double[][] worth) {
        this.minimums = minimums;
        this.step = step;
        this.worth = worth;
    }

    /** @param minimums what the regions must get in each event */
    static StockValue solve(
            StockSteps grid,
            double minimums,
            int events,
            int samples,
            Sampler sampler,
            Executor executor,
            Progress progress) {
        double[][] worth = new double[events + 1][grid.steps()];
        for (int toGo = 1; toGo <= events; toGo++) {
            int position = events - toGo;
            double[] later = worth[toGo - 1];
            double[] mean = worth[toGo];
            Parallel.stream(
                    samples,
                    executor,
                    new Stage(progress, (toGo - 1.0) / events, (double) toGo / events),
                    (sample, part) -> merge(sampler.sample(position, sample), later, grid.step()),
                    merged -> Arrays.setAll(mean, place -> mean[place] + merged[place] / samples));
        }
        return new StockValue(grid.step(), minimums, worth);
    }

    /** What is set aside for the minimums of this many events. */
    double reserved(int events) {
        return minimums * events;
    }

    /**
     * What the last unit of this stock is expected to save over the events to go; with no stock, the first. It is known
     * up to the season's stock and its number of events.
     */
    public double worth(double stock, int eventsToGo) {
        // The allowance keeps a stock that is on the grid but for rounding in the step below it.
        double place = Math.max(0, Math.ceil((stock - reserved(eventsToGo)) / step - 1e-9) - 1);
        return place < worth[eventsToGo].length ? worth[eventsToGo][(int) place] : 0;
    }

    /** The b that minimises c(b) + V(all − b). A unit that saves the same either way is kept. */
    double spend(Savings now, double all, int eventsAfter) {
        double stock = all - reserved(eventsAfter);
        double[] later = worth[eventsAfter];
        double spent = Math.max(0, stock - later.length * step);
        for (int place = (int) Math.min(later.length, Math.ceil(stock / step)) - 1; place >= 0; place--) {
            double wanted = now.spentAbove(later[place]);
            if (wanted < stock - place * step) {
                spent = Math.max(spent, wanted);
                break;
            }
            spent = stock - place * step;
        }
        return Math.max(now.least(), Math.min(spent, now.most()));
    }

    private static double[] merge(Savings now, double[] later, double step) {
        double[] merged = new double[later.length];
        int spent = 0;
        double saving = (now.cost(now.least()) - now.cost(now.least() + step)) / step;
        for (int place = 0; place < merged.length; place++) {
            if (saving > later[place - spent]) {
                merged[place] = saving;
                spent++;
                saving = (now.cost(now.least() + spent * step) - now.cost(now.least() + (spent + 1) * step)) / step;
            } else {
                merged[place] = later[place - spent];
            }
        }
        return merged;
    }
}
