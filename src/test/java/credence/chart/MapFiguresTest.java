package credence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import credence.allocation.Move;
import credence.chart.map.MapFigures;
import credence.io.MadeUpMap;
import credence.io.MapFile;
import credence.io.Samples;
import credence.scenario.ClosedRoad;
import credence.scenario.Input;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.EventPlan;
import credence.study.plan.Plans;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFiguresTest {
    private static final Scenario DISTRICT = Samples.load("wildfire-district").with(Input.TEST_EVENTS, 0);

    @TempDir
    Path folder;

    @Test
    void theSamplesNoteIsTrue() {
        List<Move> closed = lastPlan(DISTRICT).amounts().moves();
        List<Move> open = lastPlan(DISTRICT.withLogistics(DISTRICT.logistics().withRoutes(List.of())))
                .amounts()
                .moves();

        assertThat(sent(closed, "Main Base")).isLessThan(DISTRICT.inventory().onHand("Main Base") / 2);
        assertThat(sent(closed, "Airfield")).isEqualTo(DISTRICT.inventory().onHand("Airfield"));
        assertThat(closed).filteredOn("to", "Eagle Pass").extracting(Move::from).containsOnly("Airfield");
        assertThat(open).filteredOn("to", "Eagle Pass").extracting(Move::from).contains("Main Base");
    }

    @Test
    void aRoadThatIsClosedOneWayIsToldFromOneClosedBothWays() {
        Scenario oneWay = DISTRICT.withLogistics(
                DISTRICT.logistics().withRoutes(List.of(new Route("Harbour", "Millbrook", Route.CLOSED))));

        assertThat(oneWay.logistics().closedRoads()).containsExactly(new ClosedRoad("Harbour", "Millbrook", false));
        assertThat(Drawing.of(MapFigures.amounts(lastPlan(oneWay).own()).orElseThrow(), 800, 480)
                        .words())
                .contains("Closed this way only")
                .doesNotContain("Closed");
        assertThat(Drawing.of(MapFigures.amounts(lastPlan(DISTRICT).own()).orElseThrow(), 800, 480)
                        .words())
                .contains("Closed")
                .doesNotContain("Closed this way only");
    }

    @Test
    void everyPlaceAndEveryOrderIsWrittenAndNoTextsMeet() {
        Plans plans = Study.run(DISTRICT).plans();

        for (EventPlan plan : IntStream.range(50, 60)
                .mapToObj(step -> plans.at(step, Progress.NONE))
                .toList()) {
            Drawing drawing = Drawing.of(MapFigures.amounts(plan.own()).orElseThrow(), 800, 480);

            assertThat(drawing.collisions()).isEmpty();
            assertThat(String.join(" ", drawing.words())).contains(DISTRICT.placeNames());
            // Each order's amount, each region's, and what is left in each depot add up to the stock and the moves.
            double written = drawing.texts().stream()
                    .filter(text -> text.box().getMaxY() < drawing.dataArea().getMaxY() - 27)
                    .map(text -> text.text().replaceAll("^.*  | left$", ""))
                    .filter(text -> text.matches("\\d+"))
                    .mapToDouble(Double::parseDouble)
                    .sum();
            assertThat(written)
                    .as(plan.event().name())
                    .isEqualTo(124 + plan.amounts().moved());
        }
    }

    @Test
    void pointsAloneGiveAMapAndMarkupInANameIsWrittenAsItIs() {
        String name = "<b>A&B</b>";
        Scenario scenario = MadeUpMap.scenario(folder, name, "Bay");
        Path points = MadeUpMap.file(
                folder,
                MadeUpMap.feature("\"name\": \"" + name + '"', "Point", "[10, 50]"),
                MadeUpMap.feature("\"name\": \"Bay\"", "Point", "[11, 50.5]"));

        Scenario placed = MapFile.read(points, scenario).into(scenario);

        assertThat(MapFigures.amounts(lastPlan(scenario).own())).isEmpty();
        assertThat(Drawing.of(MapFigures.amounts(lastPlan(placed).own()).orElseThrow(), 600, 400)
                        .words())
                .contains(name, "Bay");
    }

    private static EventPlan lastPlan(Scenario scenario) {
        return Study.run(scenario).plans().at(scenario.learningEvents() - 1, Progress.NONE);
    }

    private static double sent(List<Move> moves, String from) {
        return moves.stream()
                .filter(move -> move.from().equals(from))
                .mapToDouble(Move::amount)
                .sum();
    }
}
