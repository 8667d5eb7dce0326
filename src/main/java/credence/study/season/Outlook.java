package credence.study.season;

import credence.allocation.Savings;
import credence.forecast.Chance;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Timeline;
import credence.study.Progress;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The events that a season may bring: simulated ones that follow the learning events, or past records drawn at random.
 * Those that the stock is valued on are drawn apart from those that the policies are judged on. Any thread may call it.
 */
final class Outlook {
    /** The second address of the seed streams; 0 is that of a run's repeats. */
    private static final int JUDGED = 1;

    private static final int VALUED = 2;

    /** Errors of sampling average out over the positions, so a long season needs fewer samples at each. */
    private static final int SAMPLES_A_SEASON = 8000;

    private static final int FEWEST_SAMPLES = 40;
    private static final int MOST_SAMPLES = 400;

    /** Records are kept ready while they have no more demand samples than this in all. */
    private static final long MOST_KEPT = 4_000_000;

    private final Scenario scenario;
    private final Trust trust;
    private final double stock;
    private final Timeline timeline;
    private final int[] past;
    private final int samples;
    private final Map<Integer, SeasonEvent> kept = new ConcurrentHashMap<>();

    Outlook(Scenario scenario, Trust trust, Season season) {
        this.scenario = scenario;
        this.trust = trust.frozen();
        this.stock = season.stock();
        this.timeline = new Timeline(scenario.atOneBudget());
        // Only forecasts value the stock, so before the first outcome the events that have one will do.
        this.past = past(scenario).length > 0
                ? past(scenario)
                : IntStream.range(0, scenario.records().size())
                        .filter(index -> scenario.records().get(index).hasForecast())
                        .toArray();
        this.samples = past.length > 0 && past.length <= MOST_SAMPLES
                ? past.length
                : Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLES_A_SEASON / season.events()));
    }

    /** The positions of the records that have an outcome. */
    static int[] past(Scenario scenario) {
        return IntStream.range(0, scenario.records().size())
                .filter(index -> IntStream.range(0, scenario.regions().size())
                        .anyMatch(scenario.records().get(index)::isScored))
                .toArray();
    }

    /** How many events stand for all that may come at one position. */
    int samples() {
        return samples;
    }

    /** One of those events. Few records are each taken once, which makes the expectation exact. */
    Savings sample(int position, int sample) {
        return (samples == past.length ? recorded(past[sample]) : drawn(VALUED, sample, position)).savings();
    }

    /** The most that any of the samples at a position would spend. */
    double largestAsk(int position, Progress progress) {
        return IntStream.range(0, samples)
                .mapToDouble(sample -> {
                    progress.checkCancelled();
                    return scenario.isRecorded()
                            ? sample(position, sample).most()
                            : simulated(VALUED, sample, position).plan(trust).total();
                })
                .max()
                .orElseThrow();
    }

    /** The event at a position of one of the seasons that the policies are judged on. */
    SeasonEvent event(int season, int position) {
        return drawn(JUDGED, season, position);
    }

    private SeasonEvent drawn(int purpose, int season, int position) {
        return scenario.isRecorded()
                ? recorded(past[
                        Chance.RESAMPLE.stream(seed(purpose, season), position, 0)
                                .nextInt(past.length)])
                : SeasonEvent.of(simulated(purpose, season, position), trust, stock);
    }

    private Round simulated(int purpose, int season, int position) {
        int index = scenario.learningEvents() + position;
        return timeline.round(timeline.simulate(index, seed(purpose, season)), index);
    }

    private SeasonEvent recorded(int index) {
        return (long) past.length
                                * scenario.regions().size()
                                * scenario.method().samples()
                        <= MOST_KEPT
                ? kept.computeIfAbsent(index, key -> SeasonEvent.of(timeline.round(key), trust, stock))
                : SeasonEvent.of(timeline.round(index), trust, stock);
    }

    private long seed(int purpose, int season) {
        return Chance.REPEAT.stream(scenario.world().seed(), season, purpose).nextLong();
    }
}
