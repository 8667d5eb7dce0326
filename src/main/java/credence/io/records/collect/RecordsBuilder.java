package credence.io.records.collect;

import credence.forecast.Forecast;
import credence.forecast.Quantiles;
import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers forecasts and outcomes in any order, refuses those that disagree, and makes records of them. Internal. */
public final class RecordsBuilder {
    /** The event of stock that names none. */
    public static final String OPEN_EVENT = "the event being planned";

    private static final String WORK = "Reading these records";
    private static final int ENTRY_BYTES = 120;

    private final NameIndex events;
    private final NameIndex regions;
    private final NameIndex sources;
    private final NameIndex items;
    private final Map<String, String> itemSpellings = new HashMap<>();
    private final List<EventDraft> drafts = new ArrayList<>();
    private final ReportDates dates = new ReportDates();
    private final BitSet speaking = new BitSet();
    private final IntFunction<String> places;
    private double forecastBytes;
    /** How many forecasts the drafts have room for, which is more than there are while they grow. */
    private long room;

    /** @param places names a row for the user */
    public RecordsBuilder(IntFunction<String> places) {
        this(places, Map.of());
    }

    /** @param same the name to use in place of an event's, a region's or a source's */
    public RecordsBuilder(IntFunction<String> places, Map<String, String> same) {
        this.places = places;
        events = new NameIndex("event", Limits.EVENTS, same);
        regions = new NameIndex("region", Limits.REGIONS, same);
        sources = new NameIndex("source", Limits.SOURCES, same);
        items = new NameIndex("item", Limits.REGIONS, same);
    }

    public String place(int row) {
        return places.apply(row);
    }

    public boolean hasForecasts() {
        return !speaking.isEmpty();
    }

    public int source(String name) {
        return sources.place(name);
    }

    /** An item's name, in the first of its spellings. */
    public String item(String written) {
        String name = items.names().get(items.place(written));
        return itemSpellings.computeIfAbsent(Spellings.key(name), first -> name);
    }

    public int region(String name) {
        return regions.place(name);
    }

    public int event(String name, int row) {
        int event = events.place(name);
        if (event == drafts.size()) {
            drafts.add(new EventDraft(row));
        }
        return event;
    }

    public void putActual(int event, int region, double actual, int row) {
        EventDraft draft = roomy(event);
        double earlier = draft.actuals[region];
        if (Double.isNaN(earlier)) {
            draft.actuals[region] = actual;
            draft.actualRows[region] = row;
        } else if (earlier != actual) {
            throw conflict(
                    draft.actualRows[region],
                    row,
                    "the actual" + where(event, region),
                    Numbers.exact(earlier),
                    Numbers.exact(actual));
        }
    }

    /**
     * Takes a supply's amount or, as {@link Kind#AS_OF}, a report of an outcome.
     *
     * @param detail a report's date as written, or a supply's item, which may be nothing
     * @return whether no earlier row gave it
     */
    public boolean put(Kind kind, int event, int region, String detail, double amount, int row) {
        EventDraft.Key key = new EventDraft.Key(
                kind, kind == Kind.BUDGET ? -1 : region, kind == Kind.AS_OF ? dates.note(detail, row) : detail);
        EventDraft.Entry earlier = drafts.get(event).entries.putIfAbsent(key, new EventDraft.Entry(amount, row));
        if (earlier == null) {
            forecastBytes += ENTRY_BYTES;
        } else if (earlier.amount() != amount) {
            String what = switch (kind) {
                case AS_OF -> "the report of " + detail;
                case BUDGET -> "the budget";
                case ON_HAND -> "the stock on hand";
                case RECEIVED -> "all that was received";
                default -> "what was sent";
            };
            throw conflict(
                    earlier.row(),
                    row,
                    what
                            + (kind == Kind.AS_OF || detail.isEmpty() ? "" : " of " + Cells.quote(detail))
                            + where(event, key.region()),
                    Numbers.exact(earlier.amount()),
                    Numbers.exact(amount));
        }
        return earlier == null;
    }

    public void putForecast(int event, int region, int source, Forecast forecast, int row) {
        EventDraft draft = roomy(event);
        int cell = region * draft.sources + source;
        Forecast earlier = draft.forecasts[cell];
        if (earlier == null) {
            draft.forecasts[cell] = forecast;
            draft.forecastRows[cell] = row;
            speaking.set(source);
            forecastBytes += forecast instanceof Quantiles quantiles
                    ? 40 + 8 * quantiles.levels().size()
                    : 32;
        } else if (!earlier.equals(forecast)) {
            throw conflict(
                    draft.forecastRows[cell],
                    row,
                    forecastOf(event, region, source),
                    Forecasts.describe(earlier),
                    Forecasts.describe(forecast));
        }
    }

    /**
     * @param share how much of the input has been read, by which a hopeless one is refused early; 0 if unknown
     * @param heldBytes what the caller holds for forecasts that are not yet whole
     */
    public void checkSize(double share, double heldBytes) {
        double forecastBytes = this.forecastBytes + heldBytes;
        long cells = (long) events.size() * regions.size() * Math.max(1, sources.size());
        if (cells > Limits.FORECASTS) {
            throw new BadInputException(
                    Numbers.count(events.size(), "event") + " by " + Numbers.count(regions.size(), "region")
                            + " by " + Numbers.count(sources.size(), "source") + " is past the limit of "
                            + Numbers.count(Limits.FORECASTS, "forecast") + ". Use fewer.");
        }
        double bytes = forecastBytes + 8.0 * Math.max(cells, room) + 12.0 * events.size() * regions.size();
        // Later rows may hold less than those so far, so only a clear excess counts.
        if (share > 0.05 && forecastBytes / share > 1.2 * Runtime.getRuntime().maxMemory()) {
            Limits.checkMemory(Math.max(bytes, 1.25 * forecastBytes / share), WORK);
        }
        Limits.checkMemory(bytes, WORK);
    }

    /** The records, with a warning of names that look alike. */
    public Records finish(TableChoices choices, Consumer<String> warnings) {
        Records records = build(choices, Notices.of(warnings));
        for (Axis axis : Axis.values()) {
            Spellings.warnOfLookalikes(axis.names(records), Cells::likeness, axis, warnings);
        }
        return records;
    }

    public Records build(TableChoices choices, Notices warnings) {
        if (speaking.isEmpty()) {
            throw new BadInputException("The table has no forecasts. Add a row for each below the header.");
        }
        return buildPart(choices, warnings);
    }

    /** Records to add to a plan, which may have no forecast and so no source. */
    public Records buildPart(TableChoices choices, Notices warnings) {
        checkSize(0, 0);
        EventOrder order = new EventOrder(events.names(), event -> places.apply(drafts.get(event).firstRow), choices);
        List<EventOrder.Slot> slots = order.slots(warnings);
        Map<EventOrder.Slot, Integer> ordered = new TreeMap<>(EventOrder.Slot.ORDER);
        for (int event = 0; event < slots.size(); event++) {
            ordered.merge(slots.get(event), event, this::merge);
        }
        List<String> unmet = choices.same().keySet().stream()
                .filter(name -> Stream.of(events, regions, sources, items).noneMatch(index -> index.replaced(name)))
                .filter(name -> !order.replaced(name))
                .sorted()
                .toList();
        if (!unmet.isEmpty()) {
            warnings.accept("Nothing was renamed for " + Cells.quoteAll(unmet) + ": the table has no such name.");
        }
        int[] keptRegions = regions.sorted();
        int[] keptSources =
                Arrays.stream(sources.sorted()).filter(speaking::get).toArray();
        Map<String, LocalDateTime> reportDates = dates.read(events.names(), places, choices);
        List<EventRecord> made = new ArrayList<>();
        ordered.forEach((slot, event) -> {
            joinSpellingsOfDates(event, reportDates);
            // Letting go of each draft keeps a large table from being held twice.
            made.add(drafts.set(event, new EventDraft(0))
                    .record(slot.name(), keptRegions, keptSources, regions.names(), reportDates));
        });
        int[] silent = Arrays.stream(sources.sorted())
                .filter(source -> !speaking.get(source))
                .toArray();
        if (silent.length > 0 && hasForecasts()) {
            warnings.accept("Left out for having no usable forecast: " + Cells.quoteAll(names(sources, silent)) + ".");
        }
        return new Records(names(regions, keptRegions), names(sources, keptSources), Ledger.of(made, warnings));
    }

    /** Moves the values of an event's second spelling to its first. */
    private int merge(int first, int second) {
        EventDraft draft = drafts.get(second);
        for (int region = 0; region < draft.regions; region++) {
            if (!Double.isNaN(draft.actuals[region])) {
                putActual(first, region, draft.actuals[region], draft.actualRows[region]);
            }
            for (int source = 0; source < draft.sources; source++) {
                Forecast forecast = draft.forecast(region, source);
                if (forecast != null) {
                    putForecast(first, region, source, forecast, draft.forecastRows[region * draft.sources + source]);
                }
            }
        }
        draft.entries.forEach(
                (key, entry) -> put(key.kind(), first, key.region(), key.detail(), entry.amount(), entry.row()));
        return first;
    }

    private void joinSpellingsOfDates(int event, Map<String, LocalDateTime> read) {
        Map<EventDraft.Key, EventDraft.Entry> entries = drafts.get(event).entries;
        Map<@Nullable LocalDateTime, String> spellings = new HashMap<>();
        for (EventDraft.Key key : List.copyOf(entries.keySet())) {
            if (key.kind() == Kind.AS_OF) {
                String first = spellings.computeIfAbsent(read.get(key.detail()), date -> key.detail());
                if (!first.equals(key.detail())) {
                    EventDraft.Entry report = Objects.requireNonNull(entries.remove(key));
                    put(Kind.AS_OF, event, key.region(), first, report.amount(), report.row());
                }
            }
        }
    }

    private EventDraft roomy(int event) {
        EventDraft draft = drafts.get(event);
        if (draft.regions < regions.size() || draft.sources < sources.size()) {
            checkSize(0, 0);
            room -= draft.forecasts.length;
            draft.makeRoom(regions.size(), sources.size());
            room += draft.forecasts.length;
        }
        return draft;
    }

    /** Names a forecast in a message. */
    public String forecastOf(int event, int region, int source) {
        return "the forecast of " + Cells.quote(sources.names().get(source)) + where(event, region);
    }

    /** The error for two rows that disagree, whose cause is a {@link Conflict}. */
    public BadInputException conflict(int firstRow, int secondRow, String what, String first, String second) {
        String disagreement = places.apply(firstRow) + " and " + places.apply(secondRow) + " disagree on " + what + ": "
                + first + " against " + second + ".";
        return new BadInputException(
                disagreement + " Correct or remove one.", new Conflict(disagreement, firstRow, secondRow));
    }

    private String where(int event, int region) {
        return (region < 0 ? "" : " for " + Cells.quote(regions.names().get(region))) + " in event "
                + Cells.quote(events.names().get(event));
    }

    private static List<String> names(NameIndex index, int[] places) {
        return Arrays.stream(places).mapToObj(index.names()::get).toList();
    }
}
