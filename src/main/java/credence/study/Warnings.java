package credence.study;

import credence.scenario.KnownOutcomes;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.Words;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.Status;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a user should know before believing a run. */
final class Warnings {

    private Warnings() {}

    static List<String> about(Scenario scenario, List<Step> steps, List<Step> tests) {
        List<String> warnings = new ArrayList<>();
        if (steps.size() == scenario.learningEvents() && tests.size() == scenario.testEvents()) {
            warnings.addAll(aboutOpenEvents(scenario, steps));
            warnings.addAll(KnownOutcomes.warnings(scenario));
            warnings.addAll(RiskFindings.warnings(
                    Reliability.over(
                            tests.isEmpty() ? steps : tests, scenario.regions().size()),
                    scenario));
        }
        warnings.addAll(aboutRecords(scenario, steps));
        TrustFindings.movedAway(scenario, steps).ifPresent(warnings::add);
        warnings.addAll(aboutSettings(scenario));
        return warnings;
    }

    private static List<String> aboutOpenEvents(Scenario scenario, List<Step> steps) {
        PlanChecker checks = new PlanChecker(scenario, steps);
        Timeline timeline = new Timeline(scenario);
        return Result.open(steps).stream()
                .flatMap(step ->
                        checks.check(timeline.round(step), steps.get(step).trust()).warnings().stream())
                .toList();
    }

    private static List<String> aboutRecords(Scenario scenario, List<Step> steps) {
        List<String> warnings = new ArrayList<>();
        Set<String> leftOut = new LinkedHashSet<>();
        Set<String> outside = new LinkedHashSet<>();
        int gaps = 0;
        // An open event's own checks name its gaps.
        Set<Integer> open = Set.copyOf(Result.open(steps));
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            boolean isOpen = open.contains(index);
            for (int place = 0; place < scenario.regions().size(); place++) {
                Region region = scenario.regions().get(place);
                if (!isOpen && Double.isNaN(step.plan().amount(place))) {
                    leftOut.add(region.name());
                    gaps++;
                }
                double actual = step.actual().in(place);
                if (actual < region.minDemand() || actual > region.maxDemand()) {
                    outside.add(region.name());
                }
            }
        }
        if (gaps > 0) {
            warnings.add("A region had no forecast, and was left out of that event, " + Numbers.count(gaps, "time")
                    + ": " + Words.list(List.copyOf(leftOut)) + ".");
        }
        if (!outside.isEmpty()) {
            warnings.add("Real demand fell outside the floor and cap that plans assume in "
                    + Words.list(List.copyOf(outside)) + ". Widen them.");
        }
        long partial = steps.stream()
                .filter(step -> step.diagnostics().isPartlyScored())
                .count();
        if (partial > 0) {
            warnings.add("The mean loss is too low, since " + Numbers.fixed((double) partial, 0) + " of the "
                    + Numbers.count(steps.stream().filter(Step::isScored).count(), "scored event")
                    + (partial == 1 ? " has" : " have")
                    + " an outcome for only some regions. Every method is scored on the same ones.");
        }
        long overspent = scenario.ledger().records().stream()
                .filter(record -> record.status() == Status.CLOSED
                        && record.item().hasSent()
                        && record.totalSent()
                                > (1 + 1e-9) * scenario.supplyOf(record).budget())
                .count();
        if (overspent > 0) {
            warnings.add(
                    "In " + Numbers.count(overspent, "event")
                            + " more was sent than the budget that the methods are replayed at, so what was sent cannot fairly be compared with them.");
        }
        Findings.shortHistory(scenario, steps).ifPresent(warnings::add);
        return warnings;
    }

    private static List<String> aboutSettings(Scenario scenario) {
        List<String> warnings = new ArrayList<>();
        Vehicle vehicle = scenario.supplies().vehicle();
        List<String> unplaced = scenario.placeNames().stream()
                .filter(Predicate.not(scenario.positions()::containsKey))
                .toList();
        if (vehicle != null && (vehicle.perKm() > 0 || vehicle.hasSpeed()) && !unplaced.isEmpty()) {
            warnings.add(
                    "There is no position for " + Words.list(unplaced) + ", so trips to and from there count as 0 km.");
        }
        List<String> bottomless = scenario.regions().stream()
                .filter(region -> region.surplusCost() == 0 && Double.isInfinite(region.maxDemand()))
                .map(Region::name)
                .toList();
        scenario.logistics().unplacedWarning(scenario.regions()).ifPresent(warnings::add);
        if (!bottomless.isEmpty()
                && !scenario.hasStock()
                && scenario.method().fixedAmbiguity().order() == 2
                && scenario.method().radius() > 0
                && Double.isInfinite(scenario.budget())) {
            warnings.add("With order 2, no budget and a free surplus, more is always better, so the plans for "
                    + Words.list(bottomless)
                    + " have no sensible size. Set a budget, a demand cap or a cost per unit over.");
        }
        if (scenario.settings().delay() >= Math.max(1, scenario.learningEvents())) {
            warnings.add("The delay of " + Numbers.count(scenario.settings().delay(), "event")
                    + " is as long as the run, so nothing was learned.");
        }
        return warnings;
    }
}
