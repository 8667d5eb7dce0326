package credence.study;

import credence.allocation.Allocation;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Supply;
import credence.study.plan.EventPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a result means, in sentences. The window, the terminal and the report all say the same. */
public final class Findings {
    /** Below this many outcomes trust cannot settle, and intervals are too wide to rank methods. */
    private static final int SHORT_HISTORY = 20;

    private Findings() {}

    /** What to send if an event is open, then whom to believe, then how the method did. */
    public static String headline(Result result) {
        return sentences(
                toSend(result),
                TrustFindings.whomToBelieve(result, result.learned()),
                verdict(result),
                RadiusFindings.offer(result).orElse(""));
    }

    /** Today's plan with its largest amounts, or why it cannot be made; empty if no event is open. Internal. */
    public static String toSend(Result result) {
        try {
            return result.plans()
                    .next(Progress.untilInterrupted())
                    .map(EventPlan::inBrief)
                    .orElse("");
        } catch (BadInputException impossible) {
            return String.valueOf(impossible.getMessage());
        }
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
        Set<String> others = scenario.ledger().records().stream()
                .filter(record -> scenario.supplyOf(record).isStock() != scenario.hasStock())
                .map(EventRecord::name)
                .collect(Collectors.toSet());
        List<Step> events = result.compared().stream()
                .filter(step -> step.isScored() && !others.contains(step.name()))
                .toList();
        if (scenario.supplies().hasItems()) {
            return "These losses judge the forecasts alone, as if there had been enough of every item.";
        }
        return scenario.hasStock()
                ? MoveFindings.overRun(events, scenario.labels())
                : BudgetFindings.overRun(result, events);
    }

    /** Says so where the radius cannot move the plan, because that looks like a fault. */
    public static Optional<String> radius(Scenario scenario) {
        return RadiusFindings.whyInert(scenario);
    }

    /** What an open event's plan spends, what one more unit is expected to save, and how many regions it leaves out. */
    public static String plan(Allocation plan, Scenario scenario) {
        return scenario.hasStock()
                ? "The plan is to " + MoveFindings.instruction(plan, scenario.labels())
                : BudgetFindings.ofOpenPlan(plan, scenario.budget(), plan.shadowPrice(), scenario.labels());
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
        return SettingsWords.of(
                scenario,
                scenario.hasStock()
                        ? new Supply.Stock(
                                scenario.logistics().onHand(),
                                scenario.settings().afterEvent())
                        : scenario.settings().supply());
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
}
