package credence.study.plan;

import static credence.study.plan.ItemPlans.forecast;
import static credence.study.plan.ItemPlans.issue;
import static credence.study.plan.ItemPlans.outcome;
import static credence.study.plan.ItemPlans.planFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Move;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.items.Load;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operation's stock, against a book that is kept here from the issued orders alone. */
class OrdersOnTheWayTest {
    private static final List<String> REGIONS = List.of("North", "South");
    private static final List<String> DEPOTS = List.of("Yard", "Port");
    private static final Map<String, Double> PER_NEED = Map.of("Water", 3.0, "Cots", 1.0);
    private static final int EVENTS = 9;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void eachItemsStockBalancesOverManyEvents(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int lead = seed % 3;
        Scenario plan = start(lead, seed % 2 == 0);
        for (int event = 0; event < EVENTS + lead; event++) {
            plan = forecast(plan, "W" + event, 4, random.nextInt(15, 60), random.nextInt(15, 60));
        }
        Map<String, Book> books = Map.of("Water", new Book(400, 150), "Cots", new Book(60, 20));
        List<StatedPlan> issued = new ArrayList<>();
        for (int event = 0; event < EVENTS; event++) {
            String name = "W" + event;
            for (String item : plan.supplies().names()) {
                String depot = DEPOTS.get(random.nextInt(2));
                double units = PER_NEED.get(item) * random.nextInt(1, 70);
                books.get(item).deliver(depot, units);
                plan = Journal.put(
                        plan,
                        name,
                        Journal.record(plan, name)
                                .withItem(item, old -> old.withStockChanges(Map.of(), Map.of(depot, units))));
            }
            plan = issue(plan, "W" + (event + lead));
            issued.add(planFor(plan, "W" + (event + lead))
                    .lastIssued()
                    .orElseThrow()
                    .plan());
            double[] need = {random.nextInt(70), random.nextInt(70)};
            plan = new ItemPlans(folder).reopened(outcome(plan, name, need));

            Plans plans = Study.run(plan).plans();
            for (String item : plan.supplies().names()) {
                Book book = books.get(item);
                book.leave(issued.get(event).forItem(item).moves());
                book.arrive(
                        event < lead
                                ? List.of()
                                : issued.get(event - lead).forItem(item).moves());
                for (int region = 0; item.equals("Water") && region < need.length; region++) {
                    book.use(REGIONS.get(region), PER_NEED.get(item) * need[region]);
                }
                List<StockBook.Account> accounts = plans.accounts(name, item, Progress.NONE);
                assertThat(accounts)
                        .hasSize(4)
                        .allSatisfy(account -> assertThat(account.end())
                                .as("%s at %s after %s", item, account.place(), name)
                                .isCloseTo(book.units.getOrDefault(account.place(), 0.0), within(1e-9)));
                assertThat(accounts.stream().mapToDouble(StockBook.Account::end).sum() + book.onTheWay + book.used)
                        .isCloseTo(book.supplied, within(1e-9));
            }
        }
        assertThat(books.get("Water").used).isGreaterThan(500);
        assertThat(issued.stream().flatMap(each -> each.orders().stream()).map(Load::from))
                .isNotEmpty()
                .allMatch(from -> lead == 0 || DEPOTS.contains(from));
    }

    @Test
    void whatIsOnTheWayAndWillBeLeftComesOffTheNextOrder() {
        Scenario plan = start(1, false);
        for (String event : List.of("1", "2", "3")) {
            plan = forecast(plan, event, 0, 20, 10);
        }
        plan = outcome(issue(plan, "2"), "1", 20, 10);
        // 60 and 30 cases are on their way to event 2, which now looks likely to use only 15 and 30.
        plan = Journal.put(plan, "2", forecast(plan, "2", 0, 5, 10).records().get(1));

        StatedPlan next = Study.run(plan).plans().require(null, Progress.NONE).own();

        assertThat(next.event().name()).isEqualTo("3");
        assertThat(next.forItem("Water").rows())
                .extracting(row -> row.value(PlanColumn.RECEIVED))
                .containsExactly(15.0, 30.0);
        assertThat(next.forItem("Cots").moves()).isEmpty();
    }

    @Test
    void aLeadTimeWithNoForecastsSaysWhatToAdd() {
        Scenario plan = forecast(start(2, false), "Week 1", 0, 20, 10);

        assertThatThrownBy(() -> Study.run(plan).plans().require(null, Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("lead time of 2 events", "Week 1", "Add forecasts", "shorten the lead time");
        assertThatThrownBy(() -> issue(plan, "Week 1")).hasMessageContaining("nothing that is sent now can arrive");
    }

    private Scenario start(int lead, boolean trucks) {
        return new ItemPlans(folder)
                .read("""
                'items': [{'name': 'Water', 'perNeed': 3, 'unmetCost': 30, 'surplusCost': 1, 'afterEvent': 'usedUp'},
                          {'name': 'Cots', 'unmetCost': 90, 'surplusCost': 2, 'weight': 4, 'afterEvent': 'stays'}],
                'regions': [{'name': 'North'}, {'name': 'South'}], 'moving': {'perUnit': 0.5},
                'depots': [{'name': 'Yard', 'onHand': {'Water': 400, 'Cots': 60}},
                           {'name': 'Port', 'onHand': {'Water': 150, 'Cots': 20}}],
                """ + (trucks ? "'vehicle': {'capacity': 150, 'perTrip': 40}, " : "") + "'leadTime': " + lead);
    }

    /** One item. */
    private static final class Book {
        private final Map<String, Double> units = new HashMap<>();
        private double supplied;
        private double onTheWay;
        private double used;

        Book(double yard, double port) {
            deliver("Yard", yard);
            deliver("Port", port);
        }

        void deliver(String depot, double amount) {
            units.merge(depot, amount, Double::sum);
            supplied += amount;
        }

        void leave(List<Move> moves) {
            for (Move move : moves) {
                assertThat(units.merge(move.from(), -move.amount(), Double::sum))
                        .as(move.from())
                        .isNotNegative();
                onTheWay += move.amount();
            }
        }

        void arrive(List<Move> moves) {
            for (Move move : moves) {
                units.merge(move.to(), move.amount(), Double::sum);
                onTheWay -= move.amount();
            }
        }

        void use(String region, double demand) {
            double taken = Math.min(demand, units.getOrDefault(region, 0.0));
            units.merge(region, -taken, Double::sum);
            used += taken;
        }
    }
}
