package credence.trust.calibrated;

import credence.forecast.Event;
import credence.forecast.Forecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the calibrated rule has learned by one event, which turns that event's forecasts into beliefs. Immutable. Internal. */
public final class Calibration {
    /** The two blends, and the quick one's part in their mix. */
    record Blends(Blend steady, Blend quick, double quickShare) {
        boolean quickLeads() {
            return quickShare > 0.5;
        }

        double mix(double ofSteady, double ofQuick) {
            return (1 - quickShare) * ofSteady + quickShare * ofQuick;
        }

        double[] mix(Blend.Fused ofSteady, Blend.Fused ofQuick) {
            double[] mixed = new double[CommonLevels.COUNT];
            for (int level = 0; level < mixed.length; level++) {
                mixed[level] = mix(ofSteady.values()[level], ofQuick.values()[level]);
            }
            return mixed;
        }
    }

    /**
     * @param fresh 3 / (m + 3) after m events with an outcome
     * @param typical each region's mean outcome
     * @param latest each region's last outcome, or NaN
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record History(double[] initialTrust, double fresh, double[] typical, double[] latest) {}

    final CarryOver.Prediction carryOver;
    final ErrorWidth.Shape width;

    private final History history;
    private final Blends blends;
    private final int sources;

    Calibration(History history, Blends blends, CarryOver.Prediction carryOver, ErrorWidth.Shape width) {
        this.history = history;
        this.blends = blends;
        this.carryOver = carryOver;
        this.width = width;
        this.sources = history.initialTrust().length / history.typical().length;
    }

    /** For events that do not follow the last outcome, which is then neither carried over nor a third vote. */
    public Calibration frozen() {
        double[] unknown = new double[history.latest().length];
        Arrays.fill(unknown, Double.NaN);
        return new Calibration(
                new History(history.initialTrust(), history.fresh(), history.typical(), unknown),
                blends,
                CarryOver.Prediction.none(unknown.length),
                width);
    }

    /** The two blends' trust in a region, mixed, as if every source were present. It sums to 1. */
    public double[] trust(int region) {
        double steady = 0;
        double quick = 0;
        for (int source = 0; source < sources; source++) {
            if (isTrusted(region, source)) {
                steady += blends.steady().weight(region, source);
                quick += blends.quick().weight(region, source);
            }
        }
        double[] trust = new double[sources];
        for (int source = 0; source < sources; source++) {
            if (isTrusted(region, source)) {
                trust[source] = blends.mix(
                        blends.steady().weight(region, source) / steady,
                        blends.quick().weight(region, source) / quick);
            }
        }
        return trust;
    }

    /** By region; null for one with no forecast. */
    public @Nullable Reading[] read(Event event) {
        return read(event, 0, event.regions());
    }

    /** The same for a range of regions, each of which is read on its own. */
    public @Nullable Reading[] read(Event event, int from, int to) {
        PresentForecasts present = new PresentForecasts(sources);
        @Nullable Reading[] readings = new Reading[to - from];
        for (int region = from; region < to; region++) {
            present.fill(event, region, history.initialTrust());
            readings[region - from] = present.size == 0 ? null : read(present);
        }
        return readings;
    }

    /** A reading's average of the forecasts, before the carry-over and the learned width. */
    public Forecast fused(Reading reading) {
        return CommonLevels.forecast(blends.mix(reading.steady, reading.quick));
    }

    /** How each source that is heard was used in a region that has a forecast. */
    public List<SourceUse> uses(Event event, int region) {
        PresentForecasts present = new PresentForecasts(sources);
        present.fill(event, region, history.initialTrust());
        boolean quickLeads = blends.quickLeads();
        Blend leader = quickLeads ? blends.quick() : blends.steady();
        Blend.Fused second = fuse(quickLeads ? blends.steady() : blends.quick(), present);
        double[][] inSecond = Arrays.stream(present.used).map(double[]::clone).toArray(double[][]::new);
        Blend.Fused first = fuse(leader, present);
        List<SourceUse> uses = new ArrayList<>();
        for (int place = 0; place < present.size; place++) {
            int source = present.source[place];
            double ofSteady = (quickLeads ? second : first).shares()[source];
            double ofQuick = (quickLeads ? first : second).shares()[source];
            double share = blends.mix(ofSteady, ofQuick);
            double factor = blends.quick().factor(region, source);
            double[] corrected = present.stated[place].clone();
            Arrays.setAll(corrected, level -> leader.factor(region, source) * corrected[level]);
            double[] used = inSecond[place];
            double[] inFirst = present.used[place];
            double secondPart = Ratio.of(quickLeads ? blends.mix(ofSteady, 0) : blends.mix(0, ofQuick), share);
            Arrays.setAll(used, level -> secondPart * used[level] + (1 - secondPart) * inFirst[level]);
            uses.add(new SourceUse(
                    source,
                    1 / factor - 1,
                    Ratio.of(blends.mix(ofSteady, ofQuick * factor), share, blends.mix(1, factor)),
                    CommonLevels.forecast(used),
                    CommonLevels.forecast(corrected),
                    CommonLevels.forecast(inFirst),
                    first.shares()[source] == 0,
                    share,
                    first.centre()));
        }
        return uses;
    }

    private Reading read(PresentForecasts present) {
        int region = present.region;
        Blend.Fused steady = fuse(blends.steady(), present);
        Blend.Fused quick = fuse(blends.quick(), present);
        double[] values = blends.mix(steady, quick);
        double median = values[CommonLevels.MEDIAN];
        double spread = CommonLevels.spread(values);
        double unit = unit(present.statesSpread, median, spread, history.typical()[region]);
        // While there is little history, the sources' disagreement is the best guide to their errors.
        double doubt = history.fresh() * history.fresh() * blends.mix(steady.disagreement(), quick.disagreement());
        double widening = Math.sqrt(spread * spread + doubt * doubt) - spread;
        double centre = median + carryOver.residual(region) * unit;
        for (int level = 0; level < values.length; level++) {
            double score = CommonLevels.score(level);
            values[level] = centre + width.offset(region, score, values[level] - median + widening * score, unit);
        }
        return new Reading(
                steady,
                quick,
                median,
                unit,
                CommonLevels.forecast(values),
                (blends.quickLeads() ? quick : steady).clipped());
    }

    private Blend.Fused fuse(Blend blend, PresentForecasts present) {
        return blend.fuse(
                present, history.latest()[present.region], DemandHistory.floor(history.typical()[present.region]));
    }

    /** Where nobody gave a spread, errors are taken to grow with the forecast, but less than in proportion. */
    private static double unit(boolean statesSpread, double median, double spread, double typical) {
        double size =
                statesSpread || typical == 0 ? spread : 0.1 * typical * Math.pow(Math.max(0, median) / typical, 0.7);
        double floor = DemandHistory.floor(typical);
        return Math.sqrt(size * size + floor * floor);
    }

    private boolean isTrusted(int region, int source) {
        return history.initialTrust()[region * sources + source] > 0;
    }
}
