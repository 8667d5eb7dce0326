package credence.study;

import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a user should know before believing a run. */
final class Warnings {

    private Warnings() {}

    static List<String> about(Scenario scenario, List<Step> steps) {
        List<String> warnings = new ArrayList<>();
        Set<String> leftOut = new LinkedHashSet<>();
        Set<String> outside = new LinkedHashSet<>();
        int gaps = 0;
        for (Step step : steps) {
            for (int place = 0; place < scenario.regions().size(); place++) {
                Region region = scenario.regions().get(place);
                if (Double.isNaN(step.plan().amount(place))) {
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
        List<String> bottomless = scenario.regions().stream()
                .filter(region -> region.surplusCost() == 0 && Double.isInfinite(region.maxDemand()))
                .map(Region::name)
                .toList();
        if (!bottomless.isEmpty()
                && scenario.method().order() == 2
                && scenario.method().radius() > 0
                && Double.isInfinite(scenario.budget())) {
            warnings.add("With order 2, no budget and a free surplus, more is always better, so the plans for "
                    + Words.list(bottomless)
                    + " have no sensible size. Set a budget, a demand cap or a cost per unit over.");
        }
        Findings.shortHistory(scenario, steps).ifPresent(warnings::add);
        if (scenario.method().delay() >= scenario.learningEvents()) {
            warnings.add("The delay of " + Numbers.count(scenario.method().delay(), "event")
                    + " is as long as the run, so nothing was learned.");
        }
        return warnings;
    }
}
