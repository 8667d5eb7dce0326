package credence.study.season;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The policies compared, over all seasons or those so far, with the scenario that made it. Immutable.
 *
 * @param season the scenario's, or the suggested one where it has none
 * @param comparison in the order of {@link Policy}
 */
public record SeasonResult(Scenario scenario, Season season, StockValue value, List<PolicyStanding> comparison) {
    public SeasonResult {
        comparison = List.copyOf(comparison);
    }

    public PolicyStanding standing(Policy policy) {
        return comparison.get(policy.ordinal());
    }

    /** How many seasons were played. */
    public int seasons() {
        return comparison.get(0).loss().count();
    }

    /** Holding back against the better of the two plain policies. */
    public String finding() {
        Labels labels = scenario.labels();
        double own = standing(Policy.HOLD_BACK).loss().mean();
        PolicyStanding rival = Stream.of(Policy.FIRST_COME, Policy.EVEN_SHARE)
                .map(this::standing)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()))
                .orElseThrow();
        double theirs = rival.loss().mean();
        String start = "With " + labels.quantity(season.stock()) + " for " + Numbers.count(season.events(), "event")
                + ", Hold back loses " + labels.money(own) + " a season";
        if (Math.abs(own - theirs) <= 5e-4 * theirs) {
            boolean ample = season.stock() > 0
                    && value.worth(season.stock(), season.events()) < 1e-3 * value.worth(0, season.events());
            return start + ", the same as " + rival.policy().label() + (ample ? ": the stock is ample." : ".");
        }
        return start + ", " + labels.money(Math.abs(own - theirs))
                + (own < theirs ? " (" + Numbers.percent(1 - own / theirs) + ") less" : " more") + " than "
                + rival.policy().label() + ", the better of the plain policies."
                + (rival.difference().isClear() ? "" : " The gap is within chance.");
    }

    /** The rule to act on, for a stock that has to last this many more events. */
    public String rule(double stock, int eventsToGo) {
        Labels labels = scenario.labels();
        double worth = value.worth(stock, eventsToGo);
        String start =
                "With " + labels.quantity(stock) + " left and " + Numbers.count(eventsToGo, "event") + " to go, ";
        if (worth <= 1e-4 * value.worth(0, season.events())) {
            return start + "a unit kept is worth next to nothing, so spend what the plan asks for.";
        }
        // Near the top of the curve, the worth is the dearest region's cost but for rounding.
        List<String> passedOver = scenario.regions().stream()
                .filter(region -> region.unmetCost() < worth * (1 - 1e-6))
                .map(Region::name)
                .toList();
        return start + "a unit kept is worth " + labels.money(worth) + ", so spend it only where it saves more."
                + (passedOver.isEmpty() ? "" : " That rules out " + Words.list(passedOver) + ".");
    }

    /** Where the seasons come from, and what that takes for granted. */
    public String assumption() {
        return scenario.isRecorded()
                ? "The events to come are drawn at random from the "
                        + Numbers.count(Outlook.past(scenario).length, "past event")
                        + " that trust was learned on. This assumes a season like the last, with its events in any order."
                : "The seasons are simulated, with the trust learned from "
                        + Numbers.count(scenario.learningEvents(), "event") + ".";
    }
}
