package credence.io.records;

import credence.forecast.Event;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What records hold and lack, for the user to check against what they expected.
 *
 * @param toCome the events with no outcome in any region
 * @param missingActuals the outcomes that the other events lack
 */
public record RecordsSummary(Records records, long forecasts, int toCome, long missingActuals) {
    public static RecordsSummary of(Records records) {
        long forecasts = 0;
        int toCome = 0;
        long missingActuals = 0;
        for (Event event : records.events()) {
            long unknown = Arrays.stream(event.actuals()).filter(Double::isNaN).count();
            toCome += unknown == event.regions() ? 1 : 0;
            missingActuals += unknown == event.regions() ? 0 : unknown;
            for (int region = 0; region < event.regions(); region++) {
                forecasts += Arrays.stream(event.forecasts(region))
                        .filter(Objects::nonNull)
                        .count();
            }
        }
        return new RecordsSummary(records, forecasts, toCome, missingActuals);
    }

    /** One line each for the events, the regions, the sources and the gaps, and for any depots and reports. */
    public List<String> lines() {
        List<Event> events = records.events();
        String span = events.get(0).name()
                + (events.size() > 1 ? " to " + events.get(events.size() - 1).name() : "");
        List<String> lines = new ArrayList<>(List.of(
                Numbers.count(events.size(), "event") + ": " + span
                        + (toCome > 0 ? ", of which " + Numbers.fixed(toCome, 0) + " with no outcome yet" : ""),
                Numbers.count(records.regions().size(), "region") + ": " + Words.list(records.regions()),
                Numbers.count(records.sources().size(), "source") + ": " + Words.list(records.sources()),
                Numbers.count(forecasts, "forecast") + ": " + gaps()));
        if (!records.depots().isEmpty()) {
            lines.add(2, Numbers.count(records.depots().size(), "depot") + ": " + Words.list(records.depots()));
        }
        long reports = records.ledger().records().stream()
                .flatMap(record -> record.reports().versions().stream())
                .mapToLong(version -> IntStream.range(0, records.regions().size())
                        .filter(region -> version.demand().in(region) >= 0)
                        .count())
                .sum();
        if (reports > 0) {
            lines.add(Numbers.count(reports, "dated report") + " of outcomes");
        }
        return List.copyOf(lines);
    }

    private String gaps() {
        long possible = (long) records.events().size()
                * records.regions().size()
                * records.sources().size();
        String missing = possible == forecasts
                ? "none missing"
                : Numbers.fixed((double) (possible - forecasts), 0) + " of " + Numbers.fixed((double) possible, 0)
                        + " missing (" + Numbers.percent(1 - (double) forecasts / possible) + ")";
        return missing
                + (missingActuals > 0
                        ? "; " + Numbers.count(missingActuals, "outcome") + " missing in earlier events"
                        : "");
    }
}
