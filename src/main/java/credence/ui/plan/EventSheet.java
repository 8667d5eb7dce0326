package credence.ui.plan;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.ui.control.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One event as a planner types it: a row for each region, a column for each source, and last the real demand. */
record EventSheet(Supplier<Scenario> scenario) implements Sheet<Event> {
    private static final Pattern WITH_SPREAD = Pattern.compile("(.+?)\\s*(?:±|\\+/?-|\\()\\s*([^()]+)\\)?");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "-", "–");

    /** Reads "120 ± 15", "120 +- 15", "120 (15)" or "120 ± 5%". A bare number gets a spread of 10%, as in a table. */
    static @Nullable Forecast forecast(String typed) {
        if (isMissing(typed)) {
            return null;
        }
        Matcher parts = WITH_SPREAD.matcher(typed.strip());
        String spread = parts.matches() ? parts.group(2).strip() : "10%";
        String form = "a forecast of 0 or more, such as 120 or 120 ± 15";
        double mean = quantity(parts.matches() ? parts.group(1) : typed, typed, form);
        boolean relative = spread.endsWith("%");
        double sd = quantity(relative ? spread.substring(0, spread.length() - 1) : spread, typed, form);
        return new Normal(
                mean,
                relative
                        ? Math.min(
                                Limits.MAGNITUDE,
                                BigDecimal.valueOf(mean)
                                        .multiply(BigDecimal.valueOf(sd))
                                        .movePointLeft(2)
                                        .doubleValue())
                        : sd);
    }

    @Override
    public int rows(Event event) {
        return event.regions();
    }

    @Override
    public List<Column> columns(Event event) {
        List<Column> columns =
                new ArrayList<>(List.of(new Column("Region", "", "Rename it under Regions.", 110, false)));
        double width = event.sources() <= 6 ? 100 : 78;
        for (String source : scenario.get().sourceNames()) {
            columns.add(new Column(
                    source,
                    "",
                    "The forecast of " + source
                            + ", with its standard deviation: 120 ± 15 or 120 +- 15. Without one it is 10%. Leave it empty if there is no forecast.",
                    width,
                    true));
        }
        columns.add(new Column(
                "Real demand", "", "What was needed in the end. Leave it empty until it is known.", width, true));
        return columns;
    }

    @Override
    public String text(Event event, Cell cell) {
        return shown(event, cell, Numbers::exact, " ± ");
    }

    @Override
    public String reading(Event event, Cell cell) {
        return event.sources() <= 6
                ? shown(event, cell, Numbers::amount, " ± ")
                : shown(event, cell, Numbers::compact, "±");
    }

    @Override
    public Event write(Event event, Cell cell, String text) {
        double[] actual = event.actuals();
        if (cell.column() > event.sources()) {
            actual[cell.row()] = isMissing(text) ? Double.NaN : quantity(text, text, "a real demand of 0 or more");
            return new Event(event.name(), actual, event.sources(), event::forecast);
        }
        Forecast typed = forecast(text);
        return new Event(
                event.name(),
                actual,
                event.sources(),
                (region, source) ->
                        region == cell.row() && source == cell.column() - 1 ? typed : event.forecast(region, source));
    }

    private String shown(Event event, Cell cell, DoubleFunction<String> format, String between) {
        if (cell.column() == 0) {
            return scenario.get().regions().get(cell.row()).name();
        }
        if (cell.column() > event.sources()) {
            return Double.isNaN(event.actual(cell.row())) ? "" : format.apply(event.actual(cell.row()));
        }
        Forecast forecast = event.forecast(cell.row(), cell.column() - 1);
        return forecast == null ? "" : format.apply(forecast.median()) + between + format.apply(forecast.spread());
    }

    private static boolean isMissing(String typed) {
        return MISSING.contains(typed.strip().toLowerCase(Locale.ROOT));
    }

    private static double quantity(String part, String typed, String form) {
        double value = part.contains("%")
                ? -1
                : Numbers.parse(part, Locale.getDefault(Locale.Category.FORMAT)).orElse(-1);
        if (value < 0 || value > Limits.MAGNITUDE) {
            throw new BadInputException("\"" + Words.clip(typed.strip(), 30) + "\" cannot be used. Type " + form + ".");
        }
        return value;
    }
}
