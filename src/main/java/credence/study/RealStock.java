package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.scenario.Logistics;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Dispatch;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.trust.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The stock before an event, as what was really sent has left it. Immutable. Internal. */
public final class RealStock {
    private final Scenario scenario;
    private final StockBook book;
    private final int index;

    /** Prices the moves that amounts entered by hand must have taken. */
    private final Timeline roads;

    private final int operationStart;
    private final boolean rollsOn;

    /** For each event whose issued orders left at an earlier one, that one's position. */
    private final Map<Integer, Integer> departures;

    private RealStock(RealStock before, StockBook book) {
        this.scenario = before.scenario;
        this.roads = before.roads;
        this.operationStart = before.operationStart;
        this.rollsOn = before.rollsOn;
        this.departures = before.departures;
        this.book = book;
        this.index = before.index + 1;
    }

    /** Before the first event. */
    public RealStock(Scenario scenario, Timeline timeline) {
        this.scenario = scenario;
        this.book = StockBook.opening(scenario);
        this.index = 0;
        this.operationStart = StockBook.operationStart(scenario.ledger());
        this.rollsOn = StockBook.rollsOn(scenario);
        this.departures = rollsOn ? departures(scenario.ledger().records(), operationStart) : Map.of();
        // A road that is closed today must not change where past units came from, and so today's stock.
        Logistics logistics = scenario.logistics();
        List<Route> open =
                logistics.routes().stream().filter(route -> !route.isClosed()).toList();
        this.roads = rollsOn && open.size() < logistics.routes().size()
                ? new Timeline(scenario.withLogistics(logistics.withRoutes(open)))
                : timeline;
    }

    public StockBook book() {
        return book;
    }

    /** The supply that a recorded event really had. */
    public Supply supplyOf(EventRecord record) {
        Supply used = record.item().supplyUsed();
        return record.status() == Status.ISSUED && used != null ? used : scenario.supplyOf(record);
    }

    /**
     * What the next event really got, with NaN for the regions where that is not recorded; empty if nothing is. With stock
     * its moves are the issued ones, and the cheapest that lead on from those to any amounts entered by hand.
     */
    public Optional<Allocation> sent() {
        EventRecord record = scenario.ledger().records().get(index);
        ItemRecord item = record.item();
        if (!item.hasSent()) {
            return Optional.empty();
        }
        double[] amounts = IntStream.range(0, record.event().regions())
                .mapToDouble(item::sent)
                .toArray();
        if (!(supplyOf(record) instanceof Supply.Stock stock)) {
            return Optional.of(new Allocation(amounts, 0));
        }
        List<Move> issued =
                item.dispatch() == null ? List.of() : item.dispatch().moves();
        double[] ends = book.accounts(stock, item, booked(issued), region -> Double.NaN, AfterEvent.STAYS).stream()
                .mapToDouble(StockBook.Account::end)
                .toArray();
        Arrays.setAll(
                amounts,
                region -> Double.isNaN(item.entered().in(region)) && !Double.isNaN(amounts[region])
                        ? ends[region]
                        : amounts[region]);
        if (item.entered().isEmpty()) {
            return Optional.of(new Allocation(amounts, 0, issued));
        }
        Planner planner = roads.plannerOf(ends);
        return Optional.of(new Allocation(
                amounts,
                0,
                netted(issued, Objects.requireNonNull(planner.inventory()).movesTo(planner.regions(), amounts))));
    }

    /**
     * The stock before the event after it.
     *
     * @param unsent gives the moves to assume if none is recorded
     * @param median gives a region's demand as it was expected
     */
    public RealStock next(Supplier<List<Move>> unsent, IntToDoubleFunction median) {
        EventRecord record = scenario.ledger().records().get(index);
        if (!rollsOn || index < operationStart || !(supplyOf(record) instanceof Supply.Stock stock)) {
            return new RealStock(this, book.passing(record.item()));
        }
        List<Move> moves = booked(sent().map(Allocation::moves).orElseGet(unsent));
        return new RealStock(this, book.after(stock, record.item(), moves, needed(record, median)));
    }

    /**
     * What the next event's accounts show: its moves, less the start of those that left earlier, and the start of those that
     * leave now for a later event. On the way, units are at no place, which has an empty name.
     */
    public List<Move> booked(List<Move> arriving) {
        List<Move> moves = new ArrayList<>(arriving);
        departures.forEach((arrives, leaves) -> {
            for (Move move : arrives == index || leaves == index ? issued(arrives) : List.<Move>of()) {
                if (leaves == index) {
                    moves.add(new Move(move.from(), "", move.amount(), 0));
                } else if (moves.remove(move)) {
                    moves.add(new Move("", move.to(), move.amount(), move.cost()));
                } else {
                    // Another amount arrived, and the difference is settled now.
                    moves.add(new Move(move.from(), "", -move.amount(), 0));
                }
            }
        });
        return moves;
    }

    /** Whether this book has already given out what was issued for the event at a position. */
    public boolean hasGivenFor(int event) {
        return departures.getOrDefault(event, index) < index;
    }

    private List<Move> issued(int event) {
        return Objects.requireNonNull(
                        scenario.ledger().records().get(event).item().dispatch())
                .moves();
    }

    private static Map<Integer, Integer> departures(List<EventRecord> records, int first) {
        Map<String, Integer> earlier = new HashMap<>();
        Map<Integer, Integer> departures = new TreeMap<>();
        for (int place = first; place < records.size(); place++) {
            Dispatch dispatch = records.get(place).item().dispatch();
            if (dispatch != null && earlier.containsKey(dispatch.leaves())) {
                departures.put(place, earlier.get(dispatch.leaves()));
            }
            earlier.put(records.get(place).id(), place);
        }
        return departures;
    }

    /** An event's outcome, for which its median stands in until it is known: as issued, if it was. */
    public IntToDoubleFunction needed(EventRecord record, IntToDoubleFunction median) {
        Dispatch issued = record.item().dispatch();
        return region -> Double.isNaN(record.event().actual(region))
                ? standIn(
                        scenario,
                        issued == null
                                ? median.applyAsDouble(region)
                                : issued.medians().in(region))
                : record.event().actual(region);
    }

    static double standIn(Scenario scenario, double median) {
        return scenario.method().wholeUnits() ? Math.rint(median) : median;
    }

    /** Units that were ordered one way and then had to go back never left. */
    private static List<Move> netted(List<Move> issued, List<Move> further) {
        List<Move> moves = new ArrayList<>(issued);
        for (Move move : further) {
            double left = move.amount();
            for (int place = 0; place < issued.size(); place++) {
                Move order = moves.get(place);
                boolean back = order.from().equals(move.to()) && order.to().equals(move.from());
                boolean again = order.from().equals(move.from()) && order.to().equals(move.to());
                double change = again ? left : back ? -Math.min(left, order.amount()) : 0;
                if (change != 0 && order.amount() > 0) {
                    moves.set(place, resized(order, order.amount() + change));
                    left -= Math.abs(change);
                }
            }
            moves.add(resized(move, left));
        }
        return moves.stream().filter(move -> move.amount() > 0).toList();
    }

    private static Move resized(Move move, double amount) {
        return amount == move.amount()
                ? move
                : new Move(move.from(), move.to(), amount, move.cost() * amount / move.amount());
    }
}
