package credence.scenario.ledger;

import credence.allocation.Move;
import credence.forecast.Event;
import credence.scenario.Numbers;
import credence.scenario.Position;
import credence.scenario.Settings;
import credence.scenario.Words;
import credence.scenario.items.Load;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A plan as it is put before people: in the window, on the sheet, on the map and in tables. It stands by itself, and so
 * can be kept once it is issued.
 *
 * @param event the forecasts that it was made on
 * @param supply with stock, what each place starts from
 * @param rows one for each region of the settings
 * @param moves by the place that they start from, the largest first
 * @param items with several, each one's own plan, in the order of the settings. This one is then about the need
 * @param loads with a vehicle, all that goes on each road
 */
public record StatedPlan(
        Settings settings,
        Event event,
        Kind kind,
        Supply supply,
        List<PlanColumn> columns,
        List<Row> rows,
        List<Move> moves,
        List<StatedPlan> items,
        List<Load> loads,
        Sentences sentences) {
    /** What the amounts stand for. */
    public enum Kind {
        /** What to send to a real event. */
        TO_SEND,
        /** Typed forecasts, planned on a simulation's trust. */
        TRIAL,
        /** A past event, beside what the method would have sent with today's settings. */
        REPLAY,
        /** An invented event. */
        SIMULATED
    }

    /**
     * One region.
     *
     * @param values those that are known
     * @param trust each source's share, or NaN where it gave no forecast
     * @param wild the sources whose forecast stands far from the others
     */
    public record Row(
            String name, boolean isFixed, Map<PlanColumn, Double> values, List<Double> trust, List<Integer> wild) {
        public Row {
            Map<PlanColumn, Double> known = new EnumMap<>(PlanColumn.class);
            values.forEach((column, value) -> known.compute(column, (key, none) -> value.isNaN() ? null : value + 0.0));
            values = Collections.unmodifiableMap(known);
            trust = trust.stream().map(share -> share + 0.0).toList();
            wild = List.copyOf(wild);
        }

        /** NaN where it is not known. */
        public double value(PlanColumn column) {
            return values.getOrDefault(column, Double.NaN);
        }

        public Row with(Map<PlanColumn, Double> more) {
            Map<PlanColumn, Double> all = new HashMap<>(values);
            all.putAll(more);
            return new Row(name, isFixed, all, trust, wild);
        }

        /** Whether the region gets an amount, or got one. */
        public boolean isServed() {
            return PlanColumn.AMOUNTS.stream().anyMatch(values::containsKey);
        }

        /** The name, with a mark where the amount was fixed by hand. */
        public String label() {
            return name + (isFixed ? " (fixed)" : "");
        }
    }

    /**
     * @param lead how much is needed, how much will be missing, and who goes short; empty for a past event
     * @param outlook how large the need could be
     * @param headline what to send, or what was sent
     * @param notes what else shaped the plan
     * @param eventWarnings what to check in this event
     * @param runWarnings the doubts about the run and its file
     * @param method the supply, the costs and the method, for repeating the plan
     */
    public record Sentences(
            String lead,
            String headline,
            List<String> outlook,
            List<String> notes,
            List<String> eventWarnings,
            List<String> runWarnings,
            String method) {
        public Sentences {
            outlook = List.copyOf(outlook);
            notes = List.copyOf(notes);
            eventWarnings = List.copyOf(eventWarnings);
            runWarnings = List.copyOf(runWarnings);
        }

        public Sentences withMore(List<String> moreNotes, List<String> moreWarnings) {
            return new Sentences(
                    lead,
                    headline,
                    outlook,
                    Stream.concat(notes.stream(), moreNotes.stream()).toList(),
                    eventWarnings,
                    Stream.concat(runWarnings.stream(), moreWarnings.stream())
                            .distinct()
                            .toList(),
                    method);
        }

        /** All that a reader of this plan alone should be warned of. */
        public List<String> warnings() {
            return Stream.concat(eventWarnings.stream(), runWarnings.stream())
                    .distinct()
                    .toList();
        }
    }

    public StatedPlan {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        items = List.copyOf(items);
        loads = List.copyOf(loads);
        moves = moves.stream()
                .map(move -> new Move(move.from(), move.to(), move.amount() + 0.0, move.cost() + 0.0))
                .toList();
        if (!rows.stream().map(Row::name).toList().equals(settings.regionNames())
                || (!items.isEmpty()
                        && items.size() != settings.supplies().items().size())
                || event.regions() != rows.size()
                || event.sources() != settings.sources().size()
                || rows.stream().anyMatch(row -> row.trust.size() != event.sources())
                || columns.stream().noneMatch(PlanColumn.AMOUNTS::contains)) {
            throw new IllegalArgumentException("A plan needs amounts, and a row for each of its regions and sources");
        }
    }

    /** Such as "Plan for event 12". */
    public String title() {
        return switch (kind) {
            case TO_SEND -> "Plan for " + Words.event(event.name());
            case TRIAL -> "Trial plan for " + Words.event(event.name());
            case REPLAY -> "Looking back at " + Words.event(event.name());
            case SIMULATED -> "Event " + event.name() + ", simulated";
        };
    }

    /** The column of the amounts that the plan is about. */
    public PlanColumn key() {
        return PlanColumn.AMOUNTS.stream().filter(columns::contains).findFirst().orElseThrow();
    }

    /** The regions that get an amount, or got one. */
    public List<Row> served() {
        return rows.stream().filter(Row::isServed).toList();
    }

    /** The table's header in words, with the region first. */
    public List<String> header() {
        return Stream.concat(Stream.of("Region"), columns.stream().map(PlanColumn::title))
                .toList();
    }

    /** The table's rows in words. */
    public List<List<String>> cells() {
        return served().stream()
                .map(row -> Stream.concat(
                                Stream.of(row.label()),
                                columns.stream().map(column -> column.show(row.value(column), settings.labels())))
                        .toList())
                .toList();
    }

    /** What each depot starts and ends with, in a sentence each; the table has the regions alone. */
    public List<String> depots() {
        if (!(supply instanceof Supply.Stock stock)) {
            return List.of();
        }
        return settings.logistics().depots().stream()
                .map(depot -> {
                    double start = stock.onHand().getOrDefault(depot, 0.0);
                    double change = moves.stream()
                            .mapToDouble(move -> move.to().equals(depot)
                                    ? move.amount()
                                    : move.from().equals(depot) ? -move.amount() : 0)
                            .sum();
                    double end = start + change < 1e-9 * start ? 0 : start + change;
                    return depot + " has " + Numbers.amount(start) + " and ends with " + Numbers.amount(end) + ".";
                })
                .toList();
    }

    /** The plan of one item; with an empty name, or none of that name, this one. */
    public StatedPlan forItem(String name) {
        int place = items.isEmpty() ? -1 : settings.supplies().names().indexOf(name);
        return place < 0 ? this : items.get(place);
    }

    public StatedPlan withItems(List<StatedPlan> newItems) {
        return new StatedPlan(settings, event, kind, supply, columns, rows, moves, newItems, loads, sentences);
    }

    /** Each item's plan or, with one unnamed item, this one. */
    public List<StatedPlan> eachItem() {
        return items.isEmpty() ? List.of(this) : items;
    }

    /** Whether units stand at places, so that the plan is orders. */
    public boolean hasStock() {
        return eachItem().get(0).supply.isStock();
    }

    /**
     * What goes from where to where: the loads or, with no vehicle, every item's moves by road, with no trips. Those of
     * one sender stand together, and an order's number is its position from 1.
     */
    public List<Load> orders() {
        Map<String, List<Load>> bySender = new LinkedHashMap<>();
        for (Load order : loads.isEmpty() ? movesByRoad() : loads) {
            bySender.computeIfAbsent(order.from(), sender -> new ArrayList<>()).add(order);
        }
        return bySender.values().stream().flatMap(List::stream).toList();
    }

    private List<Load> movesByRoad() {
        Map<List<String>, Load> byRoad = new LinkedHashMap<>();
        Map<String, Position> positions = settings.logistics().positions(settings.regions());
        for (int item = 0; item < eachItem().size(); item++) {
            String name = items.isEmpty() ? "" : settings.supplies().names().get(item);
            for (Move move : eachItem().get(item).moves) {
                Position from = positions.get(move.from());
                Position to = positions.get(move.to());
                double km = from == null || to == null ? 0 : from.kmTo(to);
                byRoad.merge(
                        List.of(move.from(), move.to()),
                        new Load(move.from(), move.to(), 0, Map.of(name, move.amount()), 0, km, 0, move.cost()),
                        (first, more) -> {
                            Map<String, Double> cargo = new LinkedHashMap<>(first.cargo());
                            cargo.putAll(more.cargo());
                            return new Load(first.from(), first.to(), 0, cargo, 0, km, 0, first.cost() + more.cost());
                        });
            }
        }
        return List.copyOf(byRoad.values());
    }

    /** Such as "Move 6 crews from Depot to Harbour". */
    public String order(Move move) {
        return "Move " + settings.labels().move(move);
    }

    /** Such as "Move 300 cases of water and 40 cots from Depot to Harbour in 2 trips". */
    public String order(Load load) {
        return items.isEmpty()
                ? order(new Move(load.from(), load.to(), load.cargo().getOrDefault("", 0.0), load.cost()))
                : "Move " + cargo(load) + " from " + load.from() + " to " + load.to()
                        + (load.vehicles() > 0 ? " in " + Numbers.count(load.vehicles(), "trip") : "");
    }

    /** Such as "300 cases of water and 40 cots". */
    public String cargo(Load load) {
        return Words.list(load.cargo().entrySet().stream()
                .map(item -> forItem(item.getKey()).settings.labels().quantity(item.getValue()))
                .toList());
    }

    public StatedPlan withEventWarningsFirst(List<String> first) {
        Sentences old = sentences;
        List<String> all =
                Stream.concat(first.stream(), old.eventWarnings.stream()).toList();
        return withSentences(
                new Sentences(old.lead, old.headline, old.outlook, old.notes, all, old.runWarnings, old.method));
    }

    public StatedPlan withSentences(Sentences said) {
        return new StatedPlan(settings, event, kind, supply, columns, rows, moves, items, loads, said);
    }

    /** With further warnings, such as doubts about its file. */
    public StatedPlan withWarnings(List<String> more) {
        return withSentences(sentences.withMore(List.of(), more));
    }
}
