package credence.ui.plan;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.BadInputException;
import credence.scenario.ForecastText;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Fact;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.Status;
import credence.ui.control.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import javafx.scene.control.Cell;

/** One event as a planner types it: a row for each region, a column for each source, and then the amounts. */
record EventSheet(
        Supplier<Scenario> scenario, ForecastCautions cautions, BooleanSupplier revising, Supplier<String> item)
        implements Sheet<EventRecord> {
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
        SENT(
                "Sent",
                "What the region really got or, with stock, had after the moves. Leave it empty where that is as issued.");

        private final String title;
        private final String help;

        Amount(String title, String help) {
            this.title = title;
            this.help = help;
        }

        IntToDoubleFunction of(EventRecord record, String item) {
            return switch (this) {
                case ACTUAL -> record.event()::actual;
                case FIXED -> record.item(item).fixed()::in;
                case SENT -> record.item(item).entered()::in;
            };
        }
    }

    @Override
    public int rows(EventRecord record) {
        return record.event().regions();
    }

    @Override
    public List<Column> columns(EventRecord record) {
        Event event = record.event();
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
            boolean ofAnItem = scenario.get().supplies().names().contains(item.get());
            if (amount == Amount.ACTUAL
                    || (ofAnItem && (amount != Amount.SENT || scenario.get().isRecorded()))) {
                columns.add(new Column(
                        amount == Amount.SENT
                                        && (scenario.get().supplyOf(record).isStock()
                                                || scenario.get().supplies().hasStock())
                                ? PlanColumn.ENDED_WITH.title()
                                : amount.title,
                        amount == Amount.ACTUAL ? "" : item.get(),
                        amount.help,
                        width,
                        true));
            }
        }
        return columns;
    }

    @Override
    public String text(EventRecord record, Cell cell) {
        Event event = record.event();
        Forecast forecast = cell.column() == 0 || cell.column() > event.sources()
                ? null
                : event.forecast(cell.row(), cell.column() - 1);
        return forecast != null ? ForecastText.exact(forecast) : shown(record, cell, Numbers::exact);
    }

    @Override
    public String reading(EventRecord record, Cell cell) {
        Event event = record.event();
        return event.sources() <= FEW_SOURCES || cell.column() == 0 || cell.column() > event.sources()
                ? shown(record, cell, Numbers::amount)
                : shown(record, cell, Numbers::compact).replace(" ", "");
    }

    @Override
    public Optional<String> caution(EventRecord record, Cell cell) {
        Event event = record.event();
        return cell.column() == 0 || cell.column() > event.sources()
                ? Optional.empty()
                : cautions.about(event, cell.row(), cell.column() - 1);
    }

    @Override
    public EventRecord write(EventRecord record, Cell cell, String text) {
        Event event = record.event();
        if (cell.column() <= event.sources()) {
            Forecast typed = ForecastText.parse(text);
            EventRecord saved = Journal.record(scenario.get(), record.name());
            Forecast old = saved.event().forecast(cell.row(), cell.column() - 1);
            if (scenario.get().isRecorded()
                    && saved.status() == Status.CLOSED
                    && old != null
                    && !Fact.same(old, typed)
                    && !revising.getAsBoolean()) {
                throw new BadInputException(
                        "This event is closed. To overwrite what was forecast, tick Revise forecasts.");
            }
            return record.withEvent(event.withForecast(cell.row(), cell.column() - 1, typed));
        }
        Amount amount = amountAt(event, cell);
        double typed = ForecastText.parseAmount(text, amount == Amount.ACTUAL ? "a real demand" : "an amount");
        if (amount == Amount.FIXED && scenario.get().method().wholeUnits() && typed % 1 > 0) {
            throw new BadInputException("Only whole units are sent. Type a whole number, or untick Whole units.");
        }
        return switch (amount) {
            case ACTUAL ->
                record.withEvent(event.withActuals(region -> region == cell.row() ? typed : event.actual(region)));
            case FIXED ->
                record.withItem(item.get(), old -> old.withFixed(old.fixed().with(event.regions(), cell.row(), typed)));
            case SENT ->
                record.withItem(
                        item.get(), old -> old.withEntered(old.entered().with(event.regions(), cell.row(), typed)));
        };
    }

    private String shown(EventRecord record, Cell cell, DoubleFunction<String> number) {
        Event event = record.event();
        if (cell.column() == 0) {
            return scenario.get().regions().get(cell.row()).name();
        }
        if (cell.column() <= event.sources()) {
            return ForecastText.show(event.forecast(cell.row(), cell.column() - 1), number);
        }
        double value = amountAt(event, cell).of(record, item.get()).applyAsDouble(cell.row());
        return Double.isNaN(value) ? "" : number.apply(value);
    }

    private static Amount amountAt(Event event, Cell cell) {
        return Amount.values()[cell.column() - event.sources() - 1];
    }
}
