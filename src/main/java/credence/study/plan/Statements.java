package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.PlanChecker;
import credence.study.PlanChecks;
import credence.study.RadiusFindings;
import credence.study.Reliability;
import credence.study.SettingsWords;
import credence.study.Step;
import credence.trust.Round;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts one event's plans into figures and sentences. */
final class Statements {
    private static final double SAME = 1e-9;

    private final PlanBasis basis;
    private final Scenario scenario;
    private final int step;
    private final Reliability reliability;

    Statements(PlanBasis basis, int step, Reliability reliability) {
        this.basis = basis;
        this.scenario = basis.scenario();
        this.step = step;
        this.reliability = reliability;
    }

    static Supply.Stock stockOf(Inventory inventory) {
        return new Supply.Stock(
                inventory.network().names().stream().collect(Collectors.toMap(place -> place, inventory::onHand)));
    }

    /** @throws BadInputException if the fixed amounts cannot be sent */
    EventPlan ofDraft(Draft draft, StockWords stock) {
        EventRecord record = basis.record(step);
        Amounts fixed = record.item().fixed();
        Draft.Choice free = draft.free();
        Draft.Choice chosen = fixed.isEmpty() ? free : draft.withFixes();
        Allocation amounts = chosen.amounts();
        List<String> notes = new ArrayList<>(scenario.isRecorded() ? stock.notes() : List.of(Wording.TRIAL));
        if (!fixed.isEmpty()) {
            notes.add(Wording.fixes(scenario, record, chosen.cost() - free.cost()));
        }
        List<String> warnings = new ArrayList<>(stock.warnings());
        warnings.addAll(Wording.warnings(scenario, amounts));
        draft.season().ifPresent(left -> {
            notes.add(Wording.season(scenario, left, amounts, chosen.unitWorth()));
            warnings.addAll(left.warnings());
        });
        notes.add(RadiusFindings.worstCase(chosen.briefing(), scenario));
        PlanChecks checks = new PlanChecker(scenario, basis.steps())
                .check(draft.round(), basis.trust(step))
                .withCautions(warnings);
        Supply supply = draft.supply();
        PlanRows rows = new PlanRows(scenario, draft.round(), chosen.briefing(), checks, reliability);
        StatedPlan own = new StatedPlan(
                scenario.settings(),
                record.event().withActuals(region -> Double.NaN),
                scenario.isRecorded() ? StatedPlan.Kind.TO_SEND : StatedPlan.Kind.TRIAL,
                supply,
                columns(supply, PlanColumn.SEND),
                rows.of(supply, amounts, supply.isStock() ? PlanColumn.ENDS_WITH : PlanColumn.SEND, fixed),
                ordered(amounts.moves()),
                sentences(Wording.send(scenario, supply, chosen.briefing(), amounts), notes, checks, supply));
        List<Edition> editions = issued(record, rows, null);
        if (editions.isEmpty() || !sameOrders(own, editions.get(0).printed())) {
            StatedPlan shown = rows.withOutcome(
                    own, record, basis.sent(step).orElse(null), null, Wording.entered(scenario, record));
            editions.add(
                    0, new Edition(shown, shown, null, scenario.isRecorded() ? Wording.draft(editions.size()) : ""));
        }
        return new EventPlan(scenario, record, chosen.briefing(), amounts, own, checks, editions);
    }

    /** @param accounts the real stock, where what was sent from it is recorded */
    EventPlan ofPast(List<StockBook.Account> accounts) {
        Step made = basis.steps().get(step);
        Round round = made.diagnostics().supplied(new Timeline(scenario).round(step));
        Briefing briefing = Briefing.of(round, made.trust(), made.plan());
        boolean real = scenario.isRecorded();
        EventRecord record = real ? basis.record(step) : EventRecord.of(round.event());
        Inventory start = round.planner().inventory();
        Supply replayedOn = start == null ? scenario.supplyAt(step) : stockOf(start);
        Supply supply = accounts.isEmpty()
                ? replayedOn
                : new Supply.Stock(accounts.stream()
                        .collect(Collectors.toMap(StockBook.Account::place, StockBook.Account::onHand)));
        Allocation sent = basis.sent(step).orElse(null);
        Allocation amounts = sent == null ? made.plan() : sent;
        PlanColumn key = real && sent == null
                ? PlanColumn.REPLAY
                : supply.isStock() ? PlanColumn.ENDS_WITH : real ? PlanColumn.SENT : PlanColumn.SEND;
        PlanChecks checks =
                new PlanChecks(scenario, made.name(), made.diagnostics().heldBack(), List.of(), List.of());
        PlanRows rows = new PlanRows(scenario, round, briefing, checks, reliability);
        List<String> notes = List.of((real ? Wording.replay(scenario, record, replayedOn, made.plan()) + " " : "")
                + RadiusFindings.worstCase(briefing, scenario));
        StatedPlan own = rows.withOutcome(
                new StatedPlan(
                        scenario.settings(),
                        record.event(),
                        real ? StatedPlan.Kind.REPLAY : StatedPlan.Kind.SIMULATED,
                        supply,
                        columns(supply, key),
                        rows.of(supply, amounts, key, Amounts.NONE),
                        ordered(amounts.moves()),
                        sentences(
                                real ? Wording.lookBack(scenario, record) : Wording.simulated(scenario, briefing, made),
                                List.of(),
                                checks,
                                supply)),
                record,
                null,
                sent == null ? null : made.plan(),
                notes);
        List<Edition> editions = issued(record, rows, made.plan(), notes.toArray(String[]::new));
        if (editions.isEmpty()) {
            editions.add(new Edition(own, own, null, ""));
        }
        return new EventPlan(scenario, record, briefing, made.plan(), own, checks, editions);
    }

    /** Newest first. Only the one in force has had anything happen to it. */
    private List<Edition> issued(EventRecord record, PlanRows rows, @Nullable Allocation replay, String... notes) {
        List<Edition> editions = new ArrayList<>();
        List<IssuedPlan> all = scenario.ledger().issued(record);
        for (IssuedPlan issued : all) {
            boolean inForce = issued.revision() == all.size();
            editions.add(
                    0,
                    new Edition(
                            inForce
                                    ? rows.withOutcome(
                                            issued.plan(),
                                            record,
                                            basis.sent(step).orElse(null),
                                            replay,
                                            List.of(notes))
                                    : issued.plan(),
                            issued.plan(),
                            issued,
                            issued.stamp()));
        }
        return editions;
    }

    private List<PlanColumn> columns(Supply supply, PlanColumn key) {
        List<PlanColumn> columns = new ArrayList<>(List.of(PlanColumn.FORECAST));
        columns.addAll(
                supply.isStock()
                        ? List.of(
                                PlanColumn.ON_HAND,
                                PlanColumn.RECEIVED,
                                PlanColumn.GAVE,
                                key == PlanColumn.REPLAY ? key : PlanColumn.ENDS_WITH)
                        : List.of(key));
        columns.add(PlanColumn.RISK);
        if (reliability.overall().plans() > 0) {
            boolean allReplayed = scenario.isRecorded()
                    && scenario.ledger().records().stream()
                            .noneMatch(each -> each.item().hasSent() && each.status() == Status.CLOSED);
            columns.add(allReplayed ? PlanColumn.REPLAY_SHORT : PlanColumn.RAN_SHORT);
        }
        return columns;
    }

    private StatedPlan.Sentences sentences(String headline, List<String> notes, PlanChecks checks, Supply supply) {
        return new StatedPlan.Sentences(
                headline, notes, checks.warnings(), basis.warnings(), SettingsWords.of(scenario, supply));
    }

    private static List<Move> ordered(List<Move> moves) {
        Map<String, Integer> origins = new HashMap<>();
        moves.forEach(move -> origins.putIfAbsent(move.from(), origins.size()));
        return moves.stream()
                .sorted(Comparator.comparingInt((Move move) -> origins.getOrDefault(move.from(), 0))
                        .thenComparingDouble(move -> -move.amount()))
                .toList();
    }

    /** Whether those who carry the two out would do the same, and the regions end with the same. */
    private static boolean sameOrders(StatedPlan one, StatedPlan other) {
        Map<List<String>, Double> first = orders(one);
        Map<List<String>, Double> second = orders(other);
        return first.keySet().equals(second.keySet())
                && first.entrySet().stream()
                        .allMatch(order -> Math.abs(order.getValue() - second.getOrDefault(order.getKey(), 0.0))
                                <= SAME * order.getValue());
    }

    private static Map<List<String>, Double> orders(StatedPlan plan) {
        Map<List<String>, Double> orders = new HashMap<>();
        plan.moves().forEach(move -> orders.put(List.of(move.from(), move.to()), move.amount()));
        plan.served().forEach(row -> orders.put(List.of(row.name()), row.value(plan.key())));
        return orders;
    }
}
