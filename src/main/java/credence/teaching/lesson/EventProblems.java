package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SOURCES;
import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.oneEvent;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.tens;

import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.study.Study;
import credence.trust.TrustRule;
import java.util.List;
import java.util.SplittableRandom;

/** One event under the paper's rule: the plan and its loss, and then the step in trust. */
final class EventProblems {
    private EventProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        int demand = tens(random, 120, 200);
        // The satellite is the further off, so the plan is short even with a trust nudged up.
        int drone = demand + 2 * random.nextInt(3, 13);
        int satellite = demand - 2 * random.nextInt(18, 36);
        North run =
                new North(Study.run(oneEvent(TrustRule.PAPER, demand, new Normal(drone, 0), new Normal(satellite, 0))
                        .with(Input.STEP, 0.01)
                        .with(Input.PERTURBATION, 0.01)));
        return List.of(plan(run, drone, satellite, demand), update(run, drone, satellite));
    }

    private static HandProblem plan(North run, int drone, int satellite, int demand) {
        double plan = run.result().steps().get(0).plan().amount(0);
        double loss = run.result().steps().get(0).loss();
        return new HandProblem(
                "The drone says " + drone + " and the satellite " + satellite
                        + ", with no spread, and each has a trust of 0.5. " + costs(STANDARD_TERMS)
                        + " Demand turns out to be " + demand + ". What was the plan, and what did it lose?",
                List.of(
                        "With no spread the plan is the blend: 0.5 × " + drone + " + 0.5 × " + satellite + " = "
                                + number(plan) + ".",
                        "It is " + number(demand - plan) + " short, and " + number(demand - plan) + " × "
                                + dollars(UNMET_COST) + " = " + dollars(loss) + "."),
                "The plan was " + number(plan) + ", and it lost " + dollars(loss) + ".");
    }

    private static HandProblem update(North run, int drone, int satellite) {
        String first = number(run.stepped(0, North.DRONE));
        String sum = number(run.stepped(0, North.DRONE) + run.stepped(0, North.SATELLITE));
        String trust = Numbers.fixed(run.trust(1).in(0, North.DRONE), 2);
        return new HandProblem(
                "Update trust after that event. For each source, find the loss with its trust at 0.49 and at 0.51, leaving the other’s at 0.5. Subtract the second loss from the first, divide by $2,000, and add 0.01 times the result to its trust. What are the two trusts now? Rescaled to sum to 1, what is the drone’s, to two decimals?",
                List.of(
                        step(run, North.DRONE, drone),
                        step(run, North.SATELLITE, satellite),
                        "Both rise, since more of either would have helped. Rescaled, the drone has " + first + " ÷ "
                                + sum + " ≈ " + trust + "."),
                "The drone has " + first + " and the satellite " + number(run.stepped(0, North.SATELLITE))
                        + ". Rescaled, the drone has " + trust + ".");
    }

    private static String step(North run, int source, int forecast) {
        double down = run.nudgedLoss(0, source, -1);
        double up = run.nudgedLoss(0, source, 1);
        return SOURCES.get(source) + ": a nudge moves the plan by " + number(forecast / 100.0) + ", so the losses are "
                + dollars(down) + " and " + dollars(up) + ". Its trust becomes 0.5 + 0.01 × "
                + number((down - up) / 2000) + " = " + number(run.stepped(0, source)) + ".";
    }
}
