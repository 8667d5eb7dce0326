package credence.ui.plan;

import credence.scenario.ForecastText;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.PlaceUnits;
import credence.ui.control.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Cell;

/**
 * One event's stock, with a row for each depot and region. Stocktakes and deliveries are typed; the rest follows.
 *
 * @param accounts by item: those of the last run, which may be none
 * @param chosen the item on show; empty for all of them
 */
record StockSheet(
        Supplier<Scenario> scenario, Supplier<Map<String, List<StockBook.Account>>> accounts, Supplier<String> chosen)
        implements Sheet<EventRecord> {
    private static final double WIDTH = 76;

    /** The columns after the place's name. */
    private enum Figure {
        CARRIED("From before", "What the last event left there, or the stock that the plan began with."),
        COUNTED(
                "Stocktake",
                "What was counted there, before this event's deliveries. It overrides what the records say."),
        DELIVERED("Delivery", "What came from outside, in time for this event."),
        ON_HAND("On hand", "What the plan has to work with."),
        RECEIVED("Received", "What the moves bring: the issued ones, or else the draft's."),
        GAVE("Gave", "What the moves take: the issued ones, or else the draft's."),
        USED("Used", "What the demand takes of stock that is used up. Its median stands in until it is known."),
        LEFT("Left", "What is there when the event is over.");

        private final String title;
        private final String help;

        Figure(String title, String help) {
            this.title = title;
            this.help = help;
        }
    }

    @Override
    public int rows(EventRecord record) {
        return scenario.get().placeNames().size() * items().size();
    }

    @Override
    public List<Column> columns(EventRecord record) {
        return Stream.concat(
                        Stream.of(new Column(
                                "Place", "", "Its stock in this event.", items().size() > 1 ? 170 : 110, false)),
                        Arrays.stream(Figure.values())
                                .map(figure -> new Column(
                                        figure.title,
                                        "",
                                        figure.help,
                                        WIDTH,
                                        figure == Figure.COUNTED || figure == Figure.DELIVERED)))
                .toList();
    }

    @Override
    public String text(EventRecord record, Cell cell) {
        return shown(record, cell, Numbers::exact);
    }

    @Override
    public String reading(EventRecord record, Cell cell) {
        return shown(record, cell, Numbers::amount);
    }

    @Override
    public EventRecord write(EventRecord record, Cell cell, String text) {
        double units = ForecastText.parseAmount(text, "an amount");
        String place = place(cell);
        return record.withItem(
                item(cell),
                item -> Figure.values()[cell.column() - 1] == Figure.COUNTED
                        ? item.withStockChanges(PlaceUnits.with(item.counted(), place, units), item.delivered())
                        : item.withStockChanges(item.counted(), PlaceUnits.with(item.delivered(), place, units)));
    }

    private String shown(EventRecord record, Cell cell, DoubleFunction<String> number) {
        String place = place(cell);
        if (cell.column() == 0) {
            return place + (item(cell).isEmpty() ? "" : ": " + item(cell));
        }
        Optional<StockBook.Account> account = accounts.get().getOrDefault(item(cell), List.of()).stream()
                .filter(each -> each.place().equals(place))
                .findFirst();
        Optional<Double> value = switch (Figure.values()[cell.column() - 1]) {
            case COUNTED ->
                Optional.ofNullable(record.item(item(cell)).counted().get(place));
            case DELIVERED ->
                Optional.ofNullable(record.item(item(cell)).delivered().get(place));
            case CARRIED -> account.map(StockBook.Account::carried);
            case ON_HAND -> account.map(StockBook.Account::onHand);
            case RECEIVED -> account.map(StockBook.Account::received);
            case GAVE -> account.map(StockBook.Account::gave);
            case USED -> account.map(StockBook.Account::used);
            case LEFT -> account.map(StockBook.Account::end);
        };
        return value.map(number::apply).orElse("");
    }

    /** Depots come first, since deliveries mostly go there. */
    private String place(Cell cell) {
        List<String> depots = scenario.get().logistics().depots();
        int row = cell.row() / items().size();
        return row < depots.size()
                ? depots.get(row)
                : scenario.get().regions().get(row - depots.size()).name();
    }

    private String item(Cell cell) {
        return items().get(cell.row() % items().size());
    }

    private List<String> items() {
        return chosen.get().isEmpty() ? scenario.get().supplies().names() : List.of(chosen.get());
    }

    @Override
    public Optional<String> caution(EventRecord record, Cell cell) {
        Double counted = cell.column() == 1 + Figure.COUNTED.ordinal()
                ? record.item(item(cell)).counted().get(place(cell))
                : null;
        return accounts.get().getOrDefault(item(cell), List.of()).stream()
                .filter(account -> counted != null
                        && account.place().equals(place(cell))
                        && Math.abs(counted - account.carried()) > 1e-6)
                .findFirst()
                .map(account -> "The records say " + Numbers.amount(account.carried()) + ". The stocktake counts.");
    }
}
