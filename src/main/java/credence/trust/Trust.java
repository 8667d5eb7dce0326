package credence.trust;

import credence.forecast.Forecast;
import credence.trust.calibrated.Calibration;
import credence.trust.errors.ErrorRecord;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far each source is believed in each region, and each region's safety margin in fused spreads. A region's trust is
 * finite, never negative, and sums to 1. Under the calibrated rule it also carries all else that was learned, so that
 * {@link Round#belief} needs nothing more. The radius and the risk are read from its {@link ErrorRecord}, if it has one. Immutable.
 */
public final class Trust {
    private final int sources;
    private final double[] weights;
    private final double[] margins;
    private final @Nullable Calibration calibration;
    private final @Nullable ErrorRecord errors;

    private Trust(
            int sources,
            double[] weights,
            double[] margins,
            @Nullable Calibration calibration,
            @Nullable ErrorRecord errors) {
        this.errors = errors;
        this.calibration = calibration;
        this.sources = sources;
        this.weights = weights;
        this.margins = margins;
    }

    /** Trust in proportion to {@code rows[region][source]}, equal where a row is all 0, with no margin. */
    public static Trust of(double[][] rows) {
        return of(rows, new double[rows.length]);
    }

    static Trust of(double[][] rows, double[] margins) {
        int sources = rows[0].length;
        double[] weights = new double[rows.length * sources];
        for (int region = 0; region < rows.length; region++) {
            double sum = 0;
            for (double weight : rows[region]) {
                if (!(weight >= 0 && Double.isFinite(weight))) {
                    throw new IllegalArgumentException("Trust must be finite and 0 or more, not " + weight);
                }
                sum += weight;
            }
            for (int source = 0; source < sources; source++) {
                weights[region * sources + source] = sum > 0 ? rows[region][source] / sum : 1.0 / sources;
            }
        }
        return new Trust(sources, weights, margins.clone(), null, null);
    }

    static Trust of(Calibration calibration, int regions) {
        Trust shares =
                of(IntStream.range(0, regions).mapToObj(calibration::trust).toArray(double[][]::new));
        return new Trust(shares.sources, shares.weights, shares.margins, calibration, null);
    }

    public static Trust equal(int regions, int sources) {
        return of(new double[regions][sources]);
    }

    public int regions() {
        return margins.length;
    }

    public int sources() {
        return sources;
    }

    public double in(int region, int source) {
        return weights[region * sources + source];
    }

    /** A source's trust, averaged over the regions. */
    public double mean(int source) {
        return IntStream.range(0, regions())
                        .mapToDouble(region -> in(region, source))
                        .sum()
                / regions();
    }

    /** Whether every source counts alike in a region. */
    boolean isEqualIn(int region) {
        for (int source = 0; source < sources; source++) {
            if (in(region, source) != 1.0 / sources) {
                return false;
            }
        }
        return true;
    }

    /** A copy of one region's trust. */
    public double[] row(int region) {
        return Arrays.copyOfRange(weights, region * sources, (region + 1) * sources);
    }

    /**
     * θ: the plan is made on the fused forecast moved up by this many of its spreads. Under the calibrated rule it is
     * measured, not learned: see {@link Round#measured}.
     */
    public double margin(int region) {
        return margins[region];
    }

    /** A region's trust among the sources present, rescaled to sum to 1; equal if it is all 0. */
    public double[] among(int region, @Nullable Forecast[] forecasts) {
        double[] row = row(region);
        double sum = 0;
        int present = 0;
        for (int source = 0; source < sources; source++) {
            if (forecasts[source] != null) {
                sum += row[source];
                present++;
            }
        }
        for (int source = 0; source < sources; source++) {
            row[source] = forecasts[source] == null ? 0 : sum > 0 ? row[source] / sum : 1.0 / present;
        }
        return row;
    }

    /** For events that do not follow the last outcome, such as test events: nothing is carried over from it. */
    public Trust frozen() {
        return calibration == null ? this : new Trust(sources, weights, margins, calibration.frozen(), errors);
    }

    /** The same trust, with what is known of its beliefs' errors. Internal. */
    public Trust withErrors(ErrorRecord record) {
        return new Trust(sources, weights, margins, calibration, record);
    }

    /** The radius that its record of errors calls for; 0 without one. Internal. */
    public double radius() {
        return errors == null ? 0 : errors.radius();
    }

    @Nullable
    ErrorRecord errors() {
        return errors;
    }

    @Nullable
    Calibration calibration() {
        return calibration;
    }

    double[][] rows() {
        return IntStream.range(0, regions()).mapToObj(this::row).toArray(double[][]::new);
    }

    double[] margins() {
        return margins.clone();
    }

    Trust withMargins(double[] newMargins) {
        return new Trust(sources, weights, newMargins.clone(), calibration, errors);
    }
}
