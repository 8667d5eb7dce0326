package credence.scenario;

import credence.allocation.AmbiguityKind;
import credence.forecast.Fusion;
import credence.forecast.Sampling;
import credence.trust.TrustRule;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * The one description of each input. The form, the overrides, the sweeps, the scenario file and validation all read it.
 */
public enum Input {
    BUDGET(
            Scope.SCENARIO,
            "budget",
            "Budget",
            "B",
            "{unit} an event",
            Domain.limit(),
            Double.POSITIVE_INFINITY,
            "How much can be handed out in one event, over all regions."),
    UNMET_COST(
            Scope.REGION,
            "unmetCost",
            "Cost per unit short",
            "cᵘ",
            "{currency} a unit",
            Domain.quantity(),
            5000,
            "What each unit of demand that is not met costs."),
    SURPLUS_COST(
            Scope.REGION,
            "surplusCost",
            "Cost per unit over",
            "cᵒ",
            "{currency} a unit",
            Domain.quantity(),
            1000,
            "What each unit that is sent and not needed costs."),
    DEMAND_FROM(
            Scope.REGION,
            "demand[0]",
            "Lowest demand",
            "",
            "{unit}",
            Domain.whole(0, Limits.MAGNITUDE),
            100,
            "The lowest demand that the simulation draws, before severity."),
    DEMAND_TO(
            Scope.REGION,
            "demand[1]",
            "Highest demand",
            "",
            "{unit}",
            Domain.whole(0, Limits.MAGNITUDE),
            200,
            "The highest demand that the simulation draws, before severity."),
    MIN_DEMAND(
            Scope.REGION,
            "minDemand",
            "Demand floor",
            "",
            "{unit}",
            Domain.quantity(),
            0,
            "Plans assume that demand is never below this. It does not make them send this much: Send at least does."),
    MAX_DEMAND(
            Scope.REGION,
            "maxDemand",
            "Demand cap",
            "",
            "{unit}",
            Domain.limit(),
            Double.POSITIVE_INFINITY,
            "Plans assume that demand is never above this. With a cap, a large radius moves the plan. To limit what is sent, use Send at most."),
    AT_LEAST(
            Scope.REGION,
            "atLeast",
            "Send at least",
            "",
            "{unit}",
            Domain.quantity(),
            0,
            "The region's minimum: every plan gives it this much or more, whatever the forecasts say."),
    AT_MOST(
            Scope.REGION,
            "atMost",
            "Send at most",
            "",
            "{unit}",
            Domain.limit(),
            Double.POSITIVE_INFINITY,
            "The region's maximum: no plan gives it more than this, whatever the forecasts say."),
    RELATIVE_ERROR(
            Scope.CELL,
            "relativeError",
            "Relative error",
            "r",
            "× demand",
            Domain.number(0, 100),
            1,
            "The source's forecast over the real demand: 1.1 is 10% high, and 0.7 is 30% low."),
    INITIAL_TRUST(
            Scope.CELL,
            "initialTrust",
            "Initial trust",
            "t⁰",
            "share",
            Domain.number(0, 1),
            0.5,
            "How far the source is believed before any outcome is seen. A region's trust sums to 1."),
    SPREAD(
            Scope.SOURCE,
            "spread",
            "Stated spread",
            "σ/μ",
            "× forecast",
            Domain.number(0, 10),
            0.02,
            "The uncertainty that the source admits to: its standard deviation as a share of its forecast."),
    NOISE(
            Scope.SOURCE,
            "noise",
            "Noise",
            "n",
            "× forecast",
            Domain.number(0, 3),
            0,
            "How much the source's error really varies between events: 0.1 is about 10%."),
    EVENTS(
            Scope.WORLD,
            "events",
            "Events to learn from",
            "M",
            "events",
            Domain.whole(1, Limits.EVENTS),
            50,
            "How many events trust is learned on. For records, the first so many."),
    TEST_EVENTS(
            Scope.WORLD,
            "testEvents",
            "Events to test on",
            "Q",
            "events",
            Domain.whole(0, Limits.EVENTS),
            100,
            "Fresh events on which the methods are compared, with trust frozen. With 0, the learning events are used."),
    SEVERITY(
            Scope.WORLD,
            "severity",
            "Severity swing",
            "v",
            "× demand",
            Domain.number(0, 3),
            0,
            "How much whole events vary in size: 0.5 scales all regions together by about 50% either way."),
    SEED(
            Scope.WORLD,
            "seed",
            "Random seed",
            "",
            "",
            Domain.whole(-Limits.MAGNITUDE, Limits.MAGNITUDE),
            1,
            "The same seed gives the same events and samples."),
    RULE(
            Scope.METHOD,
            "rule",
            "Trust rule",
            "",
            "",
            Domain.choice(TrustRule.values()),
            TrustRule.CALIBRATED.ordinal(),
            "calibrated corrects each source, holds back wild forecasts and learns the real risk; adaptive learns the cheapest blend and a safety margin; accuracy the most accurate blend; paper is Guo et al.'s Algorithm 1."),
    FUSION(
            Scope.METHOD,
            "fusion",
            "Fusion",
            "",
            "",
            Domain.choice(Fusion.values()),
            Fusion.QUANTILE.ordinal(),
            "quantile averages the sources' quantiles; independent, the paper's, assumes unrelated errors and is overconfident on real sources. The calibrated rule always averages quantiles."),
    AMBIGUITY(
            Scope.METHOD,
            "ambiguity",
            "Ambiguity set",
            "",
            "",
            Domain.choice(AmbiguityKind.values()),
            AmbiguityKind.WASSERSTEIN.ordinal(),
            "What plans guard against. wasserstein moves the samples; moment keeps only their mean and variance; kl and cvar weigh them otherwise; box allows any demand between the outermost."),
    RADIUS(
            Scope.METHOD,
            "radius",
            "Robustness radius",
            "ε",
            "{unit}",
            Domain.learnable(),
            AmbiguityKind.WASSERSTEIN.usualRadius(),
            "How far the true distribution may be from the belief. learned takes the radius that would have lost least so far. A number of order 1 seldom moves the plan without a demand cap."),
    ORDER(
            Scope.METHOD,
            "order",
            "Wasserstein order",
            "p",
            "",
            Domain.whole(1, 2),
            1,
            "1 is the paper's. With 2 the plan moves smoothly as the radius grows. A learned radius has order 2."),
    WHOLE_UNITS(
            Scope.METHOD,
            "wholeUnits",
            "Whole units",
            "",
            "",
            Domain.yesOrNo(),
            0,
            "Hand out whole units only, such as crews or engines."),
    SAMPLING(
            Scope.METHOD,
            "sampling",
            "Sampling",
            "",
            "",
            Domain.choice(Sampling.values()),
            Sampling.STRATIFIED.ordinal(),
            "stratified takes evenly spaced quantiles; random, the paper's, takes independent draws."),
    SAMPLES(
            Scope.METHOD,
            "samples",
            "Samples",
            "N",
            "a region",
            Domain.whole(1, Limits.SAMPLES),
            200,
            "How many demands are sampled from each fused forecast."),
    SOLVER(
            Scope.METHOD,
            "solver",
            "Solver",
            "",
            "",
            Domain.choice(SolverChoice.values()),
            SolverChoice.EXACT.ordinal(),
            "Both find the same optimum. exact takes microseconds; lp, the paper's Theorem 1, takes about a second for each plan."),
    DELAY(
            Scope.METHOD,
            "delay",
            "Outcome delay",
            "",
            "events",
            Domain.whole(0, Limits.EVENTS),
            0,
            "How many events later than usual an outcome can be learned from. Set it for forecasts made further ahead."),
    STEP(
            Scope.METHOD,
            "step",
            "Step size",
            "w",
            "per 1,000 lost",
            Domain.number(0, 1e6),
            0.001,
            "How far the paper's rule moves trust for each thousand of difference in loss."),
    PERTURBATION(
            Scope.METHOD,
            "perturbation",
            "Perturbation",
            "δ",
            "share",
            Domain.number(0, 1),
            0.05,
            "How far the paper's rule nudges a trust value to see which way the loss falls."),
    SEASON_EVENTS(
            Scope.SEASON,
            "events",
            "Events in the season",
            "T",
            "events",
            Domain.whole(1, 1000),
            20,
            "How many events the stock has to last."),
    STOCK(
            Scope.SEASON,
            "stock",
            "Stock for the season",
            "S",
            "{unit}",
            Domain.quantity(),
            0,
            "What there is for the whole season. What is handed out is used up."),
    CHANGE_EVENT(
            Scope.CHANGE,
            "event",
            "Change at event",
            "",
            "",
            Domain.whole(1, 3 * Limits.EVENTS),
            1,
            "The first event at which the source's relative error differs."),
    CHANGE_OVER(
            Scope.CHANGE,
            "over",
            "Change spread over",
            "",
            "events",
            Domain.whole(0, 3 * Limits.EVENTS),
            0,
            "How many more events the change takes to complete; 0 is at once.");

    /** What an input belongs to. A cell is one source in one region. */
    public enum Scope {
        SCENARIO,
        WORLD,
        METHOD,
        SEASON,
        REGION,
        SOURCE,
        CELL,
        CHANGE
    }

    private final Scope scope;
    private final String key;
    private final String label;
    private final String symbol;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // A record whose list is an unmodifiable copy.
    private final Domain domain;

    private final double standard;
    private final String help;

    Input(
            Scope scope,
            String key,
            String label,
            String symbol,
            String unit,
            Domain domain,
            double standard,
            String help) {
        this.scope = scope;
        this.key = key;
        this.label = label;
        this.symbol = symbol;
        this.unit = unit;
        this.domain = domain;
        this.standard = standard;
        this.help = help;
    }

    public static List<Input> of(Scope scope) {
        return Arrays.stream(values()).filter(input -> input.scope == scope).toList();
    }

    public Scope scope() {
        return scope;
    }

    /** Its key in a scenario file. */
    public String key() {
        return key;
    }

    /** Its name on the command line, such as {@code unmet-cost}. */
    public String optionName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    /** Its symbol in the mathematics, or nothing. */
    public String symbol() {
        return symbol;
    }

    public String unit(Labels labels) {
        return unit.replace("{unit}", labels.unit())
                .replace("{currency}", labels.currency())
                .strip();
    }

    public Domain domain() {
        return domain;
    }

    /** The value where none is given. */
    public double standard() {
        return standard;
    }

    public String help() {
        return help;
    }

    /** Whether the input describes the simulated world only, and so means nothing for records. */
    public boolean isSimulatedOnly() {
        return scope == Scope.SOURCE
                || scope == Scope.CHANGE
                || List.of(DEMAND_FROM, DEMAND_TO, RELATIVE_ERROR, TEST_EVENTS, SEVERITY)
                        .contains(this);
    }

    /** @throws BadInputException if the value is outside the domain */
    public double check(double value) {
        if (!domain.contains(value)) {
            throw refusal(Numbers.exact(value));
        }
        return value;
    }

    /** Reads and checks what a user typed in the window. */
    public double parse(String typed) {
        return parse(typed, Locale.getDefault(Locale.Category.FORMAT));
    }

    /** Reads and checks typed text; see {@link Numbers#parse} for the locale's part. */
    public double parse(String typed, Locale locale) {
        return check(domain.read(typed, locale)
                .orElseThrow(() -> refusal(typed.isBlank() ? "empty" : '"' + typed.strip() + '"')));
    }

    /** The error for a value, shown as given, that this input cannot take. */
    public BadInputException refusal(String shown) {
        return new BadInputException(label + " (" + key + ") is " + shown + ". Use " + domain.describe() + ".");
    }

    IllegalArgumentException misplaced() {
        return new IllegalArgumentException(this + " belongs to " + scope);
    }

    /** Values that are those of {@code others}, but for this input. */
    ToDoubleFunction<Input> setTo(double value, ToDoubleFunction<Input> others) {
        check(value);
        return input -> input == this ? value : others.applyAsDouble(input);
    }
}
