package credence.chart.map;

import credence.scenario.Scenario;
import credence.study.Briefing;
import credence.study.TrustFindings;
import credence.study.plan.EventPlan;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A region's figures, each NaN where it is not known.
 *
 * @param source the position of its most trusted source; NaN too where none leads clearly
 */
record RegionValues(String name, double amount, double risk, double demand, double loss, double source, double trust) {
    double of(MapMeasure measure) {
        return switch (measure) {
            case AMOUNT -> amount;
            case RISK -> risk;
            case LOSS -> loss;
            case SOURCE -> source;
        };
    }

    /** @param asSent whether the amounts are those recorded as sent, and not the method's */
    static RegionValues in(EventPlan plan, int region, EventPlan.@Nullable Row row, boolean asSent) {
        Scenario scenario = plan.scenario();
        Briefing briefing = plan.briefing();
        Briefing.Line line = row == null ? null : row.line();
        double amount = row == null ? Double.NaN : asSent ? row.sent() : row.amount();
        double risk = line == null || asSent ? Double.NaN : line.chanceShort();
        double demand = plan.event().actual(region);
        double[] trust = line == null
                ? briefing.trust().row(region)
                : briefing.trust().among(region, plan.event().forecasts(region));
        List<Integer> ranked = IntStream.range(0, trust.length)
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -trust[source]))
                .toList();
        double most = trust[ranked.get(0)];
        boolean tied = ranked.size() > 1 && most <= TrustFindings.CLEAR_LEAD * trust[ranked.get(1)];
        return new RegionValues(
                scenario.regions().get(region).name(),
                amount,
                risk,
                demand,
                Double.isNaN(amount + demand)
                        ? Double.NaN
                        : scenario.regions().get(region).terms().loss(amount, demand),
                tied ? Double.NaN : ranked.get(0),
                most);
    }
}
