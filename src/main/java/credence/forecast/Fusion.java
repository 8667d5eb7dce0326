package credence.forecast;

import org.jspecify.annotations.Nullable;

/** How the sources' forecasts of one region become one. */
public enum Fusion {
    /** The paper's: Normal with μ = Σ t·μ and σ² = Σ t²·σ². Overconfident when sources err together. */
    INDEPENDENT,
    /** Q(z) = Σ t·Q(z). Keeps any shape, and assumes errors that move together. */
    QUANTILE;

    /**
     * Fuses with the weights as given, which need not sum to 1.
     *
     * @param forecasts one a source; a missing one is skipped
     */
    public Forecast fuse(@Nullable Forecast[] forecasts, double[] weights) {
        Levels levels = this == QUANTILE ? levelsOf(forecasts) : null;
        return levels == null ? fuseAsNormal(forecasts, weights) : fuseQuantiles(forecasts, weights, levels);
    }

    /** What one source with all the trust fuses to. */
    public Forecast alone(Forecast forecast) {
        return this == QUANTILE || forecast instanceof Normal
                ? forecast
                : new Normal(forecast.median(), forecast.spread());
    }

    private Normal fuseAsNormal(@Nullable Forecast[] forecasts, double[] weights) {
        double mean = 0;
        double spread = 0;
        double variance = 0;
        for (int source = 0; source < forecasts.length; source++) {
            Forecast forecast = forecasts[source];
            if (forecast != null) {
                double part = weights[source] * forecast.spread();
                mean += weights[source] * forecast.median();
                spread += part;
                variance += part * part;
            }
        }
        return new Normal(mean, this == QUANTILE ? spread : Math.sqrt(variance));
    }

    /** Exact, because the sum is a straight line between any two neighbouring levels of the union. */
    private static Quantiles fuseQuantiles(@Nullable Forecast[] forecasts, double[] weights, Levels levels) {
        double[] values = new double[levels.size()];
        for (int source = 0; source < forecasts.length; source++) {
            Forecast forecast = forecasts[source];
            if (forecast instanceof Quantiles given && given.levels().equals(levels)) {
                for (int i = 0; i < values.length; i++) {
                    values[i] += weights[source] * given.value(i);
                }
            } else if (forecast != null) {
                for (int i = 0; i < values.length; i++) {
                    values[i] += weights[source] * forecast.at(levels.scores[i]);
                }
            }
        }
        return new Quantiles(levels, values);
    }

    private static @Nullable Levels levelsOf(@Nullable Forecast[] forecasts) {
        Levels union = null;
        for (Forecast forecast : forecasts) {
            if (forecast instanceof Quantiles given) {
                union = union == null ? given.levels() : union.union(given.levels());
            }
        }
        return union;
    }
}
