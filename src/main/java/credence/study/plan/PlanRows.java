package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.scenario.Scenario;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.PlanChecks;
import credence.study.Reliability;
import credence.trust.Explanation;
import credence.trust.HeldBack;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the figures of one item's table, for any amounts that an event's regions might get.
 *
 * @param view the plan as if that were its only item
 * @param round in units of need
 * @param risk gives the chance that a region runs short of an amount
 */
record PlanRows(Scenario view, double perNeed, Round round, Trust trust, Risk risk) {
    /** For a region that has a forecast. */
    @FunctionalInterface
    interface Risk {
        double of(int region, double amount);
    }

    /** Where the item's demand is just a multiple of the need. */
    PlanRows(Scenario view, double perNeed, Round round, Trust trust) {
        this(view, perNeed, round, trust, (region, amount) -> round.chanceShort(region, trust, amount / perNeed));
    }

    /** What each region's row has whatever the item: the trust in its forecasts, and how often it has run short. */
    static List<StatedPlan.Row> blank(
            Scenario scenario, Round round, Trust trust, PlanChecks checks, Reliability reliability) {
        return IntStream.range(0, scenario.regions().size())
                .mapToObj(region -> {
                    List<Double> shares =
                            new ArrayList<>(Collections.nCopies(round.event().sources(), Double.NaN));
                    if (round.event().hasForecast(region)) {
                        Explanation.of(round, trust, region)
                                .sources()
                                .forEach(part -> shares.set(part.source(), part.share()));
                    }
                    double observed = reliability.byRegion().get(region).observed();
                    return new StatedPlan.Row(
                            scenario.regions().get(region).name(),
                            false,
                            Map.of(PlanColumn.RAN_SHORT, observed, PlanColumn.REPLAY_SHORT, observed),
                            shares,
                            checks.wild().stream()
                                    .filter(held -> held.region() == region)
                                    .map(HeldBack::source)
                                    .toList());
                })
                .toList();
    }

    /** What is expected to be missing with an amount. */
    static double missing(Need demand, double amount) {
        return IntStream.range(0, demand.size())
                        .mapToDouble(rank -> Math.max(0, demand.sample(rank) - amount))
                        .sum()
                / demand.size();
    }

    /** @param key the column that the amounts go into */
    List<StatedPlan.Row> of(
            List<StatedPlan.Row> blank, Supply supply, Allocation amounts, PlanColumn key, Amounts fixed) {
        Map<String, Double> received = sums(amounts, Move::to);
        Map<String, Double> gave = sums(amounts, Move::from);
        List<StatedPlan.Row> rows = new ArrayList<>();
        for (StatedPlan.Row row : blank) {
            int region = rows.size();
            Map<PlanColumn, Double> values = new HashMap<>(row.values());
            values.put(PlanColumn.FORECAST, perNeed * round.median(region, trust));
            values.put(key, amounts.amount(region));
            if (supply instanceof Supply.Stock stock) {
                double onHand = stock.onHand().getOrDefault(row.name(), 0.0);
                double in = received.getOrDefault(row.name(), 0.0);
                double out = gave.getOrDefault(row.name(), 0.0);
                values.putAll(Map.of(PlanColumn.ON_HAND, onHand, PlanColumn.RECEIVED, in, PlanColumn.GAVE, out));
                // A region with no forecast still gives and receives.
                if (Double.isNaN(amounts.amount(region)) && in + out > 0) {
                    values.put(key, Math.max(0, onHand + in - out));
                }
            }
            values.put(PlanColumn.RISK, riskOf(region, amounts.amount(region)));
            rows.add(new StatedPlan.Row(row.name(), !Double.isNaN(fixed.in(region)), values, row.trust(), row.wild()));
        }
        return rows;
    }

    /**
     * The rows with what is expected to be needed and missing.
     *
     * @param need the event's problem in units of need
     * @param problem the item's
     */
    List<StatedPlan.Row> withOutlook(List<StatedPlan.Row> rows, Problem need, Problem problem, Allocation amounts) {
        List<StatedPlan.Row> all = new ArrayList<>(rows);
        int[] regions = round.plannedRegions();
        for (int place = 0; place < regions.length; place++) {
            double expected = perNeed * need.needs().get(place).mean();
            double missing = Math.min(expected, missing(problem.needs().get(place), amounts.amount(regions[place])));
            double met = expected > 0 ? amounts.amount(regions[place]) == 0 ? 0 : 1 - missing / expected : 1;
            all.set(
                    regions[place],
                    all.get(regions[place])
                            .with(Map.of(
                                    PlanColumn.EXPECTED, expected, PlanColumn.MISSING, missing, PlanColumn.MET, met)));
        }
        return all;
    }

    /**
     * A plan with what has become known since it was made.
     *
     * @param record the item's view of the event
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
        view.regionNames().forEach(name -> places.put(name, places.size()));
        Set<PlanColumn> columns = EnumSet.copyOf(plan.columns());
        List<StatedPlan.Row> rows = new ArrayList<>();
        for (StatedPlan.Row row : plan.rows()) {
            // A region that has been renamed is still in its place.
            int region = places.getOrDefault(row.name(), plan.rows().size() == places.size() ? rows.size() : -1);
            Map<PlanColumn, Double> values = new HashMap<>();
            if (region >= 0) {
                double amount = row.value(plan.key());
                double got = sent == null ? Double.NaN : sent.amount(region);
                // An issued amount that has only been superseded by a draft was not sent in place of it.
                boolean known = !Double.isNaN(record.item().entered().in(region)) || record.status() == Status.CLOSED;
                if (!Double.isNaN(got) && known && !(Math.abs(got - amount) <= 1e-9 * got)) {
                    columns.add(really);
                    amount = got;
                    values.put(PlanColumn.RISK, riskOf(region, got));
                }
                double needed = record.event().actual(region);
                values.put(really, really == plan.key() || known ? amount : Double.NaN);
                values.put(PlanColumn.NEEDED, needed);
                values.put(loss, view.regions().get(region).terms().loss(amount, needed));
                if (replay != null) {
                    values.put(PlanColumn.REPLAY, replay.amount(region));
                }
            }
            rows.add(row.with(values));
        }
        if (record.event().hasOutcome()) {
            columns.add(PlanColumn.NEEDED);
            columns.addAll(
                    plan.key() == PlanColumn.COVERS
                            ? List.of()
                            : replay == null ? List.of(loss) : List.of(PlanColumn.REPLAY, loss));
            // The table has no room for all, and this event's outcome says more than what was expected.
            columns.removeAll(List.of(PlanColumn.MISSING, PlanColumn.MET));
            if (replay != null || plan.supply().isStock()) {
                columns.removeAll(List.of(PlanColumn.RAN_SHORT, PlanColumn.REPLAY_SHORT));
            }
        }
        return new StatedPlan(
                plan.settings(),
                plan.event(),
                plan.kind(),
                plan.supply(),
                List.copyOf(columns),
                rows,
                plan.moves(),
                plan.items(),
                plan.loads(),
                plan.sentences().withMore(notes, List.of()));
    }

    private double riskOf(int region, double amount) {
        return round.event().hasForecast(region) && !Double.isNaN(amount) ? risk.of(region, amount) : Double.NaN;
    }

    private static Map<String, Double> sums(Allocation amounts, Function<Move, String> end) {
        return amounts.moves().stream().collect(Collectors.groupingBy(end, Collectors.summingDouble(Move::amount)));
    }
}
