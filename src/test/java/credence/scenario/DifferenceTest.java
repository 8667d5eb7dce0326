package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DifferenceTest {
    private static final Scenario EIGHT = eightRegions();

    @ParameterizedTest
    @EnumSource(
            value = Input.class,
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"CHANGE_.*", ".*_SCALE"})
    void everyInputIsNamedWhenItChangesInItsLastPlace(Input input) {
        Scenario before = EIGHT.with(Input.STOCK, 900);
        Setting last = Setting.all(before).stream()
                .filter(setting -> setting.input() == input)
                .reduce((first, second) -> second)
                .orElseThrow();
        double was = last.read(before);
        double is = DoubleStream.of(was + 1, was - 1, was / 2, 1000)
                .filter(value -> value != was && input.domain().contains(value))
                .findFirst()
                .orElseThrow();
        assertThat(Difference.between(before, last.write(before, is)))
                .contains(new Difference(
                        last.label(before),
                        input.domain().show(was),
                        input.domain().show(is)));
    }

    @Test
    void labelsAreNoDifferenceAndAChangeToAllIsOne() {
        assertThat(Difference.between(EIGHT, EIGHT.withLabels(Labels.named("Other"))))
                .isEmpty();
        assertThat(Difference.between(EIGHT.with(Input.UNMET_COST, 7), EIGHT.with(Input.UNMET_COST, 9)))
                .containsExactly(new Difference("Cost per unit short", "7", "9"));
    }

    @Test
    void theSeventhOfEightRegionsIsSeen() {
        assertThat(Difference.between(Roster.renameRegion(EIGHT, 6, "Hills"), Roster.renameRegion(EIGHT, 6, "Coast")))
                .containsExactly(new Difference("Regions", "8 with Hills", "8 with Coast"));
    }

    @Test
    void regionsAreMatchedByNameWhenOneIsRemoved() {
        Scenario before = new Setting(Input.UNMET_COST, 7, Setting.ALL).write(Roster.renameRegion(EIGHT, 7, "Bay"), 3);
        Scenario after = new Setting(Input.UNMET_COST, 6, Setting.ALL).write(Roster.removeRegion(before, 0), 4);
        assertThat(Difference.between(before, after))
                .containsExactly(
                        new Difference(
                                "Regions", "8 with " + before.regionNames().get(0), "7"),
                        new Difference("Cost per unit short in Bay", "3", "4"));
    }

    @Test
    void aChangeOverTimeIsSeenInAnyRegion() {
        assertThat(Difference.between(drifting(1.5), drifting(1.6)))
                .singleElement()
                .satisfies(found -> assertThat(found.after()).contains("1.6"));
    }

    @Test
    void aSeasonThatIsDroppedIsSeen() {
        assertThat(Difference.between(EIGHT.with(Input.STOCK, 900), EIGHT.withSeason(null)))
                .containsExactly(new Difference("Season", "a stock of 900", "none"));
    }

    @Test
    void recordsSayWhichEventsWereAddedOrRevised() {
        assertThat(Difference.between(recorded(5, 6), recorded(5, 7, 8)))
                .containsExactly(
                        new Difference("Events", "2", "3 with W3"),
                        new Difference("Records of W2", "as they were", "revised"));
    }

    private static Scenario recorded(double... outcomes) {
        List<Event> events = new ArrayList<>();
        for (double outcome : outcomes) {
            events.add(new Event(
                    "W" + (events.size() + 1), new double[] {outcome}, 1, (region, source) -> new Normal(5, 1)));
        }
        return new Records(List.of("North"), List.of("Drone"), events).toScenario("Records");
    }

    private static Scenario drifting(double seventh) {
        List<Double> errors = new ArrayList<>(Collections.nCopies(8, 1.0));
        errors.set(6, seventh);
        List<Source> sources = new ArrayList<>(EIGHT.sources());
        sources.set(0, sources.get(0).withChanges(List.of(new Change(5, 0, errors))));
        return EIGHT.withSources(sources);
    }

    private static Scenario eightRegions() {
        Scenario scenario = Samples.baseline();
        while (scenario.regions().size() < 8) {
            scenario = Roster.addRegion(scenario);
        }
        return scenario;
    }
}
