package credence.scenario;

import credence.forecast.Fusion;
import credence.forecast.Sampling;
import credence.trust.TrustRule;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** How trust is learned and plans are made. {@link Input} describes each part. */
public record Method(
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
    public Method {
        Input.SAMPLES.check(samples);
        Input.RADIUS.check(radius);
        Input.ORDER.check(order);
        Input.DELAY.check(delay);
        Input.STEP.check(step);
        Input.PERTURBATION.check(perturbation);
    }

    public static Method of(ToDoubleFunction<Input> values) {
        ToIntFunction<Input> whole = input -> (int) values.applyAsDouble(input);
        return new Method(
                TrustRule.values()[whole.applyAsInt(Input.RULE)],
                Fusion.values()[whole.applyAsInt(Input.FUSION)],
                Sampling.values()[whole.applyAsInt(Input.SAMPLING)],
                whole.applyAsInt(Input.SAMPLES),
                values.applyAsDouble(Input.RADIUS),
                whole.applyAsInt(Input.ORDER),
                SolverChoice.values()[whole.applyAsInt(Input.SOLVER)],
                whole.applyAsInt(Input.WHOLE_UNITS) == 1,
                whole.applyAsInt(Input.DELAY),
                values.applyAsDouble(Input.STEP),
                values.applyAsDouble(Input.PERTURBATION));
    }

    double get(Input input) {
        return switch (input) {
            case RULE -> rule.ordinal();
            case FUSION -> fusion.ordinal();
            case SAMPLING -> sampling.ordinal();
            case SAMPLES -> samples;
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
