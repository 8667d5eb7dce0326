package credence.study.plan;

import credence.allocation.Inventory;
import credence.allocation.Obstacle;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Obstacles;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.Briefing;
import credence.trust.Planner;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves one open event from the stock on hand, with or without the amounts fixed by hand. */
record StockSupply(Scenario scenario, Event event, int step, Trust trust) {
    /** @throws BadInputException if the stock cannot be moved to the fixed amounts */
    Briefing solve(boolean withFixes) {
        Timeline timeline = new Timeline(scenario);
        Round free = timeline.round(event, step);
        Round round = withFixes
                ? new Timeline(scenario, withFixes(free.planner(), timeline.inventoryOf(event))).round(event, step)
                : free;
        return Briefing.of(round, trust, round.plan(trust));
    }

    /** A region without a forecast is still a place, so a fix there is a bound like any other. */
    private Planner withFixes(Planner planner, Inventory start) {
        List<Terms> fixed = IntStream.range(0, event.regions())
                .mapToObj(region ->
                        Supply.fixed(planner.regions().get(region), event.fixed(region), planner.wholeUnits()))
                .toList();
        Optional<Obstacle> obstacle = start.obstacle(fixed, planner.wholeUnits());
        if (obstacle.isPresent()) {
            throw new BadInputException("The fixed amounts of " + event.name() + " cannot be kept. "
                    + Obstacles.cause(obstacle.get()) + " Change a fixed amount, the stock or the routes.");
        }
        return planner.withRegions(fixed);
    }
}
