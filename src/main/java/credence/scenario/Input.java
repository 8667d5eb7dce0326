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
    BUDGET(Scope.SCENARIO, "budget", "Budget", "B", "{unit} an event", Domain.limit(), Double.POSITIVE_INFINITY),
    UNMET_COST(Scope.REGION, "unmetCost", "Cost per unit short", "cᵘ", "{currency} a unit", Domain.quantity(), 5000),
    SURPLUS_COST(Scope.REGION, "surplusCost", "Cost per unit over", "cᵒ", "{currency} a unit", Domain.quantity(), 1000),
    DEMAND_FROM(Scope.REGION, "demand[0]", "Lowest demand", "", "{unit}", Domain.whole(0, Limits.MAGNITUDE), 100),
    DEMAND_TO(Scope.REGION, "demand[1]", "Highest demand", "", "{unit}", Domain.whole(0, Limits.MAGNITUDE), 200),
    MIN_DEMAND(Scope.REGION, "minDemand", "Demand floor", "", "{unit}", Domain.quantity(), 0),
    MAX_DEMAND(Scope.REGION, "maxDemand", "Demand cap", "", "{unit}", Domain.limit(), Double.POSITIVE_INFINITY),
    AT_LEAST(Scope.REGION, "atLeast", "Send at least", "", "{unit}", Domain.quantity(), 0),
    AT_MOST(Scope.REGION, "atMost", "Send at most", "", "{unit}", Domain.limit(), Double.POSITIVE_INFINITY),
    RELATIVE_ERROR(Scope.CELL, "relativeError", "Relative error", "r", "× demand", Domain.number(0, 100), 1),
    INITIAL_TRUST(Scope.CELL, "initialTrust", "Initial trust", "t⁰", "share", Domain.number(0, 1), 0.5),
    SPREAD(Scope.SOURCE, "spread", "Stated spread", "σ/μ", "× forecast", Domain.number(0, 10), 0.02),
    NOISE(Scope.SOURCE, "noise", "Noise", "n", "× forecast", Domain.number(0, 3), 0),
    EVENTS(Scope.WORLD, "events", "Events to learn from", "M", "events", Domain.whole(1, Limits.EVENTS), 50),
    TEST_EVENTS(Scope.WORLD, "testEvents", "Events to test on", "Q", "events", Domain.whole(0, Limits.EVENTS), 100),
    SEVERITY(Scope.WORLD, "severity", "Severity swing", "v", "× demand", Domain.number(0, 3), 0),
    SEED(Scope.WORLD, "seed", "Random seed", "", "", Domain.whole(-Limits.MAGNITUDE, Limits.MAGNITUDE), 1),
    RULE(Scope.METHOD, "rule", "Trust rule", "", "", Domain.choice(TrustRule.values()), TrustRule.CALIBRATED.ordinal()),
    FUSION(Scope.METHOD, "fusion", "Fusion", "", "", Domain.choice(Fusion.values()), Fusion.QUANTILE.ordinal()),
    AMBIGUITY(
            Scope.METHOD,
            "ambiguity",
            "Ambiguity set",
            "",
            "",
            Domain.choice(AmbiguityKind.values()),
            AmbiguityKind.WASSERSTEIN.ordinal()),
    RADIUS(
            Scope.METHOD,
            "radius",
            "Robustness radius",
            "ε",
            "{unit}",
            Domain.learnable(),
            AmbiguityKind.WASSERSTEIN.usualRadius()),
    ORDER(Scope.METHOD, "order", "Wasserstein order", "p", "", Domain.whole(1, 2), 1),
    WHOLE_UNITS(Scope.METHOD, "wholeUnits", "Whole units", "", "", Domain.yesOrNo(), 0),
    SAMPLING(
            Scope.METHOD,
            "sampling",
            "Sampling",
            "",
            "",
            Domain.choice(Sampling.values()),
            Sampling.STRATIFIED.ordinal()),
    SAMPLES(Scope.METHOD, "samples", "Samples", "N", "a region", Domain.whole(1, Limits.SAMPLES), 200),
    SOLVER(
            Scope.METHOD,
            "solver",
            "Solver",
            "",
            "",
            Domain.choice(SolverChoice.values()),
            SolverChoice.EXACT.ordinal()),
    DELAY(Scope.METHOD, "delay", "Outcome delay", "", "events", Domain.whole(0, Limits.EVENTS), 0),
    STEP(Scope.METHOD, "step", "Step size", "w", "per 1,000 lost", Domain.number(0, 1e6), 0.001),
    PERTURBATION(Scope.METHOD, "perturbation", "Perturbation", "δ", "share", Domain.number(0, 1), 0.05),
    SEASON_EVENTS(Scope.SEASON, "events", "Events in the season", "T", "events", Domain.whole(1, 1000), 20),
    STOCK(Scope.SEASON, "stock", "Stock for the season", "S", "{unit}", Domain.quantity(), 0),
    STOCK_SCALE(Scope.WHAT_IF, "stockScale", "Stock on hand", "", "× today's", Domain.number(0, 100), 1),
    MOVING_SCALE(Scope.WHAT_IF, "movingScale", "Cost of moving", "", "× today's", Domain.number(0, 100), 1),
    CHANGE_EVENT(Scope.CHANGE, "event", "Change at event", "", "", Domain.whole(1, 3 * Limits.EVENTS), 1),
    CHANGE_OVER(Scope.CHANGE, "over", "Change spread over", "", "events", Domain.whole(0, 3 * Limits.EVENTS), 0);

    /** What an input belongs to. A cell is one source in one region. */
    public enum Scope {
        SCENARIO,
        WORLD,
        METHOD,
        SEASON,
        REGION,
        SOURCE,
        CELL,
        CHANGE,
        /** A factor that only a sweep or the tornado applies. It is not saved, and always reads as 1. */
        WHAT_IF
    }

    private final Scope scope;
    private final String key;
    private final String label;
    private final String symbol;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // A record whose list is an unmodifiable copy.
    private final Domain domain;

    private final double standard;

    Input(Scope scope, String key, String label, String symbol, String unit, Domain domain, double standard) {
        this.scope = scope;
        this.key = key;
        this.label = label;
        this.symbol = symbol;
        this.unit = unit;
        this.domain = domain;
        this.standard = standard;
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
        return InputHelp.of(this);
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
