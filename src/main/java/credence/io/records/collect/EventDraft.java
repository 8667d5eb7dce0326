package credence.io.records.collect;

import credence.forecast.Forecast;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One event's values while a table is read, each with the row that gave it. It grows as names turn up. */
final class EventDraft {
    /** An amount sent, or a budget. */
    record Decision(double amount, int row) {}

    static final int BUDGET = -1;

    final int firstRow;
    int regions;
    int sources;
    double[] actuals = {};
    int[] actualRows = {};

    @Nullable
    Forecast[] forecasts = {};

    int[] forecastRows = {};

    /** By region, with the budget at -1. Few tables have these. */
    final Map<Integer, Decision> decisions = new HashMap<>();

    EventDraft(int firstRow) {
        this.firstRow = firstRow;
    }

    void makeRoom(int neededRegions, int neededSources) {
        if (neededRegions <= regions && neededSources <= sources) {
            return;
        }
        int newRegions = neededRegions <= regions ? regions : Math.max(neededRegions, regions + regions / 2);
        int newSources = neededSources <= sources ? sources : Math.max(neededSources, sources + sources / 2);
        @Nullable Forecast[] movedForecasts = new Forecast[newRegions * newSources];
        int[] movedRows = new int[movedForecasts.length];
        for (int region = 0; region < regions; region++) {
            System.arraycopy(forecasts, region * sources, movedForecasts, region * newSources, sources);
            System.arraycopy(forecastRows, region * sources, movedRows, region * newSources, sources);
        }
        forecasts = movedForecasts;
        forecastRows = movedRows;
        actuals = Arrays.copyOf(actuals, newRegions);
        Arrays.fill(actuals, regions, newRegions, Double.NaN);
        actualRows = Arrays.copyOf(actualRows, newRegions);
        regions = newRegions;
        sources = newSources;
    }

    double decision(int region) {
        Decision decision = decisions.isEmpty() ? null : decisions.get(region);
        return decision == null ? Double.NaN : decision.amount();
    }

    double actual(int region) {
        return region < regions ? actuals[region] : Double.NaN;
    }

    @Nullable
    Forecast forecast(int region, int source) {
        return region < regions && source < sources ? forecasts[region * sources + source] : null;
    }
}
