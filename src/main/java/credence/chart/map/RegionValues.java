package credence.chart.map;

import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.TrustFindings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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

    /** @param key the column of the amounts */
    static RegionValues of(StatedPlan.Row row, PlanColumn key) {
        List<Integer> ranked = IntStream.range(0, row.trust().size())
                .filter(source -> !row.trust().get(source).isNaN())
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -row.trust().get(source)))
                .toList();
        double most = ranked.isEmpty() ? Double.NaN : row.trust().get(ranked.get(0));
        boolean tied = ranked.isEmpty()
                || (ranked.size() > 1
                        && most <= TrustFindings.CLEAR_LEAD * row.trust().get(ranked.get(1)));
        return new RegionValues(
                row.name(),
                row.value(key),
                row.value(PlanColumn.RISK),
                row.value(PlanColumn.NEEDED),
                row.value(key == PlanColumn.REPLAY ? PlanColumn.REPLAY_LOSS : PlanColumn.LOSS),
                tied ? Double.NaN : ranked.get(0),
                most);
    }
}
