package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.forecast.Forecast;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.trust.Outcome;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Plans one round by every approach, on the same draws, and scores the plans. Any thread may use it. */
final class MethodComparison {
    private final List<Approach> approaches;
    private final Trust equal;
    private final boolean exact;

    MethodComparison(Scenario scenario) {
        this.approaches = Approach.all(scenario);
        this.exact = scenario.method().solver() == SolverChoice.EXACT;
        this.equal = Trust.equal(scenario.regions().size(), scenario.sources().size());
    }

    List<Approach> approaches() {
        return approaches;
    }

    Step score(Round round, Trust learned, Trust marginOnly) {
        Allocation plan = round.plan(learned);
        Forecast[] blends = new Forecast[round.event().regions()];
        for (int region : round.plannedRegions()) {
            blends[region] = round.fused(region, equal);
        }
        List<Outcome> outcomes = new ArrayList<>(approaches.size());
        Problem equalTrust = round.problem(region -> blends[region]);
        // The LP may pick another of several best plans, so only the exact solver's stands in for the one at radius 0.
        boolean sameWithoutRadius = exact && equalTrust.ignoresRadius();
        Outcome[] robust = new Outcome[equal.sources()];
        IntFunction<Outcome> robustOn = source -> {
            if (robust[source] == null) {
                robust[source] = round.outcome(round.plan(believing(source, round, blends)));
            }
            return robust[source];
        };
        for (Approach approach : approaches) {
            int source = approach.source();
            outcomes.add(
                    switch (approach.kind()) {
                        case LEARNED -> round.outcome(plan);
                        case EQUAL -> round.outcome(round.plan(equalTrust));
                        case MARGIN_ONLY -> round.outcome(round.plan(marginOnly));
                        case SOURCE_DRO -> robustOn.apply(source);
                        case SOURCE_SP ->
                            sameWithoutRadius
                                    ? robustOn.apply(source)
                                    : round.outcome(round.plan(
                                            believing(source, round, blends).withRadius(0)));
                        case FORESIGHT -> round.outcome(round.foresight());
                        case AS_SENT -> round.outcomeAsSent();
                    });
        }
        return new Step(
                round.event().name(),
                round.measured(learned),
                plan,
                new Demands(round.event()),
                outcomes,
                new Diagnostics(round, learned, plan));
    }

    /** Where the source is missing, it falls back on equal trust in the others. */
    private static Problem believing(int source, Round round, Forecast[] blends) {
        return round.problem(region -> {
            Forecast own = round.event().forecast(region, source);
            return own == null ? blends[region] : round.planner().fusion().alone(own);
        });
    }
}
