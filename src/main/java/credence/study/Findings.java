package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.forecast.Event;
import credence.forecast.Fusion;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.scenario.Words;
import credence.study.plan.EventPlan;
import credence.study.plan.EventPlans;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a result means, in sentences. The window, the terminal and the report all say the same. */
public final class Findings {
    /** Below this many outcomes trust cannot settle, and intervals are too wide to rank methods. */
    private static final int SHORT_HISTORY = 20;

    private static final int MOST_NAMED_REGIONS = 4;

    private Findings() {}

    /** What to send if an event is open, then whom to believe, then how the method did. */
    public static String headline(Result result) {
        return sentences(toSend(result), TrustFindings.whomToBelieve(result, result.learned()), verdict(result));
    }

    /** Today's plan with its largest amounts, or why it cannot be made; empty if no event is open. Internal. */
    public static String toSend(Result result) {
        try {
            return new EventPlans(result, Progress.NONE)
                    .next()
                    .map(plan -> (plan.kind() == EventPlan.Kind.TRIAL ? "This is a trial on simulated trust. " : "")
                            + toSend(plan.event().name(), plan.amounts(), result.scenario()))
                    .orElse("");
        } catch (BadInputException impossible) {
            return String.valueOf(impossible.getMessage());
        }
    }

    /** Such as "For week 9, send 40 crews: 25 to East and 15 to West." Internal. */
    public static String toSend(String event, Allocation plan, Scenario scenario) {
        if (scenario.usesStock(Journal.find(scenario, event))) {
            return "For " + Words.event(event) + ", " + MoveFindings.instruction(plan, scenario.labels());
        }
        List<Integer> served = IntStream.range(0, scenario.regions().size())
                .filter(region -> plan.amount(region) > 0)
                .boxed()
                .toList();
        String start =
                "For " + Words.event(event) + ", send " + scenario.labels().quantity(plan.total());
        if (served.size() > MOST_NAMED_REGIONS) {
            int most = Collections.max(served, Comparator.comparingDouble(plan::amount));
            return start + " to " + Numbers.count(served.size(), "region") + ", the most ("
                    + Numbers.amount(plan.amount(most)) + ") to "
                    + scenario.regions().get(most).name() + ".";
        }
        List<String> parts = served.stream()
                .map(region -> (served.size() > 1 ? Numbers.amount(plan.amount(region)) + " " : "") + "to "
                        + scenario.regions().get(region).name())
                .toList();
        return start + (parts.isEmpty() ? "" : (parts.size() > 1 ? ": " : " ") + Words.list(parts)) + ".";
    }

    /** How learned trust did: a clear defeat if there is one, or else the gap to the best single source. Internal. */
    public static String verdict(Result result) {
        if (result.own().loss().count() == 0) {
            return "No event has an outcome yet, so plans use the initial trust and nothing can be compared.";
        }
        long partial = result.compared().stream()
                .filter(step -> step.diagnostics().isPartlyScored())
                .count();
        return "Learned trust " + new Verdict(result.comparison(), result.scenario()).summary()
                + (partial == 0
                        ? ""
                        : " Outcomes that are missing in " + Numbers.count(partial, "event") + " lower that loss.");
    }

    /** The verdict while a run plays, over its first {@code shown} events. */
    public static String soFar(Result result, int shown) {
        List<Standing> standings = result.comparisonAfter(shown);
        return standings.get(0).loss().count() == 0
                ? "No event has an outcome so far."
                : "So far learned trust " + new Verdict(standings, result.scenario()).summary();
    }

    /** What the learning adds to equal trust and to the margin alone, with the events that each side won. */
    public static String worthOfLearning(Result result) {
        return result.own().loss().count() == 0
                ? "There is no outcome to learn from yet."
                : new Verdict(result.comparison(), result.scenario()).worthOfLearning();
    }

    /** What learned trust saves against equal trust and the best single source, with 95% intervals. */
    public static String savings(List<Standing> standings, Scenario scenario) {
        return standings.get(0).loss().count() == 0 ? "" : new Verdict(standings, scenario).savings();
    }

    /** Says so where records have too few outcomes to rank the methods. */
    public static Optional<String> shortHistory(Scenario scenario, List<Step> steps) {
        long outcomes = steps.stream().filter(Step::isScored).count();
        return scenario.isRecorded() && steps.size() == scenario.learningEvents() && outcomes < SHORT_HISTORY
                ? Optional.of("The history is too short to tell whether learning trust pays: "
                        + Numbers.count(outcomes, "event") + " with an outcome, where " + SHORT_HISTORY
                        + " or more are needed.")
                : Optional.empty();
    }

    public static String settling(Result result) {
        return TrustFindings.settling(result);
    }

    /** How often the budget ran short, and what one more unit would have saved on the real demand; or what moves. */
    public static String budget(Result result) {
        Scenario scenario = result.scenario();
        // Records may hold both kinds of event, and a sentence about one kind must not count the other.
        Set<String> others = scenario.records().stream()
                .filter(event -> scenario.usesStock(event) != scenario.hasStock())
                .map(Event::name)
                .collect(Collectors.toSet());
        List<Step> events = result.compared().stream()
                .filter(step -> step.isScored() && !others.contains(step.name()))
                .toList();
        return scenario.hasStock()
                ? MoveFindings.overRun(events, scenario.labels())
                : BudgetFindings.overRun(result, events);
    }

    /** Says so where the radius cannot move the plan, because that looks like a fault. */
    public static Optional<String> radius(Scenario scenario) {
        double uncapped = scenario.regions().stream()
                .filter(region -> Double.isInfinite(region.maxDemand()))
                .mapToDouble(Region::unmetCost)
                .max()
                .orElse(0);
        boolean inert = scenario.method().order() == 1
                && scenario.method().radius() > 0
                && scenario.regions().stream()
                        .allMatch(region -> Math.max(region.unmetCost(), region.surplusCost()) <= uncapped);
        return inert
                ? Optional.of("With order 1 and no demand cap, the radius adds "
                        + scenario.labels().money(scenario.method().radius() * uncapped)
                        + " to the worst-case cost and does not move the plan, so DRO and SP agree. Order 2 moves it.")
                : Optional.empty();
    }

    /** What an open event's plan spends, what one more unit is expected to save, and how many regions it leaves out. */
    public static String plan(Allocation plan, Scenario scenario) {
        return scenario.hasStock()
                ? "The plan is to " + MoveFindings.instruction(plan, scenario.labels())
                : BudgetFindings.ofOpenPlan(plan, scenario.budget(), scenario.labels());
    }

    /** The same at any budget. Internal. */
    public static String plan(Allocation plan, double budget, Labels labels) {
        return BudgetFindings.ofOpenPlan(plan, budget, labels);
    }

    /** The same for any learning event. Once it has an outcome, one more unit is measured on that. Internal. */
    public static String plan(Result result, int event) {
        Scenario scenario = result.scenario();
        Step step = result.steps().get(event);
        if (scenario.usesStock(Journal.find(scenario, step.name()))) {
            return "The plan is to " + MoveFindings.instruction(step.plan(), scenario.labels());
        }
        double budget =
                scenario.isRecorded() ? scenario.budgetOf(scenario.records().get(event)) : scenario.budget();
        return step.isScored()
                ? BudgetFindings.ofPastPlan(
                        step.plan(), budget, step.diagnostics().savingOfOneMore(), scenario.labels())
                : BudgetFindings.ofOpenPlan(step.plan(), budget, scenario.labels());
    }

    /** Such as "5 of 8 sources left out", for a chart of these approaches; empty if it has them all. Internal. */
    public static String sourcesLeftOut(List<Approach> shown, Scenario scenario) {
        int all = scenario.sources().size();
        long leftOut = all
                - shown.stream()
                        .mapToInt(Approach::source)
                        .filter(source -> source >= 0)
                        .distinct()
                        .count();
        return leftOut == 0 ? "" : leftOut + " of " + Numbers.count(all, "source") + " left out";
    }

    /** Such as "3 regions, 2 sources, 50 simulated events". */
    public static String size(Scenario scenario) {
        return Numbers.count(scenario.regions().size(), "region") + ", "
                + Numbers.count(scenario.sources().size(), "source") + ", "
                + Numbers.count(
                        scenario.learningEvents(), scenario.isRecorded() ? "recorded event" : "simulated event");
    }

    /** The budget, costs and method in use, so that no default is a surprise. */
    public static String settings(Scenario scenario) {
        return settings(scenario, scenario.hasStock() ? scenario.inventory() : null, scenario.budget());
    }

    /** The same, with the budget or the stock that one event has. Internal. */
    public static String settings(Scenario scenario, Event event) {
        return settings(
                scenario,
                scenario.usesStock(event) ? new Timeline(scenario).inventoryOf(event) : null,
                scenario.budgetOf(event));
    }

    private static String settings(Scenario scenario, @Nullable Inventory stock, double budget) {
        Labels labels = scenario.labels();
        Method method = scenario.method();
        Function<Input, String> shown =
                input -> input.domain().show(Setting.of(input).read(scenario));
        return (stock != null
                        ? "On hand: " + labels.quantity(stock.total())
                        : Double.isFinite(budget) ? "Budget " + labels.quantity(budget) : "No budget limit")
                + "; a unit short costs " + cost(scenario, Input.UNMET_COST) + " and a unit over "
                + cost(scenario, Input.SURPLUS_COST)
                + "; " + shown.apply(Input.RULE) + " rule, " + fusion(method, shown.apply(Input.FUSION))
                + Numbers.count(method.samples(), shown.apply(Input.SAMPLING) + " sample")
                + ", radius " + shown.apply(Input.RADIUS) + " of order " + method.order()
                + (method.wholeUnits() ? ", whole units" : "") + (method.delay() > 0 ? ", delay " + method.delay() : "")
                + ".";
    }

    /** Which events the comparison covers, such as "100 test events". */
    public static String basis(Result result) {
        String kind = !result.tests().isEmpty()
                ? "test event"
                : result.scenario().isRecorded() ? "recorded event" : "learning event";
        return Numbers.count(result.own().loss().count(), kind);
    }

    private static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** A rule that always fuses by quantile leaves the choice to the methods that it is compared with. */
    private static String fusion(Method method, String shown) {
        if (!method.rule().correctsForecasts()) {
            return shown + " fusion, ";
        }
        return method.fusion() == Fusion.QUANTILE ? "" : shown + " fusion for the other methods, ";
    }

    private static String cost(Scenario scenario, Input input) {
        DoubleSummaryStatistics costs = scenario.regions().stream()
                .mapToDouble(region -> region.get(input))
                .summaryStatistics();
        return scenario.labels().money(costs.getMin())
                + (costs.getMax() > costs.getMin() ? " to " + scenario.labels().money(costs.getMax()) : "");
    }
}
