package credence.scenario;

import credence.forecast.Event;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario holds for planning one event after another, beside its records.
 *
 * @param isPlan whether it holds only what really happened, even while that is nothing; otherwise it is a simulation
 * @param trial forecasts typed into a simulation, which are planned on simulated trust and teach nothing
 * @param oneBudget whether the scenario's budget replaces each event's own in a replay. The events keep theirs
 * @param seasonAfter the last recorded event that is not part of the season; empty where they all are
 */
public record Planning(boolean isPlan, @Nullable Event trial, boolean oneBudget, String seasonAfter) {
    public static final Planning SIMULATION = new Planning(false, null, false, "");
    public static final Planning PLAN = new Planning(true, null, false, "");

    public Planning {
        if (isPlan && trial != null) {
            throw new BadInputException(
                    "A plan has \"records\" and a simulation may have a \"trial\", but nothing has both. Remove one.");
        }
    }

    public Planning withTrial(@Nullable Event newTrial) {
        return new Planning(isPlan, newTrial, oneBudget, seasonAfter);
    }

    public Planning withOneBudget(boolean chosen) {
        return new Planning(isPlan, trial, chosen, seasonAfter);
    }

    public Planning withSeasonAfter(String event) {
        return new Planning(isPlan, trial, oneBudget, event);
    }
}
