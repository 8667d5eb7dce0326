package credence.scenario;

import credence.allocation.Move;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.PlaceUnits;
import credence.scenario.ledger.Supply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stock at each place between two events, as one way of sending has left it. Arrays follow
 * {@link Scenario#placeNames}. Immutable. Internal.
 */
public final class StockBook {
    private final Scenario scenario;
    private final Map<String, Integer> places;

    /** The settings' stock, with every stocktake and delivery so far: what there is if it all returns. */
    private final double[] standing;

    /** After the last event's moves; null until stock has begun to roll on. */
    private final double @Nullable [] ended;

    private final double[] demand;

    /**
     * One place in one event, where start + delivered + received − gave − used = end.
     *
     * @param carried what the event before left there
     * @param start that, or the stocktake. It is more if the place gave what the book did not know it had
     * @param used what the demand took, of stock that is used up
     */
    public record Account(
            String place, double carried, double start, double delivered, double received, double gave, double used) {
        /** What the event's plan has to work with. */
        public double onHand() {
            return start + delivered;
        }

        public double afterMoves() {
            return Math.max(0, onHand() + received - gave);
        }

        public double end() {
            return afterMoves() - used;
        }
    }

    private StockBook(
            Scenario scenario,
            Map<String, Integer> places,
            double[] standing,
            double @Nullable [] ended,
            double[] demand) {
        this.scenario = scenario;
        this.places = places;
        this.standing = standing;
        this.ended = ended;
        this.demand = demand;
    }

    /** Before the first event. */
    public static StockBook opening(Scenario scenario) {
        List<String> names = scenario.placeNames();
        Map<String, Integer> places = new LinkedHashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        double[] units = names.stream()
                .mapToDouble(name -> scenario.logistics().onHand().getOrDefault(name, 0.0))
                .toArray();
        return new StockBook(scenario, places, units, null, new double[names.size()]);
    }

    /** Whether any event's stock depends on what was sent before it. */
    public static boolean rollsOn(Scenario scenario) {
        return Stream.concat(
                        Stream.of(scenario.settings().supply()),
                        scenario.ledger().records().stream()
                                .map(record -> record.item().supplyUsed()))
                .anyMatch(supply ->
                        supply instanceof Supply.Stock stock && stock.carried().rollsOn());
    }

    /** The position of the operation's first event. Those before it are only history to learn from, and used no stock. */
    public static int operationStart(Ledger ledger) {
        int next = ledger.nextPlace();
        return IntStream.range(0, next)
                .filter(place -> !ledger.records().get(place).items().isEmpty())
                .findFirst()
                .orElse(next);
    }

    /** Today's supply as the event at a position would record it, so that no later change of settings alters its stock. */
    public static Supply supplyToRecord(Scenario scenario, int place) {
        if (!(scenario.settings().supply() instanceof Supply.Stock today)) {
            return scenario.settings().supply();
        }
        List<EventRecord> earlier = scenario.ledger().records().subList(0, place);
        if (today.carried().rollsOn()
                && earlier.stream()
                        .skip(operationStart(scenario.ledger()))
                        .anyMatch(record -> scenario.supplyOf(record).isStock())) {
            return today;
        }
        StockBook book = opening(scenario);
        for (EventRecord record : earlier) {
            book = book.passing(record.item());
        }
        return new Supply.Stock(PlaceUnits.of(scenario.placeNames(), book.standing));
    }

    /** What an event's plan has at each place, with its stocktake and deliveries. */
    public double[] onHand(Supply.Stock supply, ItemRecord item) {
        return changed(carried(supply), item);
    }

    /**
     * Each place's account of an event.
     *
     * @param needed by region; NaN where nothing is known
     * @param next how the stock passes on to the next event
     */
    public List<Account> accounts(
            Supply.Stock supply, ItemRecord item, List<Move> moves, IntToDoubleFunction needed, AfterEvent next) {
        double[] carried = carried(supply);
        double[] received = sums(moves, Move::to);
        double[] gave = sums(moves, Move::from);
        List<Account> accounts = new ArrayList<>();
        places.forEach((name, place) -> {
            double delivered = item.delivered().getOrDefault(name, 0.0);
            double start = item.counted().getOrDefault(name, carried[place]);
            double lacking = gave[place] - received[place] - delivered - start;
            start += lacking > 1e-9 * gave[place] ? lacking : 0;
            double there = Math.max(0, start + delivered + received[place] - gave[place]);
            double used = next == AfterEvent.USED_UP ? Math.min(there, demandAt(place, needed)) : 0;
            accounts.add(new Account(name, carried[place], start, delivered, received[place], gave[place], used));
        });
        return accounts;
    }

    /** After an event that was planned from stock. */
    public StockBook after(Supply.Stock supply, ItemRecord item, List<Move> moves, IntToDoubleFunction needed) {
        return new StockBook(
                scenario,
                places,
                changed(standing, item),
                accounts(supply, item, moves, needed, AfterEvent.STAYS).stream()
                        .mapToDouble(Account::end)
                        .toArray(),
                IntStream.range(0, places.size())
                        .mapToDouble(place -> demandAt(place, needed))
                        .toArray());
    }

    /** After an event that took nothing from the stock, though it may have counted it or added to it. */
    public StockBook passing(ItemRecord item) {
        if (!item.changesStock()) {
            return this;
        }
        Supply.Stock today = new Supply.Stock(Map.of(), scenario.settings().afterEvent());
        return new StockBook(
                scenario,
                places,
                changed(standing, item),
                ended == null ? null : onHand(today, item),
                new double[places.size()]);
    }

    private double[] carried(Supply.Stock supply) {
        double[] last = ended;
        double[] units = standing.clone();
        if (last != null && supply.carried().rollsOn()) {
            boolean usedUp = supply.carried() == AfterEvent.USED_UP;
            Arrays.setAll(units, place -> usedUp ? Math.max(0, last[place] - demand[place]) : last[place]);
        } else {
            places.forEach((name, place) -> units[place] = supply.onHand().getOrDefault(name, units[place]));
        }
        return units;
    }

    private double[] changed(double[] before, ItemRecord item) {
        double[] units = before.clone();
        places.forEach((name, place) -> units[place] = item.counted().getOrDefault(name, before[place])
                + item.delivered().getOrDefault(name, 0.0));
        return units;
    }

    private double[] sums(List<Move> moves, Function<Move, String> end) {
        double[] sums = new double[places.size()];
        for (Move move : moves) {
            Integer place = places.get(end.apply(move));
            if (place != null) {
                sums[place] += move.amount();
            }
        }
        return sums;
    }

    private double demandAt(int place, IntToDoubleFunction needed) {
        double units = place < scenario.regions().size() ? needed.applyAsDouble(place) : 0;
        return Double.isNaN(units) ? 0 : Math.max(0, units);
    }
}
