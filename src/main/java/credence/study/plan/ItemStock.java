package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Need;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Supply;
import credence.study.RealStock;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item's real stock through a result's events, worked out as far as it is asked for. For one thread at a time. */
final class ItemStock {
    private final PlanBasis basis;
    private final String name;
    private final Scenario view;
    private final Timeline timeline;
    private final double perNeed;
    private final List<RealStock> before = new ArrayList<>();

    /** Gives the moves of an open event's draft. */
    @FunctionalInterface
    interface Drafts {
        List<Move> moves(int step);
    }

    ItemStock(PlanBasis basis, String name) {
        this.basis = basis;
        this.name = name;
        this.view = basis.scenario().forItem(name);
        this.timeline = new Timeline(view);
        this.perNeed = basis.scenario().supplies().perNeed(name);
    }

    String name() {
        return name;
    }

    /** The plan as if this were its only item. */
    Scenario view() {
        return view;
    }

    /** What the event really got; empty if that is not recorded. */
    Optional<Allocation> sent(int step, Drafts drafts) {
        return view.isRecorded() && record(step).item().hasSent()
                ? before(step, drafts).sent()
                : Optional.empty();
    }

    /** The item in an open event, ready to be planned. */
    ItemDraft draft(int step, @Nullable SeasonStock season, Drafts drafts) {
        EventRecord record = record(step);
        Supply own = view.supplyOf(record);
        if (!(own instanceof Supply.Stock stock)) {
            Supply supply = season == null ? own : new Supply.SeasonStock(season.left(), own.budget());
            return new ItemDraft(
                    name, view, timeline, perNeed, supply, record.item().fixed(), List.of());
        }
        StockBook book = view.isRecorded() ? before(step, drafts).book() : StockBook.opening(view);
        double[] onHand = book.onHand(stock, record.item());
        List<Amounts> leftOvers = List.of();
        int leaves = step - view.supplies().leadTime();
        if (view.isRecorded() && leaves < step) {
            int first = StockBook.operationStart(view.ledger());
            double[] depots = leaves < first ? new double[onHand.length] : atDeparture(leaves, step, drafts);
            System.arraycopy(
                    depots,
                    view.regions().size(),
                    onHand,
                    view.regions().size(),
                    onHand.length - view.regions().size());
            leftOvers = stock.carried() == AfterEvent.USED_UP
                    ? leftOvers(Math.max(leaves, Math.min(first, step)), step, drafts)
                    : leftOvers;
        }
        Inventory usable = Objects.requireNonNull(timeline.plannerOf(onHand).inventory());
        return new ItemDraft(
                name,
                view,
                timeline,
                perNeed,
                Statements.stockOf(usable),
                record.item().fixed(),
                leftOvers);
    }

    /**
     * Each place's account of an event; none where it has no stock.
     *
     * @param step one past the records for an event that is not recorded yet
     */
    List<StockBook.Account> accounts(int step, Drafts drafts) {
        List<EventRecord> records = view.ledger().records();
        RealStock real = before(step, drafts);
        EventRecord record = step < records.size()
                ? records.get(step)
                : EventRecord.blank("", view.regions().size(), view.sources().size());
        if (!(real.supplyOf(record) instanceof Supply.Stock stock)) {
            return List.of();
        }
        if (step == records.size()) {
            return real.book().accounts(stock, record.item(), List.of(), region -> Double.NaN, AfterEvent.STAYS);
        }
        AfterEvent next = records.stream()
                .skip(step + 1L)
                .flatMap(later ->
                        real.supplyOf(later) instanceof Supply.Stock its ? Stream.of(its.carried()) : Stream.empty())
                .findFirst()
                .orElse(view.settings().afterEvent());
        return real.book()
                .accounts(
                        stock,
                        record.item(),
                        real.booked(moves(step, drafts)),
                        real.needed(record, medians(step)),
                        step < StockBook.operationStart(view.ledger()) ? AfterEvent.RETURNS : next);
    }

    private RealStock before(int step, Drafts drafts) {
        if (before.isEmpty()) {
            before.add(new RealStock(view, timeline));
        }
        while (before.size() <= step) {
            int last = before.size() - 1;
            RealStock next = before.get(last).next(() -> unsent(last, drafts), medians(last));
            before.add(next);
        }
        return before.get(step);
    }

    /** What each place has when the orders for a later event leave, less what is promised to the events between. */
    private double[] atDeparture(int leaves, int arrives, Drafts drafts) {
        RealStock real = before(leaves, drafts);
        List<String> places = view.placeNames();
        if (!(real.supplyOf(record(leaves)) instanceof Supply.Stock stock)) {
            return new double[places.size()];
        }
        double[] units = real.book().onHand(stock, record(leaves).item());
        IntStream.range(leaves, arrives)
                .filter(between -> !real.hasGivenFor(between))
                .mapToObj(between -> moves(between, drafts))
                .flatMap(List::stream)
                .filter(move -> places.contains(move.from()))
                .forEach(move -> units[places.indexOf(move.from())] -= move.amount());
        return Arrays.stream(units).map(left -> Math.max(0, left)).toArray();
    }

    /**
     * For each sample, what each region will have left, if the events until then turn out at
     * the same level of their beliefs. One with no forecast is taken to be like the planned one.
     */
    private List<Amounts> leftOvers(int from, int step, Drafts drafts) {
        Timeline need = new Timeline(basis.scenario());
        List<Need[]> needs = IntStream.rangeClosed(from, step)
                .mapToObj(event -> byRegion(need.round(event), basis.trust(step)))
                .toList();
        Need[] planned = needs.get(needs.size() - 1);
        List<List<Move>> moves = IntStream.range(from, step)
                .mapToObj(event -> before(event, drafts).booked(moves(event, drafts)))
                .toList();
        List<Amounts> leftOvers = new ArrayList<>();
        for (int sample = 0; sample < view.method().samples(); sample++) {
            int rank = sample;
            StockBook book = before(from, drafts).book();
            for (int event = from; event < step; event++) {
                EventRecord record = record(event);
                Need[] own = needs.get(event - from);
                IntToDoubleFunction demand = region -> {
                    Need belief = own[region] == null ? planned[region] : own[region];
                    return Double.isNaN(record.event().actual(region)) && belief != null
                            ? perNeed * belief.sample(rank)
                            : record.event().actual(region);
                };
                book = before(event, drafts).supplyOf(record) instanceof Supply.Stock stock
                        ? book.after(stock, record.item(), moves.get(event - from), demand)
                        : book.passing(record.item());
            }
            double[] left = book.onHand(
                    (Supply.Stock) view.supplyOf(record(step)), record(step).item());
            leftOvers.add(Amounts.of(view.regions().size(), region -> left[region]));
        }
        return leftOvers;
    }

    private static Need[] byRegion(Round round, Trust trust) {
        Need[] needs = new Need[round.event().regions()];
        List<Need> planned = round.problem(trust).needs();
        int[] regions = round.plannedRegions();
        IntStream.range(0, regions.length).forEach(place -> needs[regions[place]] = planned.get(place));
        return needs;
    }

    private List<Move> moves(int step, Drafts drafts) {
        return before(step, drafts).sent().map(Allocation::moves).orElseGet(() -> unsent(step, drafts));
    }

    /** An event that is still to be issued is taken to follow its draft. One that was passed over moved nothing. */
    private List<Move> unsent(int step, Drafts drafts) {
        return step >= basis.firstToPlan()
                        && record(step).event().hasForecast()
                        && !basis.record(step).isIssued()
                ? drafts.moves(step)
                : List.of();
    }

    private EventRecord record(int step) {
        EventRecord trial = view.ledger().trial();
        return trial != null ? trial : view.ledger().records().get(step);
    }

    /** The event is read only if one is asked for. */
    private IntToDoubleFunction medians(int step) {
        Map<Integer, Round> read = new HashMap<>();
        return region -> perNeed
                * read.computeIfAbsent(step, index -> new Timeline(basis.scenario()).round(index))
                        .median(region, basis.trust(step));
    }
}
