package credence.scenario.ledger;

import credence.allocation.Move;
import credence.forecast.Event;
import credence.scenario.Numbers;
import credence.scenario.Settings;
import credence.scenario.Words;
import java.util.Collections;
import java.util.EnumMap;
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
 */
public record StatedPlan(
        Settings settings,
        Event event,
        Kind kind,
        Supply supply,
        List<PlanColumn> columns,
        List<Row> rows,
        List<Move> moves,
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

        /** The name, with a mark where the amount was fixed by hand. */
        public String label() {
            return name + (isFixed ? " (fixed)" : "");
        }
    }

    /**
     * @param headline what to send, or what was sent
     * @param notes what else shaped the plan
     * @param eventWarnings what to check in this event
     * @param runWarnings the doubts about the run and its file
     * @param method the supply, the costs and the method, for repeating the plan
     */
    public record Sentences(
            String headline, List<String> notes, List<String> eventWarnings, List<String> runWarnings, String method) {
        public Sentences {
            notes = List.copyOf(notes);
            eventWarnings = List.copyOf(eventWarnings);
            runWarnings = List.copyOf(runWarnings);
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
        moves = moves.stream()
                .map(move -> new Move(move.from(), move.to(), move.amount() + 0.0, move.cost() + 0.0))
                .toList();
        if (!rows.stream().map(Row::name).toList().equals(settings.regionNames())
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
        return rows.stream()
                .filter(row -> PlanColumn.AMOUNTS.stream().anyMatch(row.values::containsKey))
                .toList();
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

    /** Such as "Move 6 crews from Depot to Harbour". */
    public String order(Move move) {
        return "Move " + settings.labels().move(move);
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

    /** With further warnings, such as doubts about its file. */
    public StatedPlan withWarnings(List<String> more) {
        List<String> all = Stream.concat(sentences.runWarnings.stream(), more.stream())
                .distinct()
                .toList();
        return new StatedPlan(
                settings,
                event,
                kind,
                supply,
                columns,
                rows,
                moves,
                new Sentences(sentences.headline, sentences.notes, sentences.eventWarnings, all, sentences.method));
    }
}
