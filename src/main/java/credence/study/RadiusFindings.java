package credence.study;

import credence.allocation.Ambiguity;
import credence.allocation.AmbiguityKind;
import credence.allocation.Wasserstein;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import java.util.Optional;

/** What the ambiguity set does to a run, in sentences. Internal. */
public final class RadiusFindings {
    /** Plans run short far more often than stated when both this ratio and this gap are passed. */
    private static final double FAR_RATIO = 1.5;

    private static final double FAR_GAP = 0.05;

    private RadiusFindings() {}

    /** Whether the method's plans can differ from those made on the samples alone. */
    public static boolean movesPlans(Scenario scenario) {
        Method method = scenario.method();
        return !method.ambiguity().hasRadius()
                || (method.radius() > 0 && whyInert(scenario).isEmpty());
    }

    /** Says so where a radius above 0 cannot move the plan, because that looks like a fault. */
    static Optional<String> whyInert(Scenario scenario) {
        if (!(scenario.method().fixedAmbiguity() instanceof Wasserstein ball
                && ball.order() == 1
                && ball.radius() > 0)) {
            return Optional.empty();
        }
        double uncapped = scenario.regions().stream()
                .filter(region -> Double.isInfinite(region.maxDemand()))
                .mapToDouble(Region::unmetCost)
                .max()
                .orElse(0);
        return scenario.regions().stream()
                        .allMatch(region -> Math.max(region.unmetCost(), region.surplusCost()) <= uncapped)
                ? Optional.of(
                        "With order 1 and no demand cap, the radius adds "
                                + scenario.labels().money(ball.radius() * uncapped)
                                + " to the worst-case cost and does not move the plan, so DRO and SP agree. Order 2 or a learned radius moves it.")
                : Optional.empty();
    }

    /** Says so where plans ran short far more often than they stated, and a learned radius has not been tried. */
    public static Optional<String> offer(Result result) {
        if (result.scenario().method().learnsRadius() || !result.isComplete()) {
            return Optional.empty();
        }
        Reliability.Risk risk = result.reliability().overall();
        return risk.isOff() && risk.observed() > Math.max(FAR_RATIO * risk.stated(), risk.stated() + FAR_GAP)
                ? Optional.of("Plans ran short " + Numbers.percent(risk.observed())
                        + " of the time, though they put that risk at " + Numbers.percent(risk.stated()) + ".")
                : Optional.empty();
    }

    /** What robustness saved or cost against the same trust on the samples alone; empty where it moves no plan. */
    public static String worth(Result result) {
        Method method = result.scenario().method();
        String subject = method.learnsRadius()
                ? "The learned radius, now " + Numbers.exact(result.learned().radius()) + ","
                : "Planning " + within(method.fixedAmbiguity());
        return result.best(Approach.Kind.NO_RADIUS)
                .filter(plain -> plain.loss().count() > 0)
                .map(plain -> subject + " " + effect(plain, result.scenario().labels()) + ".")
                .orElse("");
    }

    /** Such as "Worst-case cost $1.2M, within a learned radius of 0.15." */
    public static String worstCase(Briefing briefing, Scenario scenario) {
        Ambiguity set = briefing.problem().ambiguity();
        return "Worst-case cost " + scenario.labels().money(briefing.objective()) + ", "
                + (!scenario.method().learnsRadius()
                        ? within(set)
                        : set.radius() > 0
                                ? "within a learned radius of " + Numbers.exact(set.radius())
                                : "which is the expected cost while the learned radius is 0")
                + ".";
    }

    private static String within(Ambiguity set) {
        String radius = "a radius of " + Numbers.exact(set.radius());
        return set.kind() == AmbiguityKind.WASSERSTEIN
                ? set.radius() > 0 ? "within " + radius : "which is the expected cost at " + radius
                : "over the " + set.kind().key() + " set" + (set.kind().hasRadius() ? " with " + radius : "");
    }

    private static String effect(Standing plain, Labels labels) {
        double saving = plain.difference().mean();
        if (plain.isSame()) {
            return "leaves the loss as it is";
        }
        return (saving > 0 ? "saves " : "costs ") + labels.money(Math.abs(saving)) + " an event"
                + (plain.differsClearly() ? "" : ", which is within chance");
    }
}
