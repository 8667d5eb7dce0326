package credence.trust;

import credence.allocation.Allocation;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.forecast.Draws;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Fusion;
import credence.forecast.Normal;
import credence.trust.calibrated.Calibration;
import credence.trust.calibrated.Reading;
import credence.trust.errors.ErrorRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One event, ready to be planned. Every method and every perturbation plans on the same round, and so on the same
 * draws. Problems hold only the regions that have a forecast; allocations list them all, with NaN for the others.
 */
public final class Round {
    private static final int FORECASTS_A_PART = 2000;

    private final Planner planner;
    private final Event event;
    private final boolean wholeDemand;
    private final int[] planned;
    private final List<Draws> draws;

    /** Planning, checking and learning all read an event with the same calibration, so the last result is kept. */
    private volatile @Nullable Readings read;

    private volatile @Nullable Beliefs believed;
    /** Three of the methods' steps blend each region by equal trust. */
    private final AtomicReferenceArray<@Nullable Forecast> equalBlends;

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Readings(
            Calibration calibration, @Nullable Reading[] byRegion) {}

    /** @param draws gives the draws for a region */
    public Round(Planner planner, Event event, IntFunction<Draws> draws) {
        this(planner, event, draws, false);
    }

    /** @param wholeDemand whether demand is known to come in whole units. Internal. */
    public Round(Planner planner, Event event, IntFunction<Draws> draws, boolean wholeDemand) {
        this.wholeDemand = wholeDemand;
        this.planner = planner;
        this.event = event;
        this.equalBlends = new AtomicReferenceArray<>(event.regions());
        this.planned =
                IntStream.range(0, event.regions()).filter(event::hasForecast).toArray();
        this.draws = IntStream.range(0, event.regions()).mapToObj(draws).toList();
    }

    private Round(Round other, Planner planner, Event event) {
        this.planner = planner;
        this.event = event;
        this.wholeDemand = other.wholeDemand;
        this.planned = other.planned;
        this.draws = other.draws;
        this.equalBlends = other.equalBlends;
        this.read = other.read;
        this.believed = other.believed;
    }

    /** The same forecasts and draws, on another supply or within other bounds. Internal. */
    public Round withPlanner(Planner newPlanner) {
        return new Round(this, newPlanner, event);
    }

    /** The same forecasts and draws, with the outcomes as they were once known. Internal. */
    public Round withOutcomes(IntToDoubleFunction demand) {
        return new Round(this, planner, event.withActuals(demand));
    }

    /** The middle of the demand that a region's plan is made on, or NaN without a forecast. Internal. */
    public double median(int region, Trust trust) {
        return event.hasForecast(region)
                ? planner.regions().get(region).clip(belief(region, trust).median())
                : Double.NaN;
    }

    public Planner planner() {
        return planner;
    }

    public Event event() {
        return event;
    }

    /** The regions that have a forecast, in the order in which problems list them. */
    public int[] plannedRegions() {
        return planned.clone();
    }

    /** The forecasts of a planned region fused by trust, with any corrections, and before the margin. */
    public Forecast fused(int region, Trust trust) {
        Calibration calibration = trust.calibration();
        if (calibration != null) {
            return calibration.fused(reading(calibration, region));
        }
        if (!trust.isEqualIn(region)) {
            return blend(region, trust);
        }
        Forecast known = equalBlends.get(region);
        if (known == null) {
            known = blend(region, trust);
            equalBlends.set(region, known);
        }
        return known;
    }

    private Forecast blend(int region, Trust trust) {
        @Nullable Forecast[] forecasts = event.forecasts(region);
        return planner.fusion().fuse(forecasts, trust.among(region, forecasts));
    }

    /** What a region's plan is made on: the fused forecast, moved by the safety margin or calibrated. */
    public Forecast belief(int region, Trust trust) {
        Calibration calibration = trust.calibration();
        if (calibration != null) {
            return beliefs(calibration).in(region);
        }
        Forecast fused = fused(region, trust);
        return fused.shift(trust.margin(region) * fused.spread());
    }

    /** What calibrated trust believes of this event. Internal. */
    public Beliefs beliefs(Trust trust) {
        return beliefs(Objects.requireNonNull(trust.calibration(), "The trust is not calibrated"));
    }

    /**
     * Reads the forecasts with calibrated trust now, in parts; other trust has nothing to read. Internal.
     *
     * @param runAll runs the parts on any threads, and returns once all have ended
     */
    public void readInParts(Trust trust, Consumer<List<Runnable>> runAll) {
        Calibration calibration = trust.calibration();
        int size = Math.max(1, FORECASTS_A_PART / event.sources());
        if (calibration != null && event.regions() > size) {
            @Nullable Reading[] byRegion = new Reading[event.regions()];
            runAll.accept(IntStream.iterate(0, from -> from < byRegion.length, from -> from + size)
                    .<Runnable>mapToObj(from -> () -> {
                        @Nullable
                        Reading[] part = calibration.read(event, from, Math.min(byRegion.length, from + size));
                        System.arraycopy(part, 0, byRegion, from, part.length);
                    })
                    .toList());
            read = new Readings(calibration, byRegion);
        }
    }

    /** Takes over beliefs that a round of this same event worked out, so as not to work them out again. Internal. */
    public void recall(Beliefs earlier) {
        believed = earlier;
    }

    /**
     * The same trust, with the margins that it comes to at this event. The calibrated rule learns none, so there a margin
     * is how far the belief lies above the trust-weighted raw forecasts at the service level, in their spreads. Internal.
     */
    public Trust measured(Trust trust) {
        if (trust.calibration() == null) {
            return trust;
        }
        double[] margins = new double[event.regions()];
        for (int region : planned) {
            @Nullable Forecast[] forecasts = event.forecasts(region);
            Forecast raw = Fusion.QUANTILE.fuse(forecasts, trust.among(region, forecasts));
            double score = Normal.score(serviceLevel(region));
            margins[region] = raw.spread() > 0 ? (belief(region, trust).at(score) - raw.at(score)) / raw.spread() : 0;
        }
        return trust.withMargins(margins);
    }

    /** The chance that demand is above an amount: by the trust's record of errors, or else by its belief. Internal. */
    public double chanceShort(int region, Trust trust, double amount) {
        // Whole demand is above a whole amount only from the next unit on, which a smooth belief reaches halfway.
        double threshold = wholeDemand && planner.wholeUnits() ? Math.floor(amount) + 0.5 : amount;
        return chanceAbove(region, trust, amount, threshold);
    }

    /** The same chance, that demand is as high as it really was. Internal. */
    public double chanceOfOutcome(int region, Trust trust) {
        double justBelow = Math.nextDown(event.actual(region) * (1 - 1e-9));
        return chanceAbove(region, trust, justBelow, justBelow);
    }

    public Problem problem(Trust trust) {
        Forecast[] beliefs = new Forecast[event.regions()];
        for (int region : planned) {
            beliefs[region] = belief(region, trust);
        }
        Problem problem = problem(region -> beliefs[region]);
        return planner.learnsRadius() && trust.radius() > 0
                ? problem.withAmbiguity(ball(trust, region -> beliefs[region]))
                : problem;
    }

    /** The scaled ball that this trust has learned. It must have a record of errors. Internal. */
    public Wasserstein learnedBall(Trust trust) {
        return ball(trust, region -> belief(region, trust));
    }

    /** @param beliefs gives the forecast to plan on, for each planned region */
    public Problem problem(IntFunction<Forecast> beliefs) {
        Need[] needs = new Need[planned.length];
        Arrays.setAll(needs, place -> need(planned[place], beliefs.apply(planned[place])));
        return problem(needs);
    }

    public Allocation plan(Trust trust) {
        return plan(problem(trust));
    }

    /** Solves one of this round's problems. */
    public Allocation plan(Problem problem) {
        return forAllRegions(planner.solver().allocate(problem));
    }

    /** A plan for one of this round's problems, with NaN for the regions that have no forecast. Internal. */
    public Allocation forAllRegions(Allocation plan) {
        return forAllRegions(plan, planned);
    }

    /** The plan of someone who knew the outcome: its loss is what the budget alone forces. */
    public Allocation foresight() {
        int[] known = Arrays.stream(planned)
                .filter(region -> !Double.isNaN(event.actual(region)))
                .toArray();
        List<Need> needs = new ArrayList<>(known.length);
        for (int region : known) {
            Terms terms = planner.regions().get(region);
            needs.add(Need.of(
                    new Terms(
                            terms.name(),
                            terms.unmetCost(),
                            terms.surplusCost(),
                            0,
                            Double.POSITIVE_INFINITY,
                            terms.atLeast(),
                            terms.atMost()),
                    event.actual(region)));
        }
        return forAllRegions(
                Solver.exact()
                        .allocate(
                                new Problem(needs, planner.budget(), 0, 1, planner.wholeUnits(), planner.inventory())),
                known);
    }

    /** What a plan lost over the regions whose outcome is known, with the cost of its moves. */
    public Outcome outcome(Allocation plan) {
        double loss = plan.movingCost();
        double unmet = 0;
        double surplus = 0;
        boolean scored = false;
        for (int region : planned) {
            double demand = event.actual(region);
            if (!Double.isNaN(demand)) {
                scored = true;
                loss += planner.regions().get(region).loss(plan.amount(region), demand);
                unmet += Math.max(0, demand - plan.amount(region));
                surplus += Math.max(0, plan.amount(region) - demand);
            }
        }
        return scored ? new Outcome(loss, unmet, surplus) : Outcome.UNKNOWN;
    }

    Need need(int region, Forecast belief) {
        return Need.drawn(planner.regions().get(region), belief, draws.get(region));
    }

    Problem problem(Need[] needs) {
        return new Problem(
                List.of(needs), planner.budget(), planner.ambiguity(), planner.wholeUnits(), planner.inventory());
    }

    /** What a plan with no radius and no limits would send. A few samples can leave it far from the belief's own quantile. */
    double sampleAtServiceLevel(int region, Forecast belief) {
        Draws drawn = draws.get(region);
        return belief.at(drawn.score((int) Math.ceil(serviceLevel(region) * drawn.size() - 1e-9) - 1));
    }

    /** τ, kept within the levels that the samples reach. */
    double serviceLevel(int region) {
        double edge = 0.5 / draws.get(region).size();
        return Math.max(edge, Math.min(1 - edge, planner.regions().get(region).serviceLevel()));
    }

    @Nullable
    Reading[] readings(Calibration calibration) {
        Readings last = read;
        if (last == null || !last.calibration().equals(calibration)) {
            last = new Readings(calibration, calibration.read(event));
            read = last;
        }
        return last.byRegion();
    }

    private Wasserstein ball(Trust trust, IntFunction<Forecast> beliefs) {
        ErrorRecord errors = Objects.requireNonNull(trust.errors(), "The trust has no record of errors");
        Double[] scales = new Double[planned.length];
        Arrays.setAll(scales, place -> errors.scale(planned[place], beliefs.apply(planned[place])));
        return Wasserstein.scaled(errors.radius(), List.of(scales));
    }

    /** Demand is taken to keep within the region's floor and cap. */
    private double chanceAbove(int region, Trust trust, double amount, double threshold) {
        Terms terms = planner.regions().get(region);
        if (amount >= terms.maxDemand() || amount < terms.minDemand()) {
            return amount < terms.minDemand() ? 1 : 0;
        }
        Forecast belief = belief(region, trust);
        ErrorRecord errors = trust.errors();
        return errors == null ? belief.chanceAbove(threshold) : errors.chanceAbove(region, belief, threshold);
    }

    private Beliefs beliefs(Calibration calibration) {
        Beliefs last = believed;
        if (last == null || !last.areOf(calibration)) {
            last = new Beliefs(calibration, readings(calibration));
            believed = last;
        }
        return last;
    }

    private Reading reading(Calibration calibration, int region) {
        return Objects.requireNonNull(readings(calibration)[region], "The region has no forecast");
    }

    private Allocation forAllRegions(Allocation plan, int[] regions) {
        if (regions.length == event.regions()) {
            return plan;
        }
        double[] amounts = new double[event.regions()];
        Arrays.fill(amounts, Double.NaN);
        for (int place = 0; place < regions.length; place++) {
            amounts[regions[place]] = plan.amount(place);
        }
        return new Allocation(amounts, plan.shadowPrice(), plan.moves());
    }
}
