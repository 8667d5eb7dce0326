package credence.study.season;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The policies compared, over all seasons or those so far, with the scenario that made it. Immutable.
 *
 * @param season the scenario's, or the suggested one where it has none
 * @param comparison in the order of {@link Policy}
 */
public record SeasonResult(Scenario scenario, Season season, StockValue value, List<PolicyStanding> comparison) {
    /** Near the top of its curve, a unit's worth is the dearest region's cost but for this share. */
    private static final double ROUNDING = 1e-6;

    /** A share of the least cost of a unit short. */
    private static final double NEGLIGIBLE = 2e-3;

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
            boolean ample = season.stock() > 0 && worth(season.stock(), season.events()) == 0;
            return start + ", the same as " + rival.policy().label()
                    + (ample
                            ? ": the stock is ample."
                            : isShortageAlike()
                                    ? ": a shortage costs the same everywhere, so it matters little when it falls."
                                    : ".");
        }
        if (!rival.difference().isClear()) {
            return start + ", within chance of " + rival.policy().label() + ", the better of the plain policies.";
        }
        return start + ", " + labels.money(Math.abs(own - theirs))
                + (own < theirs ? " (" + Numbers.percent(1 - own / theirs) + ") less" : " more") + " than "
                + rival.policy().label() + ", the better of the plain policies.";
    }

    /** What a unit kept is worth, or 0 where that is too little to change any plan. */
    public double worth(double stock, int eventsToGo) {
        double worth = value.worth(stock, eventsToGo);
        double cheapest = scenario.regions().stream()
                .mapToDouble(Region::unmetCost)
                .filter(cost -> cost > 0)
                .min()
                .orElse(0);
        return worth < NEGLIGIBLE * cheapest ? 0 : worth;
    }

    /** The rule to act on, for a stock that has to last this many more events. */
    public String rule(double stock, int eventsToGo) {
        Labels labels = scenario.labels();
        double worth = worth(stock, eventsToGo);
        String start =
                "With " + labels.quantity(stock) + " left and " + Numbers.count(eventsToGo, "event") + " to go, ";
        if (worth == 0) {
            return start + "a unit kept is worth next to nothing, so spend what the plan asks for.";
        }

        List<String> passedOver = scenario.regions().stream()
                .filter(region -> region.unmetCost() < worth * (1 - ROUNDING))
                .map(Region::name)
                .toList();
        return start + "a unit kept is worth " + labels.money(worth) + ", so spend it only where it saves more."
                + chances(worth) + (passedOver.isEmpty() ? "" : " That rules out " + Words.list(passedOver) + ".");
    }

    /** A unit that is needed with chance p saves p·cu − (1 − p)·co, which must beat its worth. */
    private String chances(double worth) {
        Map<String, List<String>> byChance = scenario.regions().stream()
                .filter(region -> region.unmetCost() >= worth * (1 - ROUNDING))
                .collect(Collectors.groupingBy(
                        region -> Numbers.percent(
                                (worth + region.surplusCost()) / (region.unmetCost() + region.surplusCost())),
                        LinkedHashMap::new,
                        Collectors.mapping(Region::name, Collectors.toList())));
        List<String> parts = byChance.entrySet().stream()
                .map(group -> group.getKey()
                        + (group.getValue().size() == scenario.regions().size()
                                ? ""
                                : " in " + Words.list(group.getValue())))
                .toList();
        return parts.isEmpty()
                ? ""
                : parts.equals(List.of("100%"))
                        ? " Send a unit only if it is sure to be needed."
                        : " Send a unit only if its chance of being needed is at least " + Words.list(parts) + ".";
    }

    private boolean isShortageAlike() {
        return season.stock() > 0
                && scenario.regions().stream().map(Region::unmetCost).distinct().count() == 1;
    }
}
