package credence.study;

import credence.forecast.Event;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.World;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Reports;
import credence.trust.Beliefs;
import credence.trust.Trust;
import credence.trust.TrustRule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the calibrated rule learned in the last run. The rule learns nothing from costs, the budget or how plans are
 * solved, so a run that differs only in those need only solve again. Any thread may use it. Internal.
 */
public final class LearningCache {
    /**
     * @param path the trust before each learning event, and after the last
     * @param beliefs at each event; none where they would take too much memory
     */
    record Learned(List<Trust> path, List<Beliefs> beliefs) {}

    /** All that the events and the rule depend on. */
    private record Key(
            List<Event> records,
            List<Reports> reports,
            int events,
            World world,
            List<Double> demandFrom,
            List<Double> demandTo,
            List<Source> sources,
            TrustRule rule,
            int delay,
            int leadTime) {
        Key(Scenario scenario) {
            this(
                    scenario.records(),
                    scenario.ledger().records().stream()
                            .map(EventRecord::reports)
                            .toList(),
                    scenario.learningEvents(),
                    scenario.world(),
                    scenario.regions().stream().map(Region::demandFrom).toList(),
                    scenario.regions().stream().map(Region::demandTo).toList(),
                    scenario.sources(),
                    scenario.method().rule(),
                    scenario.settings().delay(),
                    scenario.supplies().leadTime());
        }
    }

    private record Entry(Key key, Learned learned) {}

    private volatile @Nullable Entry last;

    /** The other rules learn from the losses of plans. */
    static boolean canKeep(Scenario scenario) {
        return scenario.method().rule() == TrustRule.CALIBRATED;
    }

    /** Forgets what is of no use to this scenario, so that its run has the memory. */
    Optional<Learned> find(Scenario scenario) {
        Entry found = last;
        if (found != null && found.key().equals(new Key(scenario))) {
            return Optional.of(found.learned());
        }
        last = null;
        return Optional.empty();
    }

    void keep(Scenario scenario, Learned learned) {
        last = new Entry(new Key(scenario), learned);
    }
}
