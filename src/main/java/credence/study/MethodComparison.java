package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Problem;
import credence.allocation.Wasserstein;
import credence.forecast.Forecast;
import credence.scenario.Logistics;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Supply;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans each event by every approach, on the same draws, and scores the plans. Where stock rolls on, each approach carries
 * its own from event to event.
 */
final class MethodComparison {
    private final Scenario scenario;
    private final Timeline timeline;
    private final List<Approach> approaches;
    private final Trust equal;
    private final boolean exact;
    private final boolean rollsOn;

    /** One for each approach or, where stock does not roll on, one for all. */
    private final StockBook[] books;

    /** For each closed event whose issued plan had other roads closed than today's settings have. */
    private final Map<Integer, List<Route>> closedRoads;

    private final Map<List<Route>, Timeline> byClosedRoads = new HashMap<>();
    private RealStock real;

    /** @param approaches MR-DRO first */
    MethodComparison(Scenario scenario, Timeline timeline, List<Approach> approaches) {
        this.scenario = scenario;
        this.timeline = timeline;
        this.approaches = approaches;
        this.exact = scenario.method().solver() == SolverChoice.EXACT;
        this.equal = Trust.equal(scenario.regions().size(), scenario.sources().size());
        this.rollsOn = StockBook.rollsOn(scenario);
        this.books = new StockBook[rollsOn ? approaches.size() : 1];
        this.closedRoads = closedRoads(scenario);
        this.real = new RealStock(scenario, timeline);
        restock();
    }

    List<Approach> approaches() {
        return approaches;
    }

    /** Gives every approach the opening stock again, as test events need. */
    void restock() {
        Arrays.fill(books, StockBook.opening(scenario));
    }

    /** Call it for each event in order, on one thread. Any thread may then do the work that it returns. */
    Supplier<Step> next(TrustPath.Point point) {
        Round round = point.round();
        IntToDoubleFunction median = region -> round.median(region, point.trust());
        boolean recorded = scenario.isRecorded();
        ItemRecord item =
                recorded ? scenario.ledger().records().get(point.index()).item() : ItemRecord.NONE;
        Allocation sent = recorded ? real.sent().orElse(null) : null;
        if (recorded) {
            real = real.next(List::of, median);
        }
        Supply supply = scenario.supplyAt(point.index());
        if (!rollsOn || !(supply instanceof Supply.Stock stock)) {
            Round supplied = supplied(point.index(), round, supply, item, books[0]);
            Arrays.setAll(books, place -> books[place].passing(item));
            return () -> score(point, plans(point, approach -> supplied, sent), supplied, sent);
        }
        List<Round> rounds = Arrays.stream(books)
                .map(book -> supplied(point.index(), round, supply, item, book))
                .toList();
        List<Allocation> plans = plans(point, rounds::get, sent);
        IntToDoubleFunction needed = region -> Double.isNaN(point.demand().applyAsDouble(region))
                ? RealStock.standIn(scenario, median.applyAsDouble(region))
                : point.demand().applyAsDouble(region);
        Arrays.setAll(
                books, place -> books[place].after(stock, item, plans.get(place).moves(), needed));
        return () -> score(point, plans, rounds.get(0), sent);
    }

    /** A closed event is replayed with the roads closed that its plan had, or no method could fairly be set beside that. */
    private Timeline roads(int index) {
        List<Route> closed = closedRoads.get(index);
        return closed == null
                ? timeline
                : byClosedRoads.computeIfAbsent(closed, routes -> {
                    Logistics today = scenario.logistics();
                    Logistics then = today.withRoutes(today.routes().stream()
                            .filter(route -> !route.isClosed())
                            .toList());
                    for (Route route : routes) {
                        then = then.withRoute(route);
                    }
                    // Today's limits need not fit those roads, and give way as they do for a past stock.
                    Inventory stock = then.inventory(
                            scenario.regions(), scenario.supplies().leadTime());
                    return new Timeline(scenario, timeline.planner().withInventory(stock));
                });
    }

    private static Map<Integer, List<Route>> closedRoads(Scenario scenario) {
        Map<String, List<Route>> issued = new HashMap<>();
        Set<String> places = Set.copyOf(scenario.placeNames());
        for (HistoryItem item : scenario.ledger().history()) {
            if (item instanceof IssuedPlan plan) {
                issued.put(
                        plan.eventId(),
                        plan.plan().settings().logistics().routes().stream()
                                .filter(Route::isClosed)
                                .toList());
            }
        }
        List<Route> today =
                scenario.logistics().routes().stream().filter(Route::isClosed).toList();
        Map<Integer, List<Route>> closed = new HashMap<>();
        for (int index = 0; index < scenario.ledger().nextPlace(); index++) {
            List<Route> then =
                    issued.getOrDefault(scenario.ledger().records().get(index).id(), today);
            if (!then.equals(today)
                    && then.stream().allMatch(route -> places.contains(route.from()) && places.contains(route.to()))) {
                closed.put(index, then);
            }
        }
        return closed;
    }

    private Round supplied(int index, Round round, Supply supply, ItemRecord item, StockBook book) {
        return supply instanceof Supply.Stock stock
                ? round.withPlanner(roads(index).plannerOf(book.onHand(stock, item)))
                : round;
    }

    /** @param rounds gives the event on each approach's supply */
    private List<Allocation> plans(TrustPath.Point point, IntFunction<Round> rounds, @Nullable Allocation sent) {
        List<Allocation> plans = new ArrayList<>(approaches.size());
        // The LP may pick another of several best plans, so only the exact solver's stands in for the one at radius 0.
        boolean sameWithoutRadius = false;
        for (Approach approach : approaches) {
            Round round = rounds.apply(plans.size());
            IntFunction<@Nullable Forecast> alone = region -> alone(round, region, approach.source());
            plans.add(
                    switch (approach.kind()) {
                        case LEARNED -> round.plan(point.trust());
                        case NO_RADIUS -> round.plan(plain(round.problem(point.trust())));
                        case EQUAL -> {
                            Problem problem = believing(round, region -> null);
                            sameWithoutRadius = exact && problem.ignoresRadius();
                            yield round.plan(problem);
                        }
                        case MARGIN_ONLY -> round.plan(point.marginOnly());
                        case SOURCE_DRO -> round.plan(believing(round, alone));
                        case SOURCE_SP ->
                            sameWithoutRadius
                                    ? plans.get(plans.size() - 1)
                                    : round.plan(plain(believing(round, alone)));
                        case LAST_OUTCOME -> round.plan(believing(round, point.lastOutcome()));
                        case FORESIGHT -> round.foresight();
                        case AS_SENT -> sent == null ? plans.get(0) : sent;
                    });
        }
        return plans;
    }

    private static Step score(TrustPath.Point point, List<Allocation> plans, Round round, @Nullable Allocation sent) {
        return new Step(
                round.event().name(),
                round.measured(point.trust()),
                plans.get(0),
                new Demands(round.event()),
                plans.stream().map(round::outcome).toList(),
                new Diagnostics(round, point.trust(), plans.get(0), sent, point.errors()));
    }

    private static Problem plain(Problem problem) {
        return problem.withAmbiguity(Wasserstein.NONE);
    }

    private static @Nullable Forecast alone(Round round, int region, int source) {
        Forecast own = round.event().forecast(region, source);
        return own == null ? null : round.planner().fusion().alone(own);
    }

    /** Where the approach has no belief of its own, it falls back on equal trust. */
    private Problem believing(Round round, IntFunction<@Nullable Forecast> beliefs) {
        return round.problem(region -> {
            Forecast own = beliefs.apply(region);
            return own == null ? round.fused(region, equal) : own;
        });
    }
}
