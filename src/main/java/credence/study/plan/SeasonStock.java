package credence.study.plan;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Where a season stands as an event begins. Internal.
 *
 * @param used what the season's earlier events were sent, or are about to be
 * @param elapsed how many of them there are
 * @param unrecorded those that do not say what was sent, with the regions where they say only part
 */
public record SeasonStock(Season season, double used, int elapsed, List<String> unrecorded) {
    public SeasonStock {
        unrecorded = List.copyOf(unrecorded);
    }

    /** Before the first event after the last outcome; empty without a season. */
    public static Optional<SeasonStock> today(Scenario scenario) {
        return before(
                scenario,
                Math.max(scenario.ledger().nextPlace(), scenario.ledger().seasonStart()),
                open -> 0);
    }

    /**
     * History with neither a budget nor a sent amount, ahead of the first event that has one, is from before the season.
     *
     * @param planned gives the total of an earlier open event's plan
     * @return empty without a season, or for an event before its start
     */
    static Optional<SeasonStock> before(Scenario scenario, int step, IntToDoubleFunction planned) {
        Season season = scenario.season();
        int first = scenario.ledger().seasonStart();
        if (season == null || step < first) {
            return Optional.empty();
        }
        int firstOpen = scenario.ledger().nextPlace();
        double used = 0;
        int elapsed = 0;
        List<String> unrecorded = new ArrayList<>();
        for (int place = first; place < Math.min(step, scenario.records().size()); place++) {
            EventRecord event = scenario.ledger().records().get(place);
            if (event.item().hasSent()) {
                used += event.totalSent();
                List<String> lacking = Arrays.stream(event.unsentRegions())
                        .mapToObj(region -> scenario.regions().get(region).name())
                        .toList();
                if (!lacking.isEmpty()) {
                    unrecorded.add(event.name() + " (" + Words.list(lacking) + ")");
                }
            } else if (place >= firstOpen) {
                used += planned.applyAsDouble(place);
            } else if (elapsed > 0 || event.item().supply() != null) {
                unrecorded.add(event.name());
            } else {
                continue;
            }
            elapsed++;
        }
        return Optional.of(new SeasonStock(season, used, elapsed, unrecorded));
    }

    public double left() {
        return Math.max(0, season.stock() - used);
    }

    /** How many events follow the one at hand. */
    int eventsAfter() {
        return Math.max(0, season.events() - elapsed - 1);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!unrecorded.isEmpty()) {
            warnings.add("What was sent is not recorded for " + Words.list(unrecorded)
                    + ", so less may be left than the plan assumes. Enter it under Sent.");
        }
        if (elapsed >= season.events()) {
            warnings.add("The season of " + Numbers.count(season.events(), "event")
                    + " is over, so nothing is held back. Lengthen it, or start a new one.");
        }
        return warnings;
    }
}
