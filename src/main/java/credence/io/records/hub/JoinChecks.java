package credence.io.records.hub;

import credence.forecast.Event;
import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.scenario.Numbers;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Warns where forecasts and observations do not seem to belong together. */
final class JoinChecks {
    private static final double SUSPECT_RATIO = 5;

    private JoinChecks() {}

    static void warn(Records records, Consumer<String> warnings) {
        checkObservations(records, warnings);
        warnOfGaps(records, warnings);
    }

    /** Observations of another target or unit would join without complaint, but not be of the forecasts' size. */
    private static void checkObservations(Records records, Consumer<String> warnings) {
        double[] ratios = records.events().stream()
                .flatMapToDouble(event -> IntStream.range(0, event.regions())
                        .filter(event::isScored)
                        .boxed()
                        .flatMapToDouble(region -> Arrays.stream(event.forecasts(region))
                                .filter(Objects::nonNull)
                                .mapToDouble(forecast ->
                                        event.actual(region) > 0 ? forecast.median() / event.actual(region) : 1)))
                .sorted()
                .toArray();
        if (ratios.length == 0) {
            Notices.of(warnings)
                    .add(ObservationFiles.askForFile(
                            "No observation in target-data matches these forecasts, so every actual is empty and nothing can be"
                                    + " learned. If they are in another file, name it."));
        } else if (ratios[ratios.length / 2] > SUSPECT_RATIO || ratios[ratios.length / 2] < 1 / SUSPECT_RATIO) {
            warnings.accept("The forecasts are typically " + Numbers.amount(ratios[ratios.length / 2])
                    + " times the observations. Check that both are of the same target and unit.");
        }
    }

    /** The last weeks are still to come, but a gap before them may be a location that is spelled in two ways. */
    private static void warnOfGaps(Records records, Consumer<String> warnings) {
        List<Event> events = records.events();
        int observed = events.size();
        while (observed > 0 && Arrays.stream(events.get(observed - 1).actuals()).allMatch(Double::isNaN)) {
            observed--;
        }
        Tally gaps = new Tally();
        for (Event event : events.subList(0, observed)) {
            IntStream.range(0, event.regions())
                    .filter(region -> event.hasForecast(region) && !event.isScored(region))
                    .forEach(region ->
                            gaps.add(() -> Cells.quote(records.regions().get(region)) + " on " + event.name()));
        }
        gaps.warn("No observation was found, so the actual is empty", "case", warnings);
    }
}
