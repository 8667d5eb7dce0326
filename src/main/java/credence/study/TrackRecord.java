package credence.study;

import credence.forecast.Event;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sources' accuracy over the learning events. The cheapest blend is no score for honesty, so this is shown beside it.
 *
 * @param overall by source
 * @param byRegion by region, then source
 */
public record TrackRecord(List<Accuracy> overall, List<List<Accuracy>> byRegion) {
    public TrackRecord {
        overall = List.copyOf(overall);
        byRegion = List.copyOf(byRegion);
    }

    /** Gathers a track record event by event. */
    static final class Keeper {
        private final List<Accuracy.Tally> overall;
        private final List<List<Accuracy.Tally>> byRegion;

        Keeper(int regions, int sources) {
            overall = tallies(sources);
            byRegion = Stream.generate(() -> tallies(sources)).limit(regions).toList();
        }

        void add(Event event) {
            for (int region = 0; region < event.regions(); region++) {
                for (int source = 0; source < event.sources() && !Double.isNaN(event.actual(region)); source++) {
                    Accuracy.Tally.add(
                            event.forecast(region, source),
                            event.actual(region),
                            overall.get(source),
                            byRegion.get(region).get(source));
                }
            }
        }

        TrackRecord total() {
            return new TrackRecord(
                    totals(overall), byRegion.stream().map(Keeper::totals).toList());
        }

        private static List<Accuracy.Tally> tallies(int sources) {
            return Stream.generate(Accuracy.Tally::new).limit(sources).toList();
        }

        private static List<Accuracy> totals(List<Accuracy.Tally> tallies) {
            return tallies.stream().map(Accuracy.Tally::total).toList();
        }
    }
}
