package credence.study;

import credence.allocation.Allocation;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import java.util.Arrays;
import java.util.List;

/**
 * What plans spend, and what one more unit is worth. For past events that is measured on their outcomes, and for an open
 * one it is expected.
 */
public final class BudgetFindings {
    private BudgetFindings() {}

    /** @param events the scored ones that were planned on a budget */
    static String overRun(Result result, List<Step> events) {
        Scenario scenario = result.scenario();
        long tight =
                events.stream().filter(step -> step.plan().shadowPrice() > 0).count();
        if (events.isEmpty()) {
            return "No outcome shows yet what one more unit would save.";
        }
        if (tight == 0) {
            return Double.isInfinite(scenario.budget()) && !scenario.hasOwnBudgets()
                    ? "The budget has no limit."
                    : "The budget never limited a plan, so one more unit would have saved nothing.";
        }
        Estimate saving = Estimate.ofEvents(
                events.stream()
                        .mapToDouble(step -> step.diagnostics().savingOfOneMore())
                        .toArray(),
                scenario.isRecorded());
        return "The budget limited the plan in " + Numbers.fixed((double) tight, 0) + " of "
                + Numbers.count(events.size(), result.tests().isEmpty() ? "event" : "test event")
                + ". Replayed on the real demand, one more unit "
                + (saving.isClear()
                        ? effect(saving.mean(), scenario.labels()) + " an event."
                        : "would have made no difference beyond chance.");
    }

    /** @param oneMore what one more unit is expected to save */
    public static String ofOpenPlan(Allocation plan, double budget, double oneMore, Labels labels) {
        return "Send " + spending(plan, budget, labels)
                + (oneMore > 0
                        ? " One more unit is expected to save " + labels.money(oneMore) + "."
                        : Double.isFinite(budget) ? " One more unit is not expected to save anything." : "")
                + leftOut(plan);
    }

    public static String ofPastPlan(Allocation plan, double budget, double savingOfOneMore, Labels labels) {
        return "The plan sends " + spending(plan, budget, labels)
                + (plan.shadowPrice() > 0
                        ? " On the real demand, one more unit " + effect(savingOfOneMore, labels) + "."
                        : "")
                + leftOut(plan);
    }

    private static String spending(Allocation plan, double budget, Labels labels) {
        return labels.quantity(plan.total())
                + (Double.isInfinite(budget)
                        ? "."
                        : plan.shadowPrice() > 0
                                ? ", all that the budget allows."
                                : " of the " + Numbers.amount(budget) + " at hand.");
    }

    private static String effect(double saving, Labels labels) {
        return saving == 0
                ? "would have changed nothing"
                : (saving > 0 ? "would have saved " : "would have cost ") + labels.money(Math.abs(saving));
    }

    private static String leftOut(Allocation plan) {
        long count = Arrays.stream(plan.amounts()).filter(Double::isNaN).count();
        return count == 0 ? "" : " No forecast, so no plan, for " + Numbers.count(count, "region") + ".";
    }
}
