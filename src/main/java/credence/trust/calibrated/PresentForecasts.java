package credence.trust.calibrated;

import credence.forecast.Event;
import credence.forecast.Forecast;

/** The sources that are heard for one region, with their forecasts at the common levels. It is refilled region by region. */
final class PresentForecasts {
    /** The first {@link #size} entries of each array are in use. */
    final int[] source;

    final boolean[] asStated;
    final double[][] stated;

    /** A blend's corrected and clipped copy of {@link #stated}. */
    final double[][] used;

    int region;
    int size;
    boolean statesSpread;

    PresentForecasts(int sources) {
        source = new int[sources];
        asStated = new boolean[sources];
        stated = new double[sources][CommonLevels.COUNT];
        used = new double[sources][CommonLevels.COUNT];
    }

    /** A source whose initial trust is 0 is heard only where no other has a forecast. */
    void fill(Event event, int newRegion, double[] initialTrust) {
        region = newRegion;
        size = 0;
        statesSpread = false;
        int first = region * source.length;
        boolean anyTrusted = false;
        for (int each = 0; each < source.length; each++) {
            anyTrusted |= initialTrust[first + each] > 0 && event.forecast(region, each) != null;
        }
        for (int each = 0; each < source.length; each++) {
            Forecast forecast = event.forecast(region, each);
            if (forecast != null && (initialTrust[first + each] > 0 || !anyTrusted)) {
                source[size] = each;
                asStated[size] = forecast.isAsStated();
                statesSpread |= forecast.statesSpread();
                CommonLevels.tabulate(forecast, stated[size++]);
            }
        }
    }
}
