package credence.ui.plan;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.BadInputException;
import credence.scenario.ForecastText;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.ui.control.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** One event as a planner types it: a row for each region, a column for each source, and then the amounts. */
record EventSheet(Supplier<Scenario> scenario, ForecastCautions cautions) implements Sheet<Event> {
    private static final int FEW_SOURCES = 5;

    /** Says what is amiss with a forecast. */
    interface ForecastCautions {
        Optional<String> about(Event event, int region, int source);
    }

    /** The columns after the sources'. */
    private enum Amount {
        ACTUAL("Real demand", "What was needed in the end. Leave it empty until it is known."),
        FIXED(
                "Fix amount",
                "Send just this much, and plan the other regions round it. Leave it empty to let the method decide."),
        SENT("Sent", "What the region really got. Where you leave it empty, Record outcome takes the plan below.");

        private final String title;
        private final String help;

        Amount(String title, String help) {
            this.title = title;
            this.help = help;
        }

        IntToDoubleFunction of(Event event) {
            return switch (this) {
                case ACTUAL -> event::actual;
                case FIXED -> event::fixed;
                case SENT -> event::sent;
            };
        }
    }

    @Override
    public int rows(Event event) {
        return event.regions();
    }

    @Override
    public List<Column> columns(Event event) {
        List<Column> columns =
                new ArrayList<>(List.of(new Column("Region", "", "Rename it under Regions.", 110, false)));
        double width = event.sources() <= FEW_SOURCES ? 90 : 78;
        for (String source : scenario.get().sourceNames()) {
            columns.add(new Column(
                    source,
                    "",
                    "The forecast of " + source
                            + ": one number (120), with a standard deviation (120 +- 15), or a range"
                            + " that holds 8 times in 10 (4-8). Leave it empty if there is none.",
                    width,
                    true));
        }
        for (Amount amount : Amount.values()) {
            if (amount != Amount.SENT || scenario.get().isRecorded()) {
                columns.add(new Column(amount.title, "", amount.help, width, true));
            }
        }
        return columns;
    }

    @Override
    public String text(Event event, Cell cell) {
        Forecast forecast = cell.column() == 0 || cell.column() > event.sources()
                ? null
                : event.forecast(cell.row(), cell.column() - 1);
        return forecast != null ? ForecastText.exact(forecast) : shown(event, cell, Numbers::exact);
    }

    @Override
    public String reading(Event event, Cell cell) {
        return event.sources() <= FEW_SOURCES || cell.column() == 0 || cell.column() > event.sources()
                ? shown(event, cell, Numbers::amount)
                : shown(event, cell, Numbers::compact).replace(" ", "");
    }

    @Override
    public Optional<String> caution(Event event, Cell cell) {
        return cell.column() == 0 || cell.column() > event.sources()
                ? Optional.empty()
                : cautions.about(event, cell.row(), cell.column() - 1);
    }

    @Override
    public Event write(Event event, Cell cell, String text) {
        if (cell.column() <= event.sources()) {
            return event.withForecast(cell.row(), cell.column() - 1, ForecastText.parse(text));
        }
        Amount amount = amountAt(event, cell);
        double typed = ForecastText.parseAmount(text, amount == Amount.ACTUAL ? "a real demand" : "an amount");
        IntToDoubleFunction others = amount.of(event);
        IntToDoubleFunction values = region -> region == cell.row() ? typed : others.applyAsDouble(region);
        if (amount == Amount.FIXED && scenario.get().method().wholeUnits() && typed % 1 > 0) {
            throw new BadInputException("Only whole units are sent. Type a whole number, or untick Whole units.");
        }
        return switch (amount) {
            case ACTUAL -> event.withActuals(values);
            case FIXED -> event.withFixed(values);
            case SENT -> event.withSent(values);
        };
    }

    private String shown(Event event, Cell cell, DoubleFunction<String> number) {
        if (cell.column() == 0) {
            return scenario.get().regions().get(cell.row()).name();
        }
        if (cell.column() <= event.sources()) {
            return ForecastText.show(event.forecast(cell.row(), cell.column() - 1), number);
        }
        double value = amountAt(event, cell).of(event).applyAsDouble(cell.row());
        return Double.isNaN(value) ? "" : number.apply(value);
    }

    private static Amount amountAt(Event event, Cell cell) {
        return Amount.values()[cell.column() - event.sources() - 1];
    }
}
