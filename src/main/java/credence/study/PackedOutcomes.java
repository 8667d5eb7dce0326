package credence.study;

import credence.trust.Outcome;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An event's outcomes in one array. As separate objects, a long run's would make the collector stall the window. */
final class PackedOutcomes extends AbstractList<Outcome> implements RandomAccess {
    private final double[] values;

    PackedOutcomes(List<Outcome> outcomes) {
        values = new double[3 * outcomes.size()];
        for (int place = 0; place < outcomes.size(); place++) {
            Outcome outcome = outcomes.get(place);
            values[3 * place] = outcome.loss();
            values[3 * place + 1] = outcome.unmet();
            values[3 * place + 2] = outcome.surplus();
        }
    }

    @Override
    public Outcome get(int place) {
        return new Outcome(values[3 * place], values[3 * place + 1], values[3 * place + 2]);
    }

    @Override
    public int size() {
        return values.length / 3;
    }
}
