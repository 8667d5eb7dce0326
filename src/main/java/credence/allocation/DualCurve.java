package credence.allocation;

/**
 * One region of a {@link Dual}. It has a kink for each sample, worked out when asked for, and past the j-th of N a unit
 * saves cu − (cu + co)·j/N.
 */
final class DualCurve implements CostCurve {
    private final Need need;
    private final Terms terms;
    private final int order;
    private final double scale;
    private final double price;

    /** How far a sample would go up, and down, if the support did not stop it. */
    private final double reachUp;

    private final double reachDown;

    DualCurve(Need need, int order, double scale, double sharedPrice) {
        this.need = need;
        this.terms = need.terms();
        this.order = order;
        this.scale = scale;
        this.price = scale == 0 ? Double.POSITIVE_INFINITY : sharedPrice / scale;
        this.reachUp = reach(terms.unmetCost());
        this.reachDown = reach(terms.surplusCost());
    }

    @Override
    public int kinks() {
        return need.size();
    }

    /** The plan at which a sample's move up and its move down are equally costly. */
    @Override
    public double kink(int rank) {
        double sample = need.sample(rank);
        double pull = gainUp(sample) - gainDown(sample);
        return pull == 0 ? sample : Math.max(0, sample + pull / (terms.unmetCost() + terms.surplusCost()));
    }

    @Override
    public double saving(int segment) {
        return terms.unmetCost() - (terms.unmetCost() + terms.surplusCost()) * segment / need.size();
    }

    @Override
    public double cost(double amount) {
        double sum = 0;
        for (int rank = 0; rank < need.size(); rank++) {
            double sample = need.sample(rank);
            double up = terms.unmetCost() * (sample - amount) + gainUp(sample);
            double down = terms.surplusCost() * (amount - sample) + gainDown(sample);
            sum += up > down ? up : down;
        }
        return sum / need.size();
    }

    @Override
    public int segmentsAbove(double saving, int least, int most) {
        double estimate = (terms.unmetCost() - saving) * need.size() / (terms.unmetCost() + terms.surplusCost());
        // Counting on from just below the estimate keeps the answer consistent with saving(), rounding and all.
        return CostCurve.super.segmentsAbove(saving, (int) Math.max(least, Math.min(most, estimate)), most);
    }

    @Override
    public boolean savesLike(CostCurve other) {
        return other instanceof DualCurve that
                && need.size() == that.need.size()
                && terms.unmetCost() == that.terms.unmetCost()
                && terms.surplusCost() == that.terms.surplusCost();
    }

    double moveUp(double sample) {
        return Math.min(reachUp, terms.maxDemand() - sample);
    }

    double moveDown(double sample) {
        return Math.min(reachDown, sample - terms.minDemand());
    }

    /** The transport when the lowest {@code down} samples go down and the rest up; one may be split. */
    double transport(double down) {
        if (scale == 0) {
            return 0;
        }
        double up = need.size() - down;
        double rising = Double.isInfinite(terms.maxDemand()) ? up == 0 ? 0 : up * distance(reachUp) : sum(up, true);
        return (sum(down, false) + rising) / need.size() / scale;
    }

    /** The distance of this many samples from one end. Only those that the support stops have to be read. */
    private double sum(double count, boolean up) {
        double reach = up ? reachUp : reachDown;
        double sum = 0;
        for (int done = 0; done < count; done++) {
            double move = up ? moveUp(need.sample(need.size() - 1 - done)) : moveDown(need.sample(done));
            if (move == reach) {
                return sum + (count - done) * distance(reach);
            }
            sum += Math.min(1, count - done) * distance(move);
        }
        return sum;
    }

    private double reach(double cost) {
        if (order == 1) {
            return cost > price ? Double.POSITIVE_INFINITY : 0;
        }
        return cost == 0 ? 0 : cost / (2 * price);
    }

    private double gainUp(double sample) {
        return reachUp == 0 ? 0 : gain(terms.unmetCost(), moveUp(sample));
    }

    private double gainDown(double sample) {
        return reachDown == 0 ? 0 : gain(terms.surplusCost(), moveDown(sample));
    }

    private double gain(double cost, double move) {
        return move == 0 ? 0 : cost * move - price * distance(move);
    }

    private double distance(double move) {
        return order == 1 ? move : move * move;
    }
}
