package credence.report;

import credence.forecast.Fusion;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.ledger.AfterEvent;
import credence.study.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a reader must accept to believe the figures. */
final class Assumptions {
    private Assumptions() {}

    static List<Block> of(Scenario scenario) {
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("Assumptions")));
        Stream.concat(
                        Stream.of(
                                events(scenario),
                                loss(scenario),
                                rule(scenario.method()),
                                fusion(scenario.method()),
                                scenario.isRecorded()
                                        ? "Intervals allow for neighbouring events being alike (Newey–West), but not for events far apart."
                                        : "Intervals treat the simulated events as independent."),
                        scenario.method().learnsRadius()
                                ? Stream.of(
                                        "The radius is the one that would have lost least on earlier outcomes. The methods that learned trust is compared with have none.")
                                : Findings.radius(scenario).stream())
                .forEach(sentence -> blocks.addAll(Block.bullet(sentence)));
        // All on one page.
        blocks.subList(0, blocks.size() - 1).replaceAll(block -> block.keptWithNext(true));
        return blocks;
    }

    private static String events(Scenario scenario) {
        if (scenario.isRecorded()) {
            return "The records are replayed in order, and each plan uses only the outcomes of earlier events, as they had been reported by then. Where a source gave no forecast, the others share its trust.";
        }
        return "Demand and forecasts are simulated from the inputs below, so the figures describe that model and no real place. "
                + (scenario.testEvents() > 0
                        ? "Trust is frozen before the test events."
                        : "Methods are compared on the events that trust was learned on.");
    }

    private static String loss(Scenario scenario) {
        String fixed = "Loss is a fixed cost for each unit short and for each unit over";
        if (scenario.supplies().hasItems()) {
            return fixed
                    + ". Each item's demand is in proportion to the need. Methods are compared on the need alone, with no limit on supply.";
        }
        if (!scenario.hasStock()) {
            return fixed + ". Nothing is carried from one event to the next, except in a season.";
        }
        AfterEvent after = scenario.settings().afterEvent();
        return fixed
                + ", plus the cost of moving. A unit makes one direct move and arrives in time. After an event, stock "
                + after.phrase() + (after.rollsOn() ? ", and each method carries its own forward." : ".");
    }

    private static String rule(Method method) {
        return switch (method.rule()) {
            case CALIBRATED ->
                "Each source's steady bias is corrected, a forecast far from the others is held back, and trust follows the record. The risk is learned from past errors, so it assumes that future ones will be like them.";
            case PAPER ->
                "Trust follows Algorithm 1 of Guo et al., which steps against the loss and then rescales. It can stop short of the best blend or, from some starts, move away from it.";
            case ADAPTIVE ->
                "Trust seeks the cheapest blend. A learned safety margin corrects what no blend can, such as every source running low.";
            case ACCURACY ->
                "Trust seeks the most accurate blend. A learned safety margin corrects what no blend can, such as every source running low.";
        };
    }

    private static String fusion(Method method) {
        return switch (method.rule().correctsForecasts() ? Fusion.QUANTILE : method.fusion()) {
            case INDEPENDENT ->
                "Fusion takes the sources' errors to be Normal and unrelated. Real sources tend to err together, which makes it overconfident.";
            case QUANTILE -> "Fusion averages the sources' quantiles, which assumes that their errors move together.";
        };
    }
}
