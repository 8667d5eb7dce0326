package credence.study.season;

import credence.allocation.Problem;
import credence.allocation.Savings;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.SolverChoice;
import credence.study.Parallel;
import credence.study.Progress;
import credence.trust.Trust;
import java.util.stream.IntStream;

/** The {@link Policy#HOLD_BACK} rule, ready to be applied to the event at hand. Immutable. Internal. */
public final class HoldBack {
    private static final int SLICES = 400;

    /** Savings that differ by less than this share are a tie. */
    private static final double SAME = 1e-3;

    private final StockValue value;

    private HoldBack(StockValue value) {
        this.value = value;
    }

    /** Values the stock as the season's study does. A plan with no outcome yet draws on the forecasts that it has. */
    public static HoldBack of(Scenario scenario, Trust learned, Season season, Progress progress) {
        Scenario exact = scenario.with(Input.SOLVER, SolverChoice.EXACT.ordinal());
        Outlook outlook = new Outlook(exact, learned, season);
        return new HoldBack(SeasonStudy.value(outlook, season, exact, Parallel.everyCore(), progress));
    }

    /**
     * How much of what is left an event should use. The problem's budget must be finite, and holds too. Units that save
     * the same now as later are sent up to an even share, or a scarce stock would all wait for the last event.
     */
    public double allowance(Problem event, double left, int eventsAfter) {
        Savings now = Savings.of(event);
        double usable = event.wholeUnits() ? Math.floor(left) : left;
        double share = usable / (eventsAfter + 1);
        double even = event.wholeUnits() ? Math.rint(share) : share;
        double tied = Math.min(even, now.spentAbove((1 - SAME) * value.worth(usable - even, eventsAfter)));
        double spend = Math.max(tied, value.spend(now, usable, eventsAfter));
        return Math.min(event.budget(), Math.max(event.leastTotal(), spend));
    }

    /** What the last unit of a stock is expected to save over the events to go. */
    public double unitWorth(double stock, int eventsToGo) {
        return value.worth(stock, eventsToGo);
    }

    /** What the units between two sizes of stock are expected to save over the events to go. */
    public double worthBetween(double low, double high, int eventsToGo) {
        double slice = (high - low) / SLICES;
        return slice
                * IntStream.range(0, SLICES)
                        .mapToDouble(place -> value.worth(low + (place + 0.5) * slice, eventsToGo))
                        .sum();
    }
}
