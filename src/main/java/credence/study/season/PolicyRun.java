package credence.study.season;

import credence.allocation.Allocation;
import credence.allocation.Savings;
import credence.study.Progress;
import credence.trust.Outcome;
import java.util.Arrays;
import java.util.List;

/** How one policy fared in one season. */
final class PolicyRun {
    private static final int BISECTIONS = 60;

    private final double[] left;
    private double loss;
    private double unmet;

    private PolicyRun(int events, double stock) {
        this.left = new double[events + 1];
        left[0] = stock;
    }

    static PolicyRun follow(
            Policy policy, List<SeasonEvent> season, double stock, StockValue value, Progress progress) {
        boolean whole = season.get(0).problem().wholeUnits();
        double[] foreseen = policy == Policy.ALL_KNOWN ? shareOut(season, usable(stock, whole)) : new double[0];
        PolicyRun policyRun = new PolicyRun(season.size(), stock);
        for (int position = 0; position < season.size(); position++) {
            progress.checkCancelled();
            SeasonEvent event = season.get(position);
            double left = usable(policyRun.left[position], whole);
            int toGo = season.size() - position;
            Allocation plan = event.plan(
                    switch (policy) {
                        case HOLD_BACK -> value.spend(event.savings(), left, toGo - 1);
                        case FIRST_COME -> left - value.reserved(toGo - 1);
                        case EVEN_SHARE -> whole ? Math.rint(left / toGo) : left / toGo;
                        case ALL_KNOWN -> Math.min(left, foreseen[position]);
                    });
            Outcome outcome = event.round().outcome(plan);
            policyRun.loss += outcome.loss();
            policyRun.unmet += outcome.unmet();
            policyRun.left[position + 1] = policyRun.left[position] - plan.total();
        }
        return policyRun;
    }

    double loss() {
        return loss;
    }

    double unmet() {
        return unmet;
    }

    /** The stock after this many events. */
    double left(int events) {
        return left[events];
    }

    private static double usable(double stock, boolean whole) {
        return whole ? Math.floor(stock) : stock;
    }

    /** Finds the one price at which all events together spend the stock. Units that save just that go earliest first. */
    private static double[] shareOut(List<SeasonEvent> season, double stock) {
        List<Savings> curves = season.stream().map(SeasonEvent::savings).toList();
        double low = 0;
        double high = curves.stream().mapToDouble(Savings::best).max().orElseThrow();
        for (int step = 0; step < BISECTIONS; step++) {
            double price = (low + high) / 2;
            if (Arrays.stream(spent(curves, price)).sum() > stock) {
                low = price;
            } else {
                high = price;
            }
        }
        double[] shares = spent(curves, high);
        double[] wishes = spent(curves, low);
        double spare = Math.max(0, stock - Arrays.stream(shares).sum());
        for (int position = 0; position < shares.length; position++) {
            double more = Math.min(spare, wishes[position] - shares[position]);
            shares[position] += more;
            spare -= more;
        }
        return shares;
    }

    private static double[] spent(List<Savings> curves, double price) {
        return curves.stream().mapToDouble(curve -> curve.spentAbove(price)).toArray();
    }
}
