package credence.io.records.collect;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Quantiles;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Gathers forecasts and outcomes in any order, refuses those that disagree, and makes records of them. Internal. */
public final class RecordsBuilder {
    private static final String WORK = "Reading these records";

    private final NameIndex events = new NameIndex("event", Limits.EVENTS);
    private final NameIndex regions = new NameIndex("region", Limits.REGIONS);
    private final NameIndex sources = new NameIndex("source", Limits.SOURCES);
    private final List<EventDraft> drafts = new ArrayList<>();
    private final BitSet speaking = new BitSet();
    private final IntFunction<String> places;
    private double forecastBytes;

    /** @param places names a row for the user */
    public RecordsBuilder(IntFunction<String> places) {
        this.places = places;
    }

    public int source(String name) {
        return sources.place(name);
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
                    "the actual",
                    event,
                    region,
                    Numbers.exact(earlier),
                    Numbers.exact(actual));
        }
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
                    "the forecast of " + Cells.quote(sources.names().get(source)),
                    event,
                    region,
                    Forecasts.describe(earlier),
                    Forecasts.describe(forecast));
        }
    }

    /** @param share how much of the input has been read, by which a hopeless one is refused early; 0 if unknown */
    public void checkSize(double share) {
        long cells = (long) events.size() * regions.size() * Math.max(1, sources.size());
        if (cells > Limits.FORECASTS) {
            throw new BadInputException(
                    Numbers.count(events.size(), "event") + " by " + Numbers.count(regions.size(), "region")
                            + " by " + Numbers.count(sources.size(), "source") + " is past the limit of "
                            + Numbers.count(Limits.FORECASTS, "forecast") + ". Use fewer.");
        }
        double bytes = forecastBytes + 8.0 * cells + 12.0 * events.size() * regions.size();
        // Later rows may hold less than those so far, so only a clear excess counts.
        if (share > 0.05 && forecastBytes / share > 1.2 * Runtime.getRuntime().maxMemory()) {
            Limits.checkMemory(Math.max(bytes, 1.25 * forecastBytes / share), WORK);
        }
        Limits.checkMemory(bytes, WORK);
    }

    public Records finish(TableChoices choices, Consumer<String> warnings) {
        if (speaking.isEmpty()) {
            throw new BadInputException("The table has no forecasts. Add a row for each below the header.");
        }
        checkSize(0);
        List<EventOrder.Slot> slots = new EventOrder(
                        events.names(), event -> places.apply(drafts.get(event).firstRow), choices)
                .slots(warnings);
        Map<EventOrder.Slot, Integer> ordered = new TreeMap<>(
                Comparator.comparingDouble(EventOrder.Slot::position).thenComparing(EventOrder.Slot::name));
        for (int event = 0; event < slots.size(); event++) {
            ordered.merge(slots.get(event), event, this::merge);
        }
        int[] keptRegions = regions.sorted();
        int[] keptSources =
                Arrays.stream(sources.sorted()).filter(speaking::get).toArray();
        List<Event> made = new ArrayList<>();
        ordered.forEach((slot, event) -> {
            // Letting go of each draft keeps a large table from being held twice.
            EventDraft draft = drafts.set(event, new EventDraft(0));
            made.add(new Event(
                    slot.name(),
                    Arrays.stream(keptRegions).mapToDouble(draft::actual).toArray(),
                    keptSources.length,
                    (region, source) -> draft.forecast(keptRegions[region], keptSources[source])));
        });
        int[] silent = Arrays.stream(sources.sorted())
                .filter(source -> !speaking.get(source))
                .toArray();
        if (silent.length > 0) {
            warnings.accept("Left out for having no forecast at all: " + Cells.quoteAll(names(sources, silent)) + ".");
        }
        regions.warnOfLookalikes(warnings);
        sources.warnOfLookalikes(warnings);
        return new Records(names(regions, keptRegions), names(sources, keptSources), made);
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
        return first;
    }

    private EventDraft roomy(int event) {
        EventDraft draft = drafts.get(event);
        if (draft.regions < regions.size() || draft.sources < sources.size()) {
            checkSize(0);
            draft.makeRoom(regions.size(), sources.size());
        }
        return draft;
    }

    private BadInputException conflict(
            int firstRow, int secondRow, String what, int event, int region, String first, String second) {
        return new BadInputException(places.apply(firstRow) + " and " + places.apply(secondRow) + " disagree on " + what
                + " for " + Cells.quote(regions.names().get(region)) + " in event "
                + Cells.quote(events.names().get(event))
                + ": " + first + " against " + second + ". Correct or remove one.");
    }

    private static List<String> names(NameIndex index, int[] places) {
        return Arrays.stream(places).mapToObj(index.names()::get).toList();
    }
}
