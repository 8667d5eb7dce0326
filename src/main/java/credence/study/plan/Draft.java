package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import credence.study.Progress;
import credence.study.season.HoldBack;
import credence.supply.Fairness;
import credence.supply.Fleet;
import credence.supply.ItemProblem;
import credence.supply.SupplyPlan;
import credence.supply.SupplyProblem;
import credence.supply.SupplySolver;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An open event, ready to be solved: its need, and what there is of each item. A what-if is a draft with a part changed.
 *
 * @param round in units of need
 * @param fairness the rules in force, with their levels
 */
record Draft(
        Scenario scenario,
        Round round,
        Trust trust,
        List<ItemDraft> items,
        Map<Fairness, Double> fairness,
        @Nullable SeasonStock season,
        Supplier<HoldBack> holdBack) {

    /**
     * A solved event, with one problem and one allocation for each item.
     *
     * @param amounts every region's, a fixed one without a forecast included
     * @param cost the expected loss, plus the moves, or what the season's stock that it uses would have saved later
     * @param bound a cost that no plan can beat
     * @param reached the lowest level that each rule of fairness came to
     * @param unitWorth what a unit that is kept for the season is expected to save later
     */
    record Choice(
            List<Problem> problems,
            List<Allocation> amounts,
            List<Load> loads,
            double cost,
            double bound,
            boolean wasStopped,
            Map<Fairness, Double> reached,
            double unitWorth) {}

    static Map<Fairness, Double> fairnessOf(Supplies supplies) {
        Map<Fairness, Double> rules = new EnumMap<>(
                Map.of(Fairness.FAIR_SHARE, supplies.fairShare(), Fairness.SERVICE_LEVEL, supplies.serviceLevel()));
        rules.values().removeIf(level -> level == 0);
        return rules;
    }

    Draft withItems(UnaryOperator<ItemDraft> change) {
        return new Draft(scenario, round, trust, items.stream().map(change).toList(), fairness, season, holdBack);
    }

    Draft withoutFairness() {
        return new Draft(scenario, round, trust, items, Map.of(), season, holdBack);
    }

    Draft withoutVehicle() {
        Scenario plain = scenario.withSettings(
                scenario.settings().withSupplies(scenario.supplies().withVehicle(null)));
        return new Draft(plain, round, trust, items, fairness, season, holdBack);
    }

    Draft believing(Round otherRound, Trust otherTrust) {
        return new Draft(scenario, otherRound, otherTrust, items, fairness, season, holdBack);
    }

    boolean hasFixes() {
        return items.stream().anyMatch(item -> !item.fixed().isEmpty());
    }

    /**
     * @param stop says when a search should give the best plan that it has
     * @throws BadInputException if the fixed amounts or the minimums cannot be sent
     */
    Choice solve(Progress progress, BooleanSupplier stop) {
        progress.checkCancelled();
        Problem need = round.problem(trust);
        List<Problem> problems =
                items.stream().map(item -> item.problem(round, need)).toList();
        Choice choice =
                scenario.supplies().hasItems() ? solveTogether(problems, progress, stop) : solveAlone(problems.get(0));
        progress.checkCancelled();
        return choice;
    }

    /** The choice that these amounts of the one unnamed item are. */
    Choice priced(Allocation amounts) {
        Problem problem = items.get(0).problem(round, round.problem(trust));
        return single(problem, amounts, Map.of());
    }

    private Choice solveAlone(Problem given) {
        Problem problem = given;
        Map<Fairness, Double> reached = new EnumMap<>(Fairness.class);
        for (Map.Entry<Fairness, Double> rule : fairness.entrySet()) {
            Fairness.Applied<Problem> fair = rule.getKey().apply(problem, rule.getValue());
            problem = fair.problem();
            reached.put(rule.getKey(), fair.lowest());
        }
        if (season == null || season.eventsAfter() == 0 || !round.event().hasForecast()) {
            return single(problem, round.plan(problem), reached);
        }
        HoldBack rule = holdBack.get();
        int after = season.eventsAfter();
        Problem allowed = problem.withBudget(
                rule.allowance(problem, season.left() - items.get(0).fixedWithoutForecast(round.event()), after));
        Choice choice = single(allowed, round.plan(allowed), reached);
        double kept = Math.max(0, season.left() - choice.amounts.get(0).total());
        double cost = choice.cost + rule.worthBetween(kept, season.left(), after);
        return new Choice(
                choice.problems, choice.amounts, List.of(), cost, cost, false, reached, rule.unitWorth(kept, after));
    }

    private Choice single(Problem problem, Allocation plan, Map<Fairness, Double> reached) {
        double cost = problem.worstCaseCost(Arrays.stream(round.plannedRegions())
                        .mapToDouble(plan::amount)
                        .toArray())
                + plan.movingCost();
        return new Choice(
                List.of(problem), List.of(withFixes(items.get(0), plan)), List.of(), cost, cost, false, reached, 0);
    }

    private Choice solveTogether(List<Problem> problems, Progress progress, BooleanSupplier stop) {
        Supplies supplies = scenario.supplies();
        Vehicle vehicle =
                problems.stream().allMatch(problem -> problem.inventory() != null) ? supplies.vehicle() : null;
        Map<String, Integer> trips = supplies.trips().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, most -> most.getValue().intValue()));
        double spoken = items.stream()
                .mapToDouble(
                        item -> supplies.item(item.name()).item().price() * item.fixedWithoutForecast(round.event()))
                .sum();
        SupplyProblem problem = new SupplyProblem(
                IntStream.range(0, items.size())
                        .mapToObj(item -> new ItemProblem(
                                supplies.item(items.get(item).name()).item(), problems.get(item)))
                        .toList(),
                problems.stream().anyMatch(each -> each.inventory() != null)
                        ? Double.POSITIVE_INFINITY
                        : Math.max(0, supplies.funds() - spoken),
                vehicle == null ? null : new Fleet(vehicle, trips, scenario.positions()));
        Map<Fairness, Double> reached = new EnumMap<>(Fairness.class);
        for (Map.Entry<Fairness, Double> rule : fairness.entrySet()) {
            Fairness.Applied<SupplyProblem> fair = rule.getKey().apply(problem, rule.getValue());
            problem = fair.problem();
            reached.put(rule.getKey(), fair.lowest());
            progress.checkCancelled();
        }
        SupplyPlan plan = SupplySolver.solve(
                problem,
                share -> progress.report(Math.round(1000 * share), 1000),
                () -> progress.isCancelled() || stop.getAsBoolean());
        return new Choice(
                problem.supplies().stream().map(ItemProblem::problem).toList(),
                IntStream.range(0, items.size())
                        .mapToObj(item -> withFixes(
                                items.get(item),
                                round.forAllRegions(plan.allocations().get(item))))
                        .toList(),
                plan.loads(),
                plan.objective(),
                plan.bound(),
                plan.cancelled(),
                reached,
                0);
    }

    private Allocation withFixes(ItemDraft item, Allocation solved) {
        double[] amounts = IntStream.range(0, round.event().regions())
                .mapToDouble(region -> Double.isNaN(item.fixed().in(region))
                        ? solved.amount(region)
                        : item.fixed().in(region))
                .toArray();
        return new Allocation(amounts, solved.shadowPrice(), solved.moves());
    }
}
