package credence.scenario;

import credence.allocation.Ambiguity;
import credence.allocation.AmbiguityKind;
import credence.allocation.Wasserstein;
import credence.forecast.Fusion;
import credence.forecast.Sampling;
import credence.trust.TrustRule;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * How trust is learned and plans are made. {@link Input} describes each part.
 *
 * @param radius {@link Domain#LEARNED} where it is learned
 */
public record Method(
        TrustRule rule,
        Fusion fusion,
        Sampling sampling,
        int samples,
        AmbiguityKind ambiguity,
        double radius,
        int order,
        SolverChoice solver,
        boolean wholeUnits,
        int delay,
        double step,
        double perturbation) {
    public Method {
        Input.SAMPLES.check(samples);
        Input.RADIUS.check(radius);
        Input.ORDER.check(order);
        Input.DELAY.check(delay);
        Input.STEP.check(step);
        Input.PERTURBATION.check(perturbation);
        boolean learned = radius == Domain.LEARNED;
        if (learned && ambiguity != AmbiguityKind.WASSERSTEIN) {
            throw new BadInputException("The " + ambiguity.key() + " set has no learned radius. "
                    + (ambiguity.hasRadius() ? "Give the radius as a number" : "Leave the radius out")
                    + ", or use the wasserstein set.");
        }
        if (learned && solver == SolverChoice.LP) {
            throw new BadInputException("The lp solver covers order 1 only, and a learned radius has order 2."
                    + " Use the exact solver, or give the radius as a number.");
        }
        solver.checkSet(ambiguity);
    }

    /** A method under a Wasserstein ball. */
    public Method(
            TrustRule rule,
            Fusion fusion,
            Sampling sampling,
            int samples,
            double radius,
            int order,
            SolverChoice solver,
            boolean wholeUnits,
            int delay,
            double step,
            double perturbation) {
        this(
                rule,
                fusion,
                sampling,
                samples,
                AmbiguityKind.WASSERSTEIN,
                radius,
                order,
                solver,
                wholeUnits,
                delay,
                step,
                perturbation);
    }

    /** The method of a new plan or simulation. Older files and bare tables have the inputs' standard values instead. */
    public static Method recommended() {
        return of(Input::standard).learningRadius();
    }

    public static Method of(ToDoubleFunction<Input> values) {
        ToIntFunction<Input> whole = input -> (int) values.applyAsDouble(input);
        return new Method(
                TrustRule.values()[whole.applyAsInt(Input.RULE)],
                Fusion.values()[whole.applyAsInt(Input.FUSION)],
                Sampling.values()[whole.applyAsInt(Input.SAMPLING)],
                whole.applyAsInt(Input.SAMPLES),
                AmbiguityKind.values()[whole.applyAsInt(Input.AMBIGUITY)],
                values.applyAsDouble(Input.RADIUS),
                whole.applyAsInt(Input.ORDER),
                SolverChoice.values()[whole.applyAsInt(Input.SOLVER)],
                whole.applyAsInt(Input.WHOLE_UNITS) == 1,
                whole.applyAsInt(Input.DELAY),
                values.applyAsDouble(Input.STEP),
                values.applyAsDouble(Input.PERTURBATION));
    }

    public boolean learnsRadius() {
        return radius == Domain.LEARNED;
    }

    /** False for an input that its other settings leave with nothing to do. */
    public boolean uses(Input input) {
        return switch (input) {
            case RADIUS -> ambiguity.hasRadius();
            case ORDER -> ambiguity == AmbiguityKind.WASSERSTEIN && !learnsRadius();
            case STEP, PERTURBATION -> rule.hasStepSize();
            default -> true;
        };
    }

    /** The set that every plan guards against. A learned radius belongs to learned trust alone, and leaves none here. */
    public Ambiguity fixedAmbiguity() {
        return learnsRadius() ? Wasserstein.NONE : ambiguity.of(radius, order);
    }

    /** Whether a run keeps a record of its beliefs' errors, from which it then reads the risk. */
    public boolean recordsErrors() {
        return learnsRadius() || rule == TrustRule.CALIBRATED;
    }

    /** This method with a learned radius, and the set and the solver which that needs. */
    public Method learningRadius() {
        return with(Input.SOLVER, SolverChoice.EXACT.ordinal())
                .with(Input.AMBIGUITY, AmbiguityKind.WASSERSTEIN.ordinal())
                .with(Input.RADIUS, Domain.LEARNED);
    }

    /** Only a Wasserstein radius is learned, so another set takes its usual one in place of that. */
    Method with(Input input, double value) {
        boolean stopsLearning = learnsRadius() && input == Input.AMBIGUITY && value != ambiguity.ordinal();
        Method before = stopsLearning ? with(Input.RADIUS, AmbiguityKind.values()[(int) value].usualRadius()) : this;
        return of(input.setTo(value, before::get));
    }

    double get(Input input) {
        return switch (input) {
            case RULE -> rule.ordinal();
            case FUSION -> fusion.ordinal();
            case SAMPLING -> sampling.ordinal();
            case SAMPLES -> samples;
            case AMBIGUITY -> ambiguity.ordinal();
            case RADIUS -> radius;
            case ORDER -> order;
            case SOLVER -> solver.ordinal();
            case WHOLE_UNITS -> wholeUnits ? 1 : 0;
            case DELAY -> delay;
            case STEP -> step;
            case PERTURBATION -> perturbation;
            default -> throw input.misplaced();
        };
    }
}
