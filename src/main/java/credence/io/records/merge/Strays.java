package credence.io.records.merge;

import credence.forecast.Event;
import credence.io.records.collect.Axis;
import credence.scenario.Depots;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.PlaceUnits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes out a region, a depot or a source that an earlier addition made by mistake, once its values stand under the right name. */
final class Strays {
    private Strays() {}

    /** @param same the plan's name that the user gave for each of the table's */
    static Scenario remove(Scenario plan, Map<String, String> same, Consumer<String> summary) {
        Scenario tidy = plan;
        for (Map.Entry<String, String> pair : new TreeMap<>(same).entrySet()) {
            String stray = pair.getKey();
            String kept = pair.getValue();
            for (String noun : List.of("region", "source", "depot")) {
                Optional<Scenario> less = noun.equals("depot")
                        ? withoutDepot(tidy, stray, kept)
                        : without(tidy, noun.equals("region") ? Axis.REGION : Axis.SOURCE, stray, kept);
                if (less.isPresent()) {
                    tidy = less.get();
                    summary.accept(
                            "The " + noun + " " + stray + " is taken out: all its values are now under " + kept + ".");
                }
            }
        }
        return tidy;
    }

    /** Left in, its stock would count twice. */
    private static Optional<Scenario> withoutDepot(Scenario plan, String stray, String kept) {
        int depot = plan.logistics().depots().indexOf(stray);
        if (depot < 0
                || stray.equals(kept)
                || !plan.placeNames().contains(kept)
                || plan.supplies().items().stream()
                        .anyMatch(item -> item.onHand().getOrDefault(stray, 0.0) > 0)) {
            return Optional.empty();
        }
        double opening = plan.logistics().onHand().getOrDefault(stray, 0.0);
        // Opening stock that no table counted was typed in, and would be lost.
        if (opening > 0
                && plan.ledger().records().stream()
                        .noneMatch(record -> record.item().counted().getOrDefault(stray, 0.0) == opening)) {
            return Optional.empty();
        }
        UnaryOperator<Map<String, Double>> once = units ->
                Objects.equals(units.get(stray), units.get(kept)) ? PlaceUnits.with(units, stray, Double.NaN) : units;
        Ledger rest = plan.ledger()
                .map(record -> record.withEachItem(
                        item -> item.withStockChanges(once.apply(item.counted()), once.apply(item.delivered()))));
        return rest.equals(plan.ledger())
                        || rest.records().stream()
                                .anyMatch(record ->
                                        record.items().values().stream().anyMatch(item -> item.concerns(stray)))
                ? Optional.empty()
                : Optional.of(Depots.remove(plan.withLedger(rest), depot));
    }

    private static Optional<Scenario> without(Scenario plan, Axis axis, String stray, String kept) {
        List<String> names = axis == Axis.REGION ? plan.regionNames() : plan.sourceNames();
        int from = names.indexOf(stray);
        int to = names.indexOf(kept);
        // One that a table brought stands after the plan's own.
        if (to < 0
                || from <= to
                || plan.records().stream()
                        .noneMatch(event ->
                                axis.appears(event, from) || (axis == Axis.REGION && !Double.isNaN(event.actual(from))))
                || !plan.ledger().records().stream().allMatch(record -> repeats(record, axis, from, to))) {
            return Optional.empty();
        }
        if (axis == Axis.SOURCE) {
            return Optional.of(Roster.removeSource(plan, from));
        }
        // Stock and routes at it would be lost.
        return plan.settings().hasStock() ? Optional.empty() : Optional.of(Roster.removeRegion(plan, from));
    }

    private static boolean repeats(EventRecord record, Axis axis, int from, int to) {
        Event event = record.event();
        if (axis == Axis.SOURCE) {
            return IntStream.range(0, event.regions())
                    .allMatch(region -> event.forecast(region, from) == null
                            || Objects.equals(event.forecast(region, from), event.forecast(region, to)));
        }
        return Stream.<IntToDoubleFunction>concat(
                                Stream.of(event::actual),
                                record.items().values().stream()
                                        .flatMap(item -> Stream.of(item::sent, item.fixed()::in)))
                        .allMatch(value -> Double.isNaN(value.applyAsDouble(from))
                                || value.applyAsDouble(from) == value.applyAsDouble(to))
                && IntStream.range(0, event.sources())
                        .allMatch(source -> event.forecast(from, source) == null
                                || Objects.equals(event.forecast(from, source), event.forecast(to, source)));
    }
}
