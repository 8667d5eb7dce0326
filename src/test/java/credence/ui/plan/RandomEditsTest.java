package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.io.records.TableChoices;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Items;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Settings;
import credence.scenario.StockBook;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Supply;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.Plans;
import credence.ui.control.Sheet;
import credence.ui.model.Document;
import credence.ui.model.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits of every kind, in random order, through the same models as the window's. */
class RandomEditsTest {
    private static final List<String> FORECASTS = List.of("12", "0.1 ± 0.3", "4-8", "1e-7", "7 ± 3%", "");
    private static final List<String> AMOUNTS = List.of("3", "0", "11", "");
    private static final int STEPS = 160;

    @TempDir
    private Path folder;

    private SplittableRandom random;
    private Document document;
    private NextEventViewModel form;
    private Settings pinned;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17})
    void noIssuedPlanChangesNoRecordVanishesAndStockBalances(int seed) {
        start(seed);
        List<IssuedPlan> issued = new ArrayList<>();
        Scenario saved = document.scenario();
        int changes = 0;
        for (int step = 0; step < STEPS; step++) {
            Scenario before = document.scenario();
            try {
                edit();
            } catch (BadInputException refused) {
                assertThat(document.scenario()).isEqualTo(before);
            }
            Scenario now = document.scenario();
            changes += now.equals(before) ? 0 : 1;
            assertThat(reopened(now)).as("Step " + step).isEqualTo(now);

            List<IssuedPlan> all = issued(now);
            assertThat(all.stream().limit(issued.size())).as("Step " + step).containsExactlyElementsOf(issued);
            issued = all;
            saved = document.saved() == null ? saved : document.saved();
            checkNothingVanished(saved, now);
            now.supplies().names().forEach(item -> checkStockBalances(now, item));
        }
        assertThat(changes).isGreaterThan(STEPS / 3);
        assertThat(issued.isEmpty()).isEqualTo(!document.scenario().isRecorded());
    }

    /** Seeds take turns at a simulation, a budget, and stock that returns, stays or is used up. Those past 12 have items. */
    private void start(int seed) {
        random = new SplittableRandom(seed);
        Scenario first =
                Samples.baseline().with(Input.SAMPLES, 10).with(Input.EVENTS, 2).with(Input.TEST_EVENTS, 0);
        Scenario plan = first.withLedger(Ledger.EMPTY_PLAN);
        if (seed % 6 > 1) {
            AfterEvent rule = AfterEvent.values()[Math.min(2, seed % 6 - 2)];
            plan = Depots.startStock(plan.withSettings(plan.settings().withAfterEvent(rule)), 90);
        }
        plan = seed > 12 ? Items.add(Items.add(plan)) : plan;
        document = Documents.of(seed % 6 == 0 ? first : plan);
        form = new NextEventViewModel(document);
        pinned = document.scenario().settings();
    }

    private void edit() {
        Scenario now = document.scenario();
        int region = random.nextInt(now.regions().size());
        int source = random.nextInt(now.sources().size());
        String name = "Łódź \"" + random.nextInt(20);
        switch (random.nextInt(48)) {
            case 0 -> document.edit(random.nextBoolean() ? Roster.addRegion(now) : Roster.addSource(now));
            case 1 ->
                document.edit(
                        random.nextBoolean()
                                ? Roster.renameRegion(now, region, name)
                                : Roster.renameSource(now, source, name));
            case 2 ->
                document.edit(
                        random.nextBoolean() ? Roster.removeRegion(now, region) : Roster.removeSource(now, source));
            case 3, 4, 5 -> document.undo();
            case 6 -> document.redo();
            case 7 -> document.edit(now.with(Input.BUDGET, random.nextBoolean() ? 60 : Double.POSITIVE_INFINITY));
            case 8 -> document.edit(now.with(Input.UNMET_COST, random.nextInt(1, 9000)));
            case 9 -> form.rename(name);
            case 10 -> form.delete();
            case 11 -> form.move(random.nextBoolean());
            case 12 ->
                document.edit(Journal.startSeasonAt(now, form.record().name()).withSeason(new Season(2, 500)));
            case 13 -> document.edit(now.withSettings(now.settings().withOneBudget(random.nextBoolean())));
            case 14 -> pinned = now.settings();
            case 15 -> document.edit(Roster.restore(now, pinned));
            case 16 -> editPlaces(now, name);
            case 17 -> document.markSaved(document.toSave(), folder.resolve("saved.json"));
            case 18 -> document.open(reopened(now), folder.resolve("saved.json"), List.of());
            case 19, 20, 21, 22 -> addTable(now);
            case 23, 24 -> form.turnTo(random.nextBoolean() ? null : anyEvent(now));
            case 25 -> form.goOn();
            case 26, 27, 28 -> type(new StockSheet(form::scenario, Map::of, () -> ""), 2, 4);
            case 29, 30, 31, 32, 33, 34, 35 ->
                Study.run(now)
                        .plans()
                        .named(form.record().name(), Progress.NONE)
                        .ifPresent(form::issue);
            default -> {
                EventSheet sheet = new EventSheet(
                        form::scenario,
                        (shown, place, by) -> Optional.empty(),
                        random::nextBoolean,
                        () -> anyItem(now));
                type(sheet, 1, sheet.columns(form.record()).size());
            }
        }
    }

    private void editPlaces(Scenario now, String name) {
        List<String> places = now.placeNames();
        document.edit(
                switch (now.logistics().depots().isEmpty() ? -1 : random.nextInt(5)) {
                    case 0 -> Depots.add(now);
                    case 1 -> Depots.rename(now, 0, "Depot of " + name);
                    case 2 -> Depots.remove(now, now.logistics().depots().size() - 1);
                    case 3 ->
                        now.withLogistics(now.logistics().withRoadClosed(places.get(0), places.get(places.size() - 1)));
                    case 4 -> now.withSettings(now.settings().withAfterEvent(AfterEvent.values()[random.nextInt(3)]));
                    default -> now;
                });
    }

    /** Forecasts for a new event, or outcomes for any. */
    private void addTable(Scenario now) {
        boolean outcomes = random.nextInt(3) == 0;
        Event event = new Event(
                outcomes ? anyEvent(now) : Journal.freshName(now),
                now.regions().stream()
                        .mapToDouble(region -> outcomes ? random.nextInt(20) : Double.NaN)
                        .toArray(),
                now.sources().size(),
                (region, source) -> outcomes ? null : new Normal(random.nextInt(5, 20), 2));
        Records table = new Records(now.regionNames(), now.sourceNames(), List.of(event));
        document.edit(
                Addition.of(now, table, TableChoices.NONE, Placement.LIKELIEST).scenario());
    }

    private String anyItem(Scenario now) {
        return now.supplies().names().get(random.nextInt(now.supplies().names().size()));
    }

    private String anyEvent(Scenario now) {
        return now.records().isEmpty()
                ? "1"
                : now.records().get(random.nextInt(now.records().size())).name();
    }

    private void type(Sheet<EventRecord> sheet, int from, int to) {
        EventRecord record = form.record();
        Sheet.Cell cell = new Sheet.Cell(random.nextInt(sheet.rows(record)), random.nextInt(from, to));
        List<String> texts =
                sheet instanceof EventSheet && cell.column() <= record.event().sources() ? FORECASTS : AMOUNTS;
        form.edit(sheet.write(record, cell, texts.get(random.nextInt(texts.size()))));
    }

    /** All the history that was saved is still there, and so is each outcome: in its place, or as a correction's old value. */
    private static void checkNothingVanished(Scenario saved, Scenario now) {
        List<HistoryItem> history = now.ledger().history();
        int known = saved.ledger().history().size();
        assertThat(history.stream().limit(known))
                .containsExactlyElementsOf(saved.ledger().history());
        List<String> replaced = history.stream()
                .skip(known)
                .flatMap(
                        item -> item instanceof Correction correction ? Stream.of(correction.before()) : Stream.empty())
                .toList();
        for (EventRecord old : saved.ledger().records()) {
            List<Double> kept = now.ledger().records().stream()
                    .filter(record -> record.id().equals(old.id()))
                    .flatMap(record -> Arrays.stream(record.event().actuals()).boxed())
                    .toList();
            Arrays.stream(old.event().actuals())
                    .filter(outcome -> Double.isFinite(outcome) && !kept.contains(outcome))
                    .mapToObj(Numbers::exact)
                    .forEach(outcome -> assertThat(replaced)
                            .anyMatch(text -> text.equals(outcome) || text.contains("real demand " + outcome)));
        }
    }

    private static void checkStockBalances(Scenario whole, String item) {
        Plans plans = Study.run(whole).plans();
        Scenario now = whole.forItem(item);
        List<StockBook.Account> last = List.of();
        for (EventRecord record : now.ledger()
                .records()
                .subList(StockBook.operationStart(whole.ledger()), now.records().size())) {
            List<StockBook.Account> accounts;
            try {
                accounts = plans.accounts(record.name(), item, Progress.NONE);
            } catch (BadInputException fixedAboveTheStock) {
                return;
            }
            Supply used = record.item().supplyUsed() == null
                    ? now.supplyOf(record)
                    : record.item().supplyUsed();
            for (int place = 0; place < accounts.size(); place++) {
                StockBook.Account account = accounts.get(place);
                double counted = record.item().counted().getOrDefault(account.place(), account.carried());
                assertThat(account.start() + account.delivered() + account.received() - account.gave() - account.used())
                        .isCloseTo(account.end(), within(1e-6))
                        .isGreaterThan(-1e-6);
                // Only a place that gave all it had can have had more than the book knew.
                assertThat(account.start() == counted || (account.start() > counted && account.end() < 1e-6))
                        .isTrue();
                if (!last.isEmpty()
                        && used instanceof Supply.Stock stock
                        && stock.carried().rollsOn()) {
                    assertThat(account.carried())
                            .as(record.name())
                            .isCloseTo(last.get(place).end(), within(1e-6));
                }
            }
            last = accounts;
        }
    }

    private static List<IssuedPlan> issued(Scenario scenario) {
        return scenario.ledger().history().stream()
                .filter(IssuedPlan.class::isInstance)
                .map(IssuedPlan.class::cast)
                .toList();
    }

    private Scenario reopened(Scenario scenario) {
        Path file = folder.resolve("saved.json");
        ScenarioFile.write(scenario, file);
        return ScenarioFile.read(file, warning -> {});
    }
}
