package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.scenario.Scenario;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.PlanChecks;
import credence.study.Reliability;
import credence.trust.Explanation;
import credence.trust.HeldBack;
import credence.trust.Round;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the figures of a plan's table, for any amounts that one event's regions might get. */
record PlanRows(Scenario scenario, Round round, Briefing briefing, PlanChecks checks, Reliability reliability) {

    /** @param key the column that the amounts go into */
    List<StatedPlan.Row> of(Supply supply, Allocation amounts, PlanColumn key, Amounts fixed) {
        Map<String, Double> received = sums(amounts, Move::to);
        Map<String, Double> gave = sums(amounts, Move::from);
        List<StatedPlan.Row> rows = new ArrayList<>();
        for (String name : scenario.regionNames()) {
            int region = rows.size();
            Map<PlanColumn, Double> values = new EnumMap<>(PlanColumn.class);
            values.put(PlanColumn.FORECAST, round.median(region, briefing.trust()));
            values.put(key, amounts.amount(region));
            if (supply instanceof Supply.Stock stock) {
                double onHand = stock.onHand().getOrDefault(name, 0.0);
                double in = received.getOrDefault(name, 0.0);
                double out = gave.getOrDefault(name, 0.0);
                values.putAll(Map.of(PlanColumn.ON_HAND, onHand, PlanColumn.RECEIVED, in, PlanColumn.GAVE, out));
                // A region with no forecast still gives and receives.
                if (Double.isNaN(amounts.amount(region)) && in + out > 0) {
                    values.put(key, Math.max(0, onHand + in - out));
                }
            }
            values.put(PlanColumn.RISK, risk(region, amounts.amount(region)));
            values.put(PlanColumn.RAN_SHORT, reliability.byRegion().get(region).observed());
            values.put(
                    PlanColumn.REPLAY_SHORT, reliability.byRegion().get(region).observed());
            rows.add(new StatedPlan.Row(
                    name,
                    !Double.isNaN(fixed.in(region)),
                    values,
                    trust(region),
                    checks.wild().stream()
                            .filter(held -> held.region() == region)
                            .map(HeldBack::source)
                            .toList()));
        }
        return rows;
    }

    /**
     * A plan with what has become known since it was made.
     *
     * @param sent what the regions really got, which is shown where it is not the plan's amount
     * @param replay what the method would have sent, or null to leave that out
     */
    StatedPlan withOutcome(
            StatedPlan plan,
            EventRecord record,
            @Nullable Allocation sent,
            @Nullable Allocation replay,
            List<String> notes) {
        PlanColumn really = plan.supply().isStock() ? PlanColumn.ENDED_WITH : PlanColumn.SENT;
        PlanColumn loss = plan.key() == PlanColumn.REPLAY ? PlanColumn.REPLAY_LOSS : PlanColumn.LOSS;
        Map<String, Integer> places = new HashMap<>();
        scenario.regionNames().forEach(name -> places.put(name, places.size()));
        Set<PlanColumn> columns = EnumSet.copyOf(plan.columns());
        List<StatedPlan.Row> rows = new ArrayList<>();
        for (StatedPlan.Row row : plan.rows()) {
            // A region that has been renamed is still in its place.
            int region = places.getOrDefault(row.name(), plan.rows().size() == places.size() ? rows.size() : -1);
            Map<PlanColumn, Double> values = new HashMap<>(row.values());
            if (region >= 0) {
                double amount = row.value(plan.key());
                double got = sent == null ? Double.NaN : sent.amount(region);
                // An issued amount that has only been superseded by a draft was not sent in place of it.
                boolean entered = !Double.isNaN(record.item().entered().in(region));
                if (!Double.isNaN(got)
                        && (entered || record.status() == Status.CLOSED)
                        && !(Math.abs(got - amount) <= 1e-9 * got)) {
                    columns.add(really);
                    amount = got;
                    values.put(PlanColumn.RISK, risk(region, got));
                }
                double needed = record.event().actual(region);
                values.put(
                        really,
                        really == plan.key() || entered || record.status() == Status.CLOSED ? amount : Double.NaN);
                values.put(PlanColumn.NEEDED, needed);
                values.put(loss, scenario.regions().get(region).terms().loss(amount, needed));
                if (replay != null) {
                    values.put(PlanColumn.REPLAY, replay.amount(region));
                }
            }
            rows.add(new StatedPlan.Row(row.name(), row.isFixed(), values, row.trust(), row.wild()));
        }
        if (record.event().hasOutcome()) {
            columns.addAll(
                    replay == null
                            ? List.of(PlanColumn.NEEDED, loss)
                            : List.of(PlanColumn.REPLAY, PlanColumn.NEEDED, loss));
            // The table has no room for all, and this event's outcome says more than the others' do.
            if (replay != null || plan.supply().isStock()) {
                columns.removeAll(List.of(PlanColumn.RAN_SHORT, PlanColumn.REPLAY_SHORT));
            }
        }
        StatedPlan.Sentences old = plan.sentences();
        return new StatedPlan(
                plan.settings(),
                plan.event(),
                plan.kind(),
                plan.supply(),
                List.copyOf(columns),
                rows,
                plan.moves(),
                new StatedPlan.Sentences(
                        old.headline(),
                        Stream.concat(old.notes().stream(), notes.stream()).toList(),
                        old.eventWarnings(),
                        old.runWarnings(),
                        old.method()));
    }

    private double risk(int region, double amount) {
        return round.event().hasForecast(region) && !Double.isNaN(amount)
                ? round.chanceShort(region, briefing.trust(), amount)
                : Double.NaN;
    }

    private List<Double> trust(int region) {
        List<Double> shares = new ArrayList<>(Collections.nCopies(round.event().sources(), Double.NaN));
        if (round.event().hasForecast(region)) {
            Explanation.of(round, briefing.trust(), region)
                    .sources()
                    .forEach(part -> shares.set(part.source(), part.share()));
        }
        return shares;
    }

    private static Map<String, Double> sums(Allocation amounts, Function<Move, String> end) {
        return amounts.moves().stream().collect(Collectors.groupingBy(end, Collectors.summingDouble(Move::amount)));
    }
}
