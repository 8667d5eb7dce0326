package credence.ui.plan;

import credence.allocation.Terms;
import credence.scenario.Scenario;
import credence.study.Briefing;
import java.util.List;

/** One region of a plan, as the table shows it. */
record PlanRow(String region, Briefing.Line line, double actual, double loss) {
    static List<PlanRow> of(Scenario scenario, Briefing briefing) {
        return briefing.lines().stream()
                .map(line -> {
                    Terms terms = scenario.regions().get(line.region()).terms();
                    double actual = briefing.event().actual(line.region());
                    return new PlanRow(terms.name(), line, actual, terms.loss(line.amount(), actual));
                })
                .toList();
    }
}
