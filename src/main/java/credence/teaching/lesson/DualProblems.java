package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.Need;
import credence.allocation.Terms;
import java.util.List;
import java.util.SplittableRandom;

/** The dual bound of two samples: at a given price, and at the best. */
final class DualProblems {
    private static final double PRICE = 4000;

    private DualProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        // These make the lower sample's gain per unit a round price, below the given one.
        int gap = oneOf(random, 10, 20);
        int room = gap * oneOf(random, 1, 2, 3);
        int low = tens(random, 80, 140);
        Need need = Need.of(new Terms("Region", UNMET_COST, SURPLUS_COST, low, low + gap + room), low, low + gap);
        int radius = room / 2 + oneOf(random, 4, 6, 8);
        PricedMoves moves = new PricedMoves(need, low + gap, PRICE);
        return List.of(bound(moves, radius), bestPrice(moves, radius));
    }

    private static HandProblem bound(PricedMoves moves, int radius) {
        Need need = moves.need();
        return new HandProblem(
                "The samples are " + list(need.samples()) + ", and demand lies from "
                        + number(need.terms().minDemand())
                        + " to " + number(need.terms().maxDemand()) + ". " + costs(need.terms()) + " You send "
                        + number(moves.plan()) + ", and the ball has order one and a radius of " + radius
                        + ". At a price λ of "
                        + dollars(PRICE)
                        + ", a sample earns the most that its loss, less λ times its move, can be. What does each earn? What bound does λε plus their mean give?",
                List.of(
                        choice(moves, 0),
                        choice(moves, 1),
                        "The bound is " + dollars(PRICE) + " × " + radius + " + (" + dollars(moves.earning(0)) + " + "
                                + dollars(moves.earning(1)) + ") ÷ 2 = " + dollars(moves.bound(radius)) + "."),
                "They earn " + dollars(moves.earning(0)) + " and " + dollars(moves.earning(1)) + ". The bound is "
                        + dollars(moves.bound(radius)) + ".");
    }

    private static String choice(PricedMoves moves, int rank) {
        double sample = moves.need().sample(rank);
        double cap = moves.need().terms().maxDemand();
        return number(sample) + " earns " + dollars(moves.earning(rank, sample)) + " where it is, and "
                + dollars(moves.need().terms().loss(moves.plan(), cap)) + " − " + dollars(PRICE) + " × "
                + number(cap - sample)
                + " = " + dollars(moves.earning(rank, cap)) + " at the cap. Moving down does not pay.";
    }

    private static HandProblem bestPrice(PricedMoves moves, int radius) {
        Need need = moves.need();
        double cap = need.terms().maxDemand();
        double low = need.sample(0);
        double worst = alone(need, radius, 1).worstCaseCost(moves.plan());
        double price = Math.rint(alone(need, radius + 1, 1).worstCaseCost(moves.plan()) - worst);
        PricedMoves best = new PricedMoves(need, moves.plan(), price);
        return new HandProblem(
                "At that price, does the adversary use all of the radius? Which price gives the least bound, and what is the plan’s worst case?",
                List.of(
                        "It moves " + number(cap - need.sample(1)) + " ÷ 2 = " + number(moves.transport())
                                + ", which is less than the radius, so a lower price gives a lower bound.",
                        "That lasts until the other sample starts to move, at ("
                                + dollars(need.terms().loss(moves.plan(), cap))
                                + " − " + dollars(need.terms().loss(moves.plan(), low)) + ") ÷ " + number(cap - low)
                                + " = "
                                + dollars(price) + ". Both moves together would pass the radius.",
                        "There the bound is " + dollars(price) + " × " + radius + " + (" + dollars(best.earning(0))
                                + " + " + dollars(best.earning(1)) + ") ÷ 2 = " + dollars(best.bound(radius)) + "."),
                "No. The best price is " + dollars(price) + ", and the worst case is " + dollars(worst) + ".");
    }
}
