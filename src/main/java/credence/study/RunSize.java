package credence.study;

import credence.allocation.AmbiguityKind;
import credence.forecast.Sampling;
import credence.scenario.Limits;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.trust.Beliefs;

/** How much memory a run takes, and so whether it may start and how it can share out its work. */
final class RunSize {
    /** The share of the heap that may go to making a run faster. */
    private static final double SPARE = 0.1;

    /** Handing work to another thread costs about as much as planning a few forecasts. */
    private static final int FORECASTS_A_BATCH = 200;

    private final Scenario scenario;
    private final double kept;
    private final double working;

    /** @throws credence.scenario.BadInputException if the run is past a limit */
    RunSize(Scenario scenario) {
        this.scenario = scenario;
        long regions = scenario.regions().size();
        long sources = scenario.sources().size();
        long events = (long) scenario.learningEvents() + scenario.testEvents();
        Limits.check(scenario.learningEvents() * regions * sources, Limits.FORECASTS, "forecast");
        Limits.check(scenario.testEvents() * regions * sources, Limits.FORECASTS, "test forecast");
        Method method = scenario.method();
        double trustPath = scenario.learningEvents() * method.rule().bytesAnEvent((int) regions, (int) sources);
        double plansAndOutcomes = events * (32.0 * regions + 44 * (2 * sources + 4) + 4 * sources + 450);
        boolean listsSamples = method.ambiguity() != AmbiguityKind.WASSERSTEIN
                || method.order() == 2
                || method.learnsRadius()
                || scenario.regions().stream()
                        .anyMatch(region ->
                                Double.isFinite(region.maxDemand()) || region.surplusCost() > region.unmetCost());
        double samples = 8.0
                * regions
                * method.samples()
                * ((method.sampling() == Sampling.RANDOM ? 2 : 0) + (listsSamples ? 1 : 0));
        double errors = TrustPath.keepsErrors(scenario) ? scenario.learningEvents() * (24.0 * regions + 620) : 0;
        kept = trustPath + plansAndOutcomes + errors;
        working = samples + 200.0 * regions * sources;
        Limits.checkMemory(kept + working, "This run");
    }

    /** How many events go to a thread at once. */
    int batch() {
        boolean quick = scenario.method().solver() == SolverChoice.EXACT && !scenario.hasStock();
        int forecasts = scenario.regions().size() * scenario.sources().size();
        return quick ? Math.max(1, FORECASTS_A_BATCH / forecasts) : 1;
    }

    /** Whether there is memory for a batch on every core. */
    boolean fitsEveryCore() {
        return hasRoomFor(working * batch() * Parallel.WINDOW);
    }

    boolean fitsBeliefs() {
        return hasRoomFor((double) Beliefs.BYTES_A_REGION * scenario.regions().size() * scenario.learningEvents());
    }

    private boolean hasRoomFor(double bytes) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        return bytes <= SPARE * heap && kept <= heap / 2;
    }
}
