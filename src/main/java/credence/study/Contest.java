package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Scenario;
import credence.trust.Outcome;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Plans one round by every approach, on the same draws, and scores the plans. */
final class Contest {
    private final List<Approach> approaches;
    private final Trust equal;

    Contest(Scenario scenario) {
        this.approaches = Approach.all(scenario);
        this.equal = Trust.equal(scenario.regions().size(), scenario.sources().size());
    }

    List<Approach> approaches() {
        return approaches;
    }

    Step play(Round round, Trust learned, Trust marginOnly) {
        Allocation plan = round.plan(learned);
        Forecast[] blends = new Forecast[round.event().regions()];
        for (int region : round.plannedRegions()) {
            blends[region] = round.fused(region, equal);
        }
        List<Outcome> outcomes = new ArrayList<>(approaches.size());
        for (Approach approach : approaches) {
            outcomes.add(round.outcome(
                    switch (approach.kind()) {
                        case LEARNED -> plan;
                        case EQUAL -> round.plan(round.problem(region -> blends[region]));
                        case MARGIN_ONLY -> round.plan(marginOnly);
                        case SOURCE_DRO -> round.plan(believing(approach.source(), round, blends));
                        case SOURCE_SP ->
                            round.plan(
                                    believing(approach.source(), round, blends).withRadius(0));
                        case FORESIGHT -> round.foresight();
                        case AS_SENT -> sent(round.event());
                    }));
        }
        return new Step(
                round.event().name(),
                round.measured(learned),
                plan,
                new Demands(round.event()),
                outcomes,
                new Diagnostics(round, learned, plan));
    }

    private static Allocation sent(Event event) {
        return new Allocation(
                IntStream.range(0, event.regions()).mapToDouble(event::sent).toArray(), 0);
    }

    /** Where the source is missing, it falls back on equal trust in the others. */
    private static Problem believing(int source, Round round, Forecast[] blends) {
        return round.problem(region -> {
            Forecast own = round.event().forecast(region, source);
            return own == null ? blends[region] : round.planner().fusion().alone(own);
        });
    }
}
