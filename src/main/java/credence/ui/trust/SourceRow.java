package credence.ui.trust;

import credence.scenario.Numbers;
import credence.scenario.Setting;
import credence.study.Accuracy;
import credence.study.Result;
import credence.study.TrackRecord;
import credence.trust.Trust;
import credence.ui.model.Frame;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A source's trust beside its track record, in one region or over all.
 *
 * @param settled the range that its trust has kept to, in words; empty over all regions
 */
record SourceRow(String name, double trust, String settled, Accuracy accuracy) {
    /** @param region a position, or {@link Setting#ALL} */
    static List<SourceRow> of(Frame frame, int region) {
        Result result = frame.result();
        Trust trust = result.trustAfter(frame.shown());
        TrackRecord record = result.trackRecord();
        return IntStream.range(0, trust.sources())
                .mapToObj(source -> {
                    String name = frame.scenario().sources().get(source).name();
                    return region == Setting.ALL
                            ? new SourceRow(
                                    name,
                                    trust.mean(source),
                                    "",
                                    record.overall().get(source))
                            : new SourceRow(
                                    name,
                                    trust.in(region, source),
                                    settled(frame, region, source),
                                    record.byRegion().get(region).get(source));
                })
                .toList();
    }

    private static String settled(Frame frame, int region, int source) {
        return frame.result()
                .settled()
                .get(region)
                .filter(settled -> settled.from() <= frame.shown())
                .map(settled -> Numbers.fixed(settled.low().get(source), 2) + "–"
                        + Numbers.fixed(settled.high().get(source), 2))
                .orElse("not yet");
    }
}
