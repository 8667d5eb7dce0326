package credence.api;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.io.ScenarioFile;
import credence.io.Version;
import credence.io.records.Horizons;
import credence.io.records.Notices;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.io.records.TableImport;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.report.PlanFile;
import credence.scenario.BadInputException;
import credence.scenario.Corrections;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Reconciliation;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.PlaceUnits;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.Plans;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A planner's regions, sources, costs and real events. It is immutable: each change gives a new document, and nothing
 * reaches the disk before {@link #save}. Naming an event that the document lacks adds it after the others. Changing a
 * value of an issued or closed event leaves a correction in the {@link #history}.
 *
 * <p>Bad input throws a {@link BadInputException}, whose message names the cause and the remedy. Long work throws a
 * {@link CancellationException} once its thread is interrupted, or as {@link #cancelledWhen} says.
 */
public final class PlanDocument {
    private final Scenario scenario;
    private final List<String> readingWarnings;
    private final BooleanSupplier cancelled;

    /** What each file last gave to or got from this document and its kin, by which a save tells what others have added. */
    private final Map<Path, Scenario> saved;

    private volatile @Nullable Plans plans;

    private PlanDocument(
            Scenario scenario, List<String> readingWarnings, BooleanSupplier cancelled, Map<Path, Scenario> saved) {
        this.scenario = scenario;
        this.readingWarnings = List.copyOf(readingWarnings);
        this.cancelled = cancelled;
        this.saved = saved;
    }

    /** Reads a saved plan, or a table of forecasts and outcomes. A simulation is refused, as its events are invented. */
    public static PlanDocument open(Path file) {
        return open(file, TableReading.AS_FOUND);
    }

    /** The same, with a say in how a table is read. */
    public static PlanDocument open(Path file, TableReading reading) {
        List<String> warnings = new ArrayList<>();
        Map<Path, Scenario> saved = new ConcurrentHashMap<>();
        Scenario scenario = ScenarioFile.isScenario(file)
                ? saved.computeIfAbsent(key(file), path -> ScenarioFile.read(file, warnings::add))
                : RecordsFile.read(file, reading.choices(), Progress.untilInterrupted(), doubts(warnings))
                        .toScenario(String.valueOf(file.getFileName()));
        if (!scenario.isRecorded()) {
            throw new BadInputException(
                    file + " is a simulation, which has no real event to plan. Give a plan or a records table.");
        }
        return new PlanDocument(scenario, warnings, () -> false, saved);
    }

    /** A document whose long work, and that of those made from it, stops once the condition holds. Any thread may ask it. */
    public PlanDocument cancelledWhen(BooleanSupplier condition) {
        return new PlanDocument(scenario, readingWarnings, condition, saved);
    }

    public List<String> regions() {
        return scenario.regionNames();
    }

    public List<String> sources() {
        return scenario.sourceNames();
    }

    /** Sets the units for each event that has no budget of its own. Positive infinity is no limit. */
    public PlanDocument withBudget(double units) {
        return with(scenario.with(Input.BUDGET, units), readingWarnings);
    }

    /** Enters a forecast of one number. How far it may be off is learned from the outcomes. */
    public PlanDocument withForecast(String event, String region, String source, double value) {
        return withForecast(event, region, source, Normal.point(checked(value, "A forecast")));
    }

    /** Enters a forecast with its standard deviation. */
    public PlanDocument withForecast(String event, String region, String source, double mean, double sd) {
        return withForecast(
                event, region, source, new Normal(checked(mean, "A forecast"), checked(sd, "A standard deviation")));
    }

    /** Records what a region really got. An event that was open keeps today's budget or stock from then on. */
    public PlanDocument withSent(String event, String region, double units) {
        int place = place(regions(), region, "region");
        return withItem(
                event,
                item -> item.withEntered(
                        item.entered().with(regions().size(), place, checked(units, "An amount sent"))));
    }

    /** Records what a region really needed. An event that was open keeps today's budget or stock from then on. */
    public PlanDocument withOutcome(String event, String region, double demand) {
        int place = place(regions(), region, "region");
        checked(demand, "A real demand");
        return withEvent(event, known -> known.withActuals(each -> each == place ? demand : known.actual(each)));
    }

    /** Records what a region or a depot was counted to have as an event began, before its deliveries. */
    public PlanDocument withStocktake(String event, String place, double units) {
        return withItem(
                event, item -> item.withStockChanges(withUnits(item.counted(), place, units), item.delivered()));
    }

    /** Records all that came to a region or a depot from outside, in time for an event. */
    public PlanDocument withDelivery(String event, String place, double units) {
        return withItem(
                event, item -> item.withStockChanges(item.counted(), withUnits(item.delivered(), place, units)));
    }

    /**
     * Adds a table, as {@code credence add} does.
     *
     * @param revise whether it may overwrite the forecasts of an event that has its outcome; otherwise that is refused
     */
    public PlanDocument withTable(Path table, TableReading reading, boolean revise) {
        List<String> warnings = new ArrayList<>(readingWarnings);
        TableChoices choices =
                Horizons.pick(table, reading.choices(), scenario.supplies().leadTime(), progress(), doubts(warnings));
        Records records = TableImport.of(table, choices, true, progress(), doubts(warnings))
                .records();
        Addition addition = Addition.of(scenario, records, reading.choices(), Placement.LIKELIEST);
        if (!revise && addition.objection().isPresent()) {
            throw new BadInputException(
                    addition.objection().get() + " To overwrite them, add it again with revise set.");
        }
        addition.notices().forEach(doubts(warnings)::add);
        return with(addition.scenario(), warnings);
    }

    /** Learns from every outcome, and plans the first event after the last one. Empty if none has a forecast. */
    public Optional<Plan> nextPlan() {
        return plans().next(progress()).map(plan -> Plan.of(plan.own().withWarnings(readingWarnings)));
    }

    /** The plan for an open event with today's settings. For a closed one it is what was sent, or else the replay. */
    public Plan plan(String event) {
        return Plan.of(plans().require(event, progress()).own().withWarnings(readingWarnings));
    }

    /** The names of the items; none where the plan is for one unnamed item. */
    public List<String> items() {
        return scenario.supplies().hasItems() ? scenario.supplies().names() : List.of();
    }

    /** One item's part of {@link #plan}, which with items is about the need that they all cover. */
    public Plan plan(String event, String item) {
        scenario.supplies().item(item);
        return Plan.of(plans().require(event, progress()).own().forItem(item));
    }

    /** Records {@link #plan} for an open event as its next revision, as {@code credence issue} does. */
    public PlanDocument issue(String event) {
        return with(
                plans().require(event, progress()).issue(HistoryItem.now(), Version.number(), readingWarnings),
                readingWarnings);
    }

    /** Issues and corrections, oldest first. */
    public List<HistoryEntry> history() {
        return scenario.ledger().history().stream().map(PlanDocument::entry).toList();
    }

    /** Writes an event's plan sheet (.pdf) or table (.csv, .xlsx), as {@code credence plan -o} does. */
    public void export(String event, Path file) {
        PlanFile.of(file)
                .write(plans().require(event, progress()).edition().withWarnings(readingWarnings), file, progress());
    }

    /**
     * Writes a plan file (.json) that the window opens, whole or not at all. It never replaces a table. What another
     * writer has saved there since this document was read from it is kept too.
     *
     * @throws BadInputException with the file as it was, if both changed the same thing
     */
    public void save(Path file) {
        if (!ScenarioFile.isScenario(file)) {
            throw new BadInputException(file + " is a table's name, and a plan is saved as JSON. End it in .json.");
        }
        saved.compute(key(file), (path, base) -> {
            try {
                if (base == null) {
                    ScenarioFile.write(scenario, file);
                } else {
                    ScenarioFile.join(base, scenario, file);
                }
                return scenario;
            } catch (Reconciliation.Conflict conflict) {
                throw new BadInputException(
                        file + " was not saved: another writer has changed " + conflict.getMessage()
                                + ". Open it again, or save under another name.",
                        conflict);
            }
        });
    }

    private Plans plans() {
        Plans known = plans;
        if (known == null) {
            known = Study.plans(Parallel.everyCore(), scenario, progress());
            plans = known;
        }
        return known;
    }

    private Progress progress() {
        Thread caller = Thread.currentThread();
        return Progress.until(() -> caller.isInterrupted() || cancelled.getAsBoolean());
    }

    private PlanDocument withForecast(String event, String region, String source, Forecast forecast) {
        return withEvent(
                event,
                known -> known.withForecast(
                        place(regions(), region, "region"), place(sources(), source, "source"), forecast));
    }

    private PlanDocument withEvent(String event, UnaryOperator<Event> change) {
        EventRecord known = Journal.record(scenario, event);
        return with(Journal.edit(scenario, event, known.withEvent(change.apply(known.event()))), readingWarnings);
    }

    private PlanDocument withItem(String event, UnaryOperator<ItemRecord> change) {
        return with(
                Journal.edit(scenario, event, Journal.record(scenario, event).withItem(change)), readingWarnings);
    }

    private PlanDocument with(Scenario edited, List<String> warnings) {
        return new PlanDocument(Corrections.traced(scenario, edited, HistoryItem.now()), warnings, cancelled, saved);
    }

    private Map<String, Double> withUnits(Map<String, Double> units, String place, double value) {
        if (!scenario.hasStock()) {
            throw new BadInputException(
                    scenario.supplies().hasItems()
                            ? "The plan has items. Add their stocktakes and deliveries with a table that has an item column."
                            : "The plan has no stock on hand to count or add to. Give a place onHand in its file.");
        }
        place(scenario.placeNames(), place, "place");
        return PlaceUnits.with(units, place, checked(value, "An amount of stock"));
    }

    private static HistoryEntry entry(HistoryItem item) {
        if (item instanceof Correction change) {
            return new HistoryEntry.Correction(
                    change.time(), change.event(), change.what(), change.place(), change.before(), change.after());
        }
        IssuedPlan issued = (IssuedPlan) item;
        return new HistoryEntry.Issue(issued.time(), issued.event(), issued.revision(), Plan.of(issued.plan()));
    }

    private static Notices doubts(List<String> warnings) {
        return notice -> {
            if (notice.isDoubt()) {
                warnings.add(notice.text());
            }
        };
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static int place(List<String> names, String name, String noun) {
        if (!names.contains(name)) {
            throw new BadInputException("There is no " + noun + " called \"" + name + "\". Did you mean \""
                    + Words.nearest(name, names) + "\"?");
        }
        return names.indexOf(name);
    }

    private static double checked(double value, String what) {
        if (!(value >= 0 && value <= Limits.MAGNITUDE)) {
            throw new BadInputException(
                    what + " is " + value + ". Use a number from 0 to " + Numbers.exact(Limits.MAGNITUDE) + ".");
        }
        return value;
    }
}
