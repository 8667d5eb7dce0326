package credence.trust.calibrated;

import credence.forecast.Event;
import credence.forecast.Forecast;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Learns the calibrated rule's running sums from outcomes. Two blends learn side by side: a steady one with a long
 * memory that corrects no bias, and a quick one that does. One run needs one, on one thread. Internal.
 */
public final class Calibrator {
    private static final double STEADY_MEMORY = 0.98;
    private static final double QUICK_MEMORY = 0.85;
    private static final double EVENTS_TO_HALF_FRESH = 3;

    private final int regions;
    private final int sources;
    private final double[] initialTrust;
    private final DemandHistory demand;
    private final BiasCorrection bias;
    private final RelativeMiss steadyRecord;
    private final RelativeMiss quickRecord;
    private final BlendMix mix = new BlendMix();
    private final CarryOver carryOver;
    private final ErrorWidth width;
    private int events;

    /** @param initialTrust by region, then source; each region has some */
    public Calibrator(double[][] initialTrust) {
        this.regions = initialTrust.length;
        this.sources = initialTrust[0].length;
        this.initialTrust =
                Arrays.stream(initialTrust).flatMapToDouble(Arrays::stream).toArray();
        this.demand = new DemandHistory(regions);
        this.bias = new BiasCorrection(regions, sources, QUICK_MEMORY);
        this.steadyRecord = new RelativeMiss(regions, sources, STEADY_MEMORY);
        this.quickRecord = new RelativeMiss(regions, sources, QUICK_MEMORY);
        this.carryOver = new CarryOver(regions);
        this.width = new ErrorWidth(regions);
    }

    /** What has been learned so far. */
    public Calibration calibration() {
        double fresh = EVENTS_TO_HALF_FRESH / (events + EVENTS_TO_HALF_FRESH);
        double[] steady = steadyRecord.weights();
        double[] quick = quickRecord.weights();
        double prior = 1;
        for (int cell = 0; cell < initialTrust.length; cell++) {
            // Initial trust is mostly equal, and a power is slow.
            if (cell == 0 || initialTrust[cell] != initialTrust[cell - 1]) {
                prior = initialTrust[cell] > 0 ? Math.pow(initialTrust[cell], fresh) : 1;
            }
            steady[cell] *= prior;
            quick[cell] *= prior;
        }
        return new Calibration(
                new Calibration.History(initialTrust, fresh, demand.typical(), demand.latest()),
                new Calibration.Blends(
                        new Blend(sources, null, steady), new Blend(sources, bias.factors(), quick), mix.quickShare()),
                carryOver.prediction(),
                width.shape());
    }

    /**
     * Learns from an event in which at least one region is scored.
     *
     * @param used the calibration at the event's own time, which is an older one when outcomes come late
     * @param readings what it made of the event
     */
    public void learn(Event event, Calibration used, @Nullable Reading[] readings) {
        events++;
        bias.fade();
        steadyRecord.fade();
        quickRecord.fade();
        double steadyError = 0;
        double quickError = 0;
        double[] misses = new double[regions];
        double[] units = new double[regions];
        for (int region = 0; region < regions; region++) {
            Reading reading = readings[region];
            double outcome = event.actual(region);
            if (reading != null && !Double.isNaN(outcome)) {
                demand.add(region, outcome);
                judgeSources(event, region, reading);
                steadyError += Math.abs(reading.steady.median() - outcome);
                quickError += Math.abs(reading.quick.median() - outcome);
                misses[region] = outcome - reading.median;
                units[region] = reading.unit;
            }
        }
        mix.add(steadyError, quickError);
        if (Arrays.stream(units).anyMatch(unit -> unit > 0)) {
            Residuals residuals = Residuals.of(misses, units);
            carryOver.add(residuals, used.carryOver, width.limit(residuals));
            width.add(residuals, used.carryOver, used.width);
        }
    }

    private void judgeSources(Event event, int region, Reading reading) {
        double outcome = event.actual(region);
        double floor = DemandHistory.floor(demand.typical(region));
        steadyRecord.add(region, reading.steady.medians(), outcome);
        quickRecord.add(region, reading.quick.medians(), outcome);
        for (int source = 0; source < sources; source++) {
            Forecast forecast = event.forecast(region, source);
            if (forecast != null && !Double.isNaN(reading.quick.medians()[source])) {
                bias.add(region, source, forecast.median(), outcome, floor);
            }
        }
    }
}
