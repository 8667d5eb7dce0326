package credence.trust;

import credence.forecast.Forecast;
import credence.trust.errors.ErrorRecord;
import credence.trust.errors.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link ErrorRecord} through a run, judging each outcome by what was believed at its own event. For one thread. Internal. */
public final class ErrorLearner {
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Planned(ErrorRecord record, @Nullable Forecast[] beliefs) {}

    private final Map<Integer, Planned> awaited = new HashMap<>();
    private ErrorRecord record;

    public ErrorLearner(int regions) {
        record = ErrorRecord.empty(regions);
    }

    /** The record for the event that is next. */
    public ErrorRecord record() {
        return record;
    }

    /** Call it for each event in order. */
    public void plan(int index, Round round, Trust trust) {
        @Nullable Forecast[] beliefs = new Forecast[round.event().regions()];
        for (int region : round.plannedRegions()) {
            beliefs[region] = round.belief(region, trust);
        }
        awaited.put(index, new Planned(record, beliefs));
        record = record.afterPlanning(beliefs);
    }

    /** @param observed a planned event, with its outcomes as they are known now */
    public void learn(int index, Round observed) {
        Planned planned = Objects.requireNonNull(awaited.remove(index));
        List<Observation> outcomes = new ArrayList<>();
        for (int region : observed.plannedRegions()) {
            Forecast belief = planned.beliefs()[region];
            if (belief != null && observed.event().isScored(region)) {
                outcomes.add(new Observation(
                        observed.planner().regions().get(region),
                        belief,
                        planned.record().scale(region, belief),
                        observed.sampleAtServiceLevel(region, belief),
                        observed.event().actual(region)));
            }
        }
        record = record.afterOutcomes(outcomes);
    }
}
