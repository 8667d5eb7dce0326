package credence.io.records.reshape;

import credence.forecast.Forecast;
import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.collect.Forecasts;
import credence.io.records.collect.RecordsBuilder;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.study.Progress;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the forecasts that take several rows, one for each quantile, statistic or sample, until the table ends. */
final class ForecastParts {
    private record Key(int event, int region, int source) {}

    /** One forecast's numbers, each with what it is and the row that gave it. */
    private static final class Parts {
        double[] kinds = new double[4];
        double[] values = new double[4];
        int[] rows = new int[4];
        int size;

        void add(double kind, double value, int row) {
            if (size == rows.length) {
                kinds = Arrays.copyOf(kinds, size + size / 2);
                values = Arrays.copyOf(values, kinds.length);
                rows = Arrays.copyOf(rows, kinds.length);
            }
            kinds[size] = kind;
            values[size] = value;
            rows[size++] = row;
        }
    }

    private static final double MEAN = -1;
    private static final double SD = -2;
    /** A sample's kind is at least this, and a quantile's is its level. */
    private static final double SAMPLE = 1;

    private static final int BYTES_A_FORECAST = 220;
    private static final int BYTES_A_PART = 26;

    private final Map<Key, Parts> pending = new LinkedHashMap<>();
    private final RecordsBuilder builder;
    private final Forecasts forecasts;
    private long count;

    ForecastParts(RecordsBuilder builder, Forecasts forecasts) {
        this.builder = builder;
        this.forecasts = forecasts;
    }

    static double kind(Role role) {
        return role.kind() == Kind.QUANTILE ? role.level() : role.kind() == Kind.SD ? SD : MEAN;
    }

    /** A number for a sample's name, by which one that is given twice is found. */
    static double kind(String sample) {
        long hash = 0;
        for (int i = 0; i < sample.length(); i++) {
            hash = (hash + sample.charAt(i)) * 0x9E3779B97F4A7C15L;
        }
        return SAMPLE + (double) (hash >>> 12);
    }

    void add(int event, int region, int source, double kind, double value, int row) {
        pending.computeIfAbsent(new Key(event, region, source), first -> new Parts())
                .add(kind, value, row);
        count++;
    }

    double bytes() {
        return (double) BYTES_A_FORECAST * pending.size() + (double) BYTES_A_PART * count;
    }

    /** Hands every forecast to the builder. */
    void finish(Progress progress) {
        for (var each = pending.entrySet().iterator(); each.hasNext(); each.remove()) {
            progress.checkCancelled();
            Map.Entry<Key, Parts> entry = each.next();
            Key key = entry.getKey();
            int row = entry.getValue().rows[0];
            SortedMap<Double, Double> given = distinct(key, entry.getValue());
            Forecast forecast;
            try {
                forecast = forecast(given);
            } catch (BadInputException bad) {
                throw bad.within(builder.place(row) + " and the rows that go with it");
            }
            if (forecast != null) {
                builder.putForecast(key.event(), key.region(), key.source(), forecast, row);
            }
        }
    }

    private SortedMap<Double, Double> distinct(Key key, Parts parts) {
        SortedMap<Double, Double> given = new TreeMap<>();
        for (int part = 0; part < parts.size; part++) {
            double kind = parts.kinds[part];
            Double earlier = given.put(kind, parts.values[part]);
            if (earlier != null && earlier != parts.values[part]) {
                int first = IntStream.range(0, part)
                        .filter(other -> parts.kinds[other] == kind)
                        .findFirst()
                        .orElseThrow();
                throw builder.conflict(
                        parts.rows[first],
                        parts.rows[part],
                        builder.forecastOf(key.event(), key.region(), key.source()),
                        Numbers.exact(earlier),
                        Numbers.exact(parts.values[part]));
            }
        }
        return given;
    }

    private @Nullable Forecast forecast(SortedMap<Double, Double> given) {
        if (given.lastKey() >= SAMPLE) {
            return forecasts.samples(unboxed(given.tailMap(SAMPLE).values()));
        }
        SortedMap<Double, Double> quantiles = given.tailMap(0.0);
        return forecasts.of(
                given.getOrDefault(MEAN, Double.NaN),
                given.getOrDefault(SD, Double.NaN),
                unboxed(quantiles.keySet()),
                unboxed(quantiles.values()),
                true);
    }

    private static double[] unboxed(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(number -> number).toArray();
    }
}
