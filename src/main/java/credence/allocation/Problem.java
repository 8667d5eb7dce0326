package credence.allocation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Share a budget among regions so that the worst expected loss is least, over all distributions in an ambiguity set
 * around the samples.
 *
 * @param budget infinite for no limit
 * @param inventory replaces the budget, which must then be infinite; the cost of moving it is added to the loss
 */
public record Problem(
        List<Need> needs,
        double budget,
        Ambiguity ambiguity,
        boolean wholeUnits,
        @Nullable Inventory inventory) {
    public Problem {
        needs = List.copyOf(needs);
        if (!(budget >= 0)) {
            throw new IllegalArgumentException("Not a budget: " + budget);
        }
        if (inventory != null && Double.isFinite(budget)) {
            throw new IllegalArgumentException("A problem has a budget or a stock, not both");
        }
        if (ambiguity instanceof Wasserstein ball
                && !ball.scales().isEmpty()
                && ball.scales().size() != needs.size()) {
            throw new IllegalArgumentException(ball.scales().size() + " scales for " + needs.size() + " regions");
        }
    }

    /** A problem under a {@link Wasserstein} ball. A radius of 0 is plain stochastic programming (SP). */
    public Problem(
            List<Need> needs,
            double budget,
            double radius,
            int order,
            boolean wholeUnits,
            @Nullable Inventory inventory) {
        this(needs, budget, new Wasserstein(radius, order), wholeUnits, inventory);
    }

    /** The same, with all units from one budget. */
    public Problem(List<Need> needs, double budget, double radius, int order, boolean wholeUnits) {
        this(needs, budget, radius, order, wholeUnits, null);
    }

    public double radius() {
        return ambiguity.radius();
    }

    /** The order of the Wasserstein ball, and 0 under any other set. The paper's LP covers order 1. */
    public int order() {
        return ambiguity.order();
    }

    /** The same limits and method for other regions, or for the same ones on other terms. */
    public Problem withNeeds(List<Need> newNeeds) {
        return new Problem(newNeeds, budget, ambiguity, wholeUnits, inventory);
    }

    public Problem withWholeUnits(boolean whole) {
        return new Problem(needs, budget, ambiguity, whole, inventory);
    }

    /** A finite budget takes the place of any stock. */
    public Problem withBudget(double newBudget) {
        return new Problem(needs, newBudget, ambiguity, wholeUnits, Double.isFinite(newBudget) ? null : inventory);
    }

    public Problem withAmbiguity(Ambiguity newAmbiguity) {
        return new Problem(needs, budget, newAmbiguity, wholeUnits, inventory);
    }

    public Problem withRadius(double newRadius) {
        return withAmbiguity(ambiguity.withRadius(newRadius));
    }

    /**
     * Whether the exact plan is that of the samples alone. So it is with order 1 when a region with no demand cap has the
     * highest cost of all: the adversary then gains the same from every plan. Internal.
     */
    public boolean ignoresRadius() {
        return ambiguity instanceof Wasserstein ball
                ? ball.allowance() == 0
                        || (ball.order() == 1 && PriceSearch.range(this).isOnePrice())
                : ambiguity.kind().hasRadius() && radius() == 0;
    }

    /** Why the ambiguity set cannot plan for these regions, with the remedy. Solvers refuse such a problem. */
    public Optional<String> objection() {
        boolean limited = inventory != null || Double.isFinite(budget);
        return needs.stream()
                .flatMap(need -> ambiguity.objection(need.terms(), limited).stream())
                .findFirst();
    }

    /** Why no plan keeps to the limits, if none does. Solvers refuse such a problem. */
    public Optional<Obstacle> obstacle() {
        return inventory == null ? Obstacle.find(terms(), budget, wholeUnits) : inventory.obstacle(terms(), wholeUnits);
    }

    /** What the regions' minimums come to. */
    public double leastTotal() {
        double total = 0;
        for (Need need : needs) {
            total += need.terms().least(wholeUnits);
        }
        return total;
    }

    /** The worst expected loss of any plan, optimal or not, without the cost of moving. */
    public double worstCaseCost(double... amounts) {
        if (ambiguity instanceof RegionalSet set) {
            double total = 0;
            for (int region = 0; region < amounts.length; region++) {
                Need need = needs.get(region);
                total += set.worst(need, amounts[region]).expectedLoss(need.terms(), amounts[region]);
            }
            return total;
        }
        return worstPrice(amounts).value(amounts);
    }

    /** This problem at the transport price of its best fractional plan. */
    Dual bestPrice() {
        return new Dual(
                this, PriceSearch.find(this, CurveSolver.of(this)::transport).high());
    }

    /** This problem at the transport price with which the adversary answers a plan. */
    Dual worstPrice(double[] amounts) {
        return new Dual(
                this,
                PriceSearch.find(this, dual -> dual.transportAgainst(amounts)).high());
    }

    List<Terms> terms() {
        return needs.stream().map(Need::terms).toList();
    }

    /** For the code that prices transport, which no other set reaches. */
    Wasserstein ball() {
        return (Wasserstein) ambiguity;
    }

    /** The amount nearest to this one that a region may get. */
    double bounded(Need need, double amount) {
        double least = need.terms().least(wholeUnits);
        double most = need.terms().most(wholeUnits);
        return amount > most ? most : amount > least ? amount : least;
    }

    void requirePossible() {
        if (ambiguity instanceof RegionalSet) {
            objection().ifPresent(reason -> {
                throw new IllegalArgumentException(reason);
            });
        }
        // With a budget only a minimum can stand in the way, and most problems have none.
        if (inventory != null || leastTotal() > 0) {
            obstacle().ifPresent(obstacle -> {
                throw new IllegalArgumentException("No plan keeps to the limits: " + obstacle);
            });
        }
    }

    /** The same problem with its samples computed once, for solving it many times. */
    public Problem listed() {
        return withNeeds(needs.stream().map(Need::listed).toList());
    }
}
