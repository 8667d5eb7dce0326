package credence.teaching.game;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.trust.Round;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One event as a player meets it, under the limits that the methods had. Amounts are listed for every region, with NaN
 * for one that has no forecast. Where stock replaces the budget, an amount is what the region ends with, and the cheapest
 * moves that bring it about are made for the player. Internal.
 */
public final class Turn {
    /** Sums of typed decimals, and a solver's plans, may pass a limit by this share. */
    private static final double ROUNDING = 1e-9;

    /** The same for what moves bring about, which is shown to six decimals. */
    private static final double STOCK_ROUNDING = 1e-6;

    private final Round round;
    private final List<Integer> regions;

    /**
     * Why amounts cannot be sent.
     *
     * @param region the one at fault, or -1 if it is their sum
     */
    public record Refusal(int region, String reason) {}

    Turn(Round round) {
        this.round = round;
        this.regions = Arrays.stream(round.plannedRegions()).boxed().toList();
    }

    Round round() {
        return round;
    }

    public Event event() {
        return round.event();
    }

    /** The regions that need an amount. */
    public List<Integer> regions() {
        return regions;
    }

    public Terms terms(int region) {
        return round.planner().regions().get(region);
    }

    /** The budget, which is infinite for no limit, or else all the stock. */
    public double budget() {
        Inventory stock = round.planner().inventory();
        return stock == null ? round.planner().budget() : stock.total();
    }

    public boolean hasStock() {
        return round.planner().inventory() != null;
    }

    /** What a region has before anything moves. */
    public double onHand(int region) {
        Inventory stock = round.planner().inventory();
        return stock == null ? 0 : stock.onHand(terms(region).name());
    }

    public double movingCost(List<Double> amounts) {
        return plan(amounts).movingCost();
    }

    public boolean wholeUnits() {
        return round.planner().wholeUnits();
    }

    /** The middle of a source's forecast, or NaN where it gave none. */
    public double forecast(int region, int source) {
        Forecast forecast = event().forecast(region, source);
        return forecast == null ? Double.NaN : Math.max(0, forecast.median());
    }

    /** Lists an amount for each region that needs one. */
    public List<Double> amounts(IntToDoubleFunction amount) {
        return IntStream.range(0, event().regions())
                .mapToObj(region -> event().hasForecast(region) ? amount.applyAsDouble(region) + 0.0 : Double.NaN)
                .toList();
    }

    public Optional<Refusal> refusal(List<Double> amounts) {
        if (amounts.size() != event().regions()) {
            return Optional.of(new Refusal(
                    -1,
                    "There are " + Numbers.count(amounts.size(), "amount") + " for "
                            + Numbers.count(event().regions(), "region") + "."));
        }
        for (int region : regions) {
            Optional<Refusal> refusal = refusal(region, amounts.get(region));
            if (refusal.isPresent()) {
                return refusal;
            }
        }
        if (hasStock()) {
            List<Double> reached = reachable(amounts);
            return regions.stream()
                    .filter(region -> Math.abs(reached.get(region) - amounts.get(region))
                            > STOCK_ROUNDING * Math.max(1, budget()))
                    .findFirst()
                    .map(region -> new Refusal(
                            -1,
                            "The stock and the routes do not allow these amounts: "
                                    + terms(region).name() + " would end with "
                                    + Numbers.exact(tidy(reached.get(region))) + "."));
        }
        double excess = total(amounts) - budget();
        return excess > ROUNDING * budget()
                ? Optional.of(new Refusal(
                        -1,
                        "The amounts come to " + Numbers.amount(excess) + " more than the budget of "
                                + Numbers.amount(budget()) + "."))
                : Optional.empty();
    }

    public Optional<Refusal> refusal(int region, double amount) {
        String need = "";
        if (Double.isNaN(amount)) {
            need = " needs a number.";
        } else if (amount < least(region) * (1 - ROUNDING)) {
            need = " must get at least " + Numbers.exact(least(region)) + ".";
        } else if (amount > most(region) * (1 + ROUNDING)) {
            need = " can get at most " + Numbers.exact(most(region)) + ".";
        } else if (wholeUnits() && amount != Math.rint(amount)) {
            need = " needs a whole number.";
        }
        return need.isEmpty()
                ? Optional.empty()
                : Optional.of(new Refusal(region, terms(region).name() + need));
    }

    /** The sum of the amounts that are given. */
    public double total(List<Double> amounts) {
        return regions.stream()
                .mapToDouble(amounts::get)
                .filter(amount -> !Double.isNaN(amount))
                .sum();
    }

    /** Amounts that may be sent and are short enough to type: within the limits, and cut in proportion to the budget or the stock. */
    public List<Double> fitted(List<Double> wanted) {
        List<Double> scaled = scaled(wanted);
        double steps = wholeUnits() ? 1 : 100;
        List<Double> nearest = amounts(region -> bounded(region, Math.rint(steps * scaled.get(region)) / steps));
        if (refusal(nearest).isEmpty()) {
            return nearest;
        }
        if (hasStock()) {
            List<Double> reached = reachable(nearest);
            return amounts(region -> bounded(region, tidy(reached.get(region))));
        }
        return amounts(region -> bounded(region, Math.floor(steps * scaled.get(region)) / steps));
    }

    /** What believing one source would send. Where it is silent, the mean of the others stands in. */
    public List<Double> following(int source) {
        return fitted(amounts(region -> event().forecast(region, source) != null
                ? forecast(region, source)
                : IntStream.range(0, event().sources())
                        .mapToDouble(other -> forecast(region, other))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow()));
    }

    double loss(List<Double> amounts) {
        return round.outcome(plan(amounts)).loss();
    }

    double least(int region) {
        return terms(region).least(wholeUnits());
    }

    double most(int region) {
        return Math.min(Limits.MAGNITUDE, terms(region).most(wholeUnits()));
    }

    private Allocation plan(List<Double> amounts) {
        double[] sent =
                amounts(amounts::get).stream().mapToDouble(Double::doubleValue).toArray();
        Inventory stock = round.planner().inventory();
        return new Allocation(
                sent,
                0,
                stock == null ? List.of() : stock.movesTo(round.planner().regions(), sent));
    }

    /** What each region ends with when the stock is moved as near to these amounts as it can be. */
    private List<Double> reachable(List<Double> amounts) {
        List<Move> moves = plan(amounts).moves();
        return amounts(region -> {
            String name = terms(region).name();
            return onHand(region)
                    + moves.stream()
                            .mapToDouble(move -> move.to().equals(name)
                                    ? move.amount()
                                    : move.from().equals(name) ? -move.amount() : 0)
                            .sum();
        });
    }

    private static double tidy(double amount) {
        return Math.rint(amount * 1e6) / 1e6;
    }

    /** Only what lies above the regions' minimums is cut. */
    private List<Double> scaled(List<Double> wanted) {
        List<Double> within = amounts(region -> bounded(region, wanted.get(region)));
        if (total(within) <= budget()) {
            return within;
        }
        double minimums = total(amounts(this::least));
        double share = budget() > minimums ? (budget() - minimums) / (total(within) - minimums) : 0;
        return amounts(region -> least(region) + share * (within.get(region) - least(region)));
    }

    private double bounded(int region, double amount) {
        return amount > least(region) ? Math.min(most(region), amount) : least(region);
    }
}
