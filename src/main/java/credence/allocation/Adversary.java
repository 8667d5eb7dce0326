package credence.allocation;

import credence.allocation.WorstCase.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the best transport price into the moves of a {@link WorstCase}. Each sample goes where its loss less λ·distanceᵖ is
 * greatest. Where two such places tie, its probability is split so that the radius is used exactly.
 */
final class Adversary {
    private static final double ROUNDING = 1e-11;

    /** One sample, with its probability, and where it is sent. */
    private record Sent(int region, double from, double mass, double to) {
        Sent to(double elsewhere) {
            return new Sent(region, from, mass, elsewhere);
        }
    }

    private final Problem problem;
    private final double[] amounts;

    Adversary(Problem problem, double[] amounts) {
        this.problem = problem.listed();
        this.amounts = amounts.clone();
    }

    WorstCase answer() {
        PriceSearch.Bracket price = PriceSearch.find(problem, dual -> dual.transportAgainst(amounts));
        List<Sent> near = bestAt(price.high());
        if (price.lowShare() > 0) {
            return new WorstCase(mix(near, bestAt(price.low()), price.lowShare()), 0);
        }
        boolean worthSpending = problem.order() == 1 && price.high() > 0 && isLeft(near);
        return worthSpending ? spendTheRest(near, price.high()) : new WorstCase(mix(near, near, 0), 0);
    }

    private List<Sent> bestAt(double price) {
        Dual dual = new Dual(problem, price);
        List<Sent> all = new ArrayList<>();
        for (int region = 0; region < amounts.length; region++) {
            Need need = problem.needs().get(region);
            Terms terms = need.terms();
            DualCurve curve = dual.curves().get(region);
            int goingDown = curve.kinksUpTo(amounts[region]);
            for (int rank = 0; rank < need.size(); rank++) {
                double from = need.sample(rank);
                double move = rank < goingDown ? -curve.moveDown(from) : curve.moveUp(from);
                all.add(new Sent(region, from, 1.0 / need.size(), terms.clip(from + move)));
            }
        }
        return all;
    }

    /**
     * The price is an uncapped region's unmet cost, at which some moves just break even. They take up the rest of the
     * radius; what they cannot take is reached only in the limit.
     */
    private WorstCase spendTheRest(List<Sent> near, double price) {
        List<Sent> far = near.stream().map(sent -> farthest(sent, price)).toList();
        double freeMass = far.stream()
                .filter(sent -> Double.isInfinite(sent.to()))
                .mapToDouble(Sent::mass)
                .sum();
        if (freeMass > 0) {
            DoubleFunction<List<Sent>> raised = rise -> IntStream.range(0, near.size())
                    .mapToObj(place -> Double.isInfinite(far.get(place).to())
                            ? near.get(place).to(near.get(place).from() + rise)
                            : near.get(place))
                    .toList();
            List<Sent> spent = raised.apply((problem.radius() - transport(raised.apply(0))) / freeMass);
            return new WorstCase(mix(spent, spent, 0), 0);
        }
        if (isLeft(far)) {
            return new WorstCase(mix(far, far, 0), price * (problem.radius() - transport(far)));
        }
        double share = (problem.radius() - transport(near)) / (transport(far) - transport(near));
        return new WorstCase(mix(near, far, Math.min(1, share)), 0);
    }

    /** The longest move that earns as much as the given one. */
    private Sent farthest(Sent sent, double price) {
        Terms terms = problem.needs().get(sent.region()).terms();
        double amount = amounts[sent.region()];
        DoubleUnaryOperator earnings = to -> Double.isFinite(to)
                ? terms.loss(amount, to) - price * Math.abs(to - sent.from())
                : terms.unmetCost() == price ? price * (sent.from() - amount) : Double.NEGATIVE_INFINITY;
        double enough = earnings.applyAsDouble(sent.to())
                - ROUNDING * (terms.unmetCost() + terms.surplusCost()) * Math.max(amount, sent.from());
        return sent.to(Stream.of(terms.minDemand(), terms.maxDemand())
                .filter(end -> earnings.applyAsDouble(end) >= enough)
                .reduce(sent.to(), BinaryOperator.maxBy(Comparator.comparingDouble(to -> Math.abs(to - sent.from())))));
    }

    private boolean isLeft(List<Sent> all) {
        return transport(all) < problem.radius() * (1 - ROUNDING);
    }

    private static double transport(List<Sent> all) {
        return all.stream()
                .mapToDouble(sent -> sent.mass() * Math.abs(sent.to() - sent.from()))
                .sum();
    }

    private static List<Move> mix(List<Sent> near, List<Sent> far, double farShare) {
        List<Move> moves = new ArrayList<>();
        for (int place = 0; place < near.size(); place++) {
            Sent one = near.get(place);
            double other = far.get(place).to();
            // Moves at two prices that hug each other differ in their last digits, which is no split.
            boolean same = Math.abs(other - one.to()) <= ROUNDING * Math.abs(one.to() - one.from());
            double share = same ? 0 : farShare;
            if (share < 1) {
                moves.add(new Move(one.region(), one.from(), one.to(), one.mass() * (1 - share)));
            }
            if (share > 0) {
                moves.add(new Move(one.region(), one.from(), other, one.mass() * share));
            }
        }
        return moves;
    }
}
