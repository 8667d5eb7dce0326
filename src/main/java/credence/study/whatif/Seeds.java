package credence.study.whatif;

import credence.forecast.Chance;
import credence.forecast.Sampling;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import java.util.Set;

/** The repeats of a scenario. All variants of it meet the same seeds, so that their differences are paired. */
public final class Seeds {
    public static final int MOST_REPEATS = 10_000;

    private Seeds() {}

    /** Whether another seed could give another run. Records with stratified samples, for one, hold no chance. */
    public static boolean matter(Scenario scenario) {
        return scenario.method().sampling() == Sampling.RANDOM
                || (!scenario.isRecorded()
                        && (scenario.world().severity() > 0
                                || scenario.regions().stream()
                                        .anyMatch(region -> region.demandTo() > region.demandFrom())
                                || scenario.sources().stream().anyMatch(source -> source.noise() > 0)));
    }

    /** Whether another seed could give another run at some value of an input. */
    public static boolean matter(Scenario scenario, Input varied) {
        return matter(scenario)
                || Set.of(Input.SAMPLING, Input.SEVERITY, Input.NOISE, Input.DEMAND_FROM, Input.DEMAND_TO)
                        .contains(varied);
    }

    /** How many of the repeats asked for are worth running. */
    static int repeats(Scenario scenario, int asked) {
        if (asked < 1 || asked > MOST_REPEATS) {
            throw new BadInputException("The number of repeats is " + asked + ". Use a whole number from 1 to "
                    + Numbers.amount(MOST_REPEATS) + ".");
        }
        return matter(scenario) ? asked : 1;
    }

    /** The scenario of a repeat, counted from 0. The first is the scenario itself. */
    static Scenario repeat(Scenario scenario, int repeat) {
        return repeat == 0
                ? scenario
                : scenario.with(Input.SEED, (double)
                        Chance.REPEAT.stream(scenario.world().seed(), repeat, 0).nextLong((long) Limits.MAGNITUDE));
    }
}
