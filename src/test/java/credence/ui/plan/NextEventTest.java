package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import credence.trust.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NextEventTest extends PlanWindowTest {
    @BeforeEach
    void turnToTheNextEvent() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        click("#next-event");
    }

    @Test
    void pastedForecastsArePlacedByNameAndThePlanCanBeSaved() throws IOException {
        paste("#next-0-0", "Region\tSatellite\tDrone\nsouth\t50 ± 0\t50 ± 0\nNorth\t120 ± 0\t\nAtlantis\t1\t1\n");
        awaitText("#plan-action", "Send 170 units");
        awaitText("#next .problem", "Atlantis");
        Path file = folder.resolve("plan.csv");
        willPick(file);
        click("#save-plan");
        await("the plan", () -> Files.exists(file));
        assertThat(Files.readAllLines(file))
                .hasSize(3)
                .anyMatch(line -> line.contains("North,") && line.contains("120"));
    }

    @Test
    void aPlanStartedFromASimulationKeepsNothingThatWasLearned() {
        Trust initial = scenario().initialTrust();
        assertThat(awaitRun().learned().row(2)).isNotEqualTo(initial.row(2));
        enter("#next-0-1", "120 +- 15");
        awaitText("#plan-notes", "This is a trial");
        enter("#next-0-3", "110");
        click("#record-outcome");
        answer("Start a plan");
        await("records", () -> workbench.scenario().isRecorded());
        Event event = scenario().records().get(0);
        assertThat(event.forecast(0, 0)).isEqualTo(new Normal(120, 15));
        assertThat(event.actual(0)).isEqualTo(110);
        assertThat(scenario().initialTrust().row(2)).containsExactly(initial.row(2), within(1e-12));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        awaitText("#short-history", "too short");
    }

    @Test
    void aForecastThatCannotBeReadIsKeptAndExplained() {
        enter("#next-1-2", "about 40");
        awaitText("#next .problem", "such as 120 or 120 ± 15");
        assertThat(text("#next-1-2")).isEqualTo("about 40");
    }

    @Test
    void aBlockWithNamesIsPlacedByThemWhereverItIsPasted() {
        paste("#next-0-1", "\tSatellite\tDrone\nSouth\t30\t40\n");
        paste("#next-0-2", "Satellite\tDrone\n10\t20\n");
        assertThat(Stream.of("0-1", "0-2", "0-3", "1-1", "2-1", "2-2", "2-3")
                        .map(cell -> text("#next-" + cell).split(" ")[0]))
                .containsExactly("20", "10", "", "", "40", "30", "");
        awaitText("#plan-action", "no plan, for 1 region");
    }

    @Test
    void aRecordedOutcomeCanBeUndoneInSightCorrectedAndDeleted() {
        int events = open(Samples.load("season-of-records")).steps().size();
        String name = scenario().records().get(events - 1).name();
        enter("#next-0-4", "26");
        enter("#next-1-4", "14");
        click("#record-outcome");
        answer("No, only the outcome");
        awaitText("#status", "still blank");
        backToTheWindow();
        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitText("#next-name", name);
        assertThat(List.of(text("#next-0-4"), text("#next-1-4"))).containsExactly("26", "");

        click("#record-outcome");
        answer("No, only the outcome");
        await(
                "the next event",
                () -> !lookup("#next-name").queryTextInputControl().getText().equals(name));
        backToTheWindow();
        enter("#next-name", scenario().records().get(0).name());
        enter("#next-0-4", "77");
        assertThat(scenario().records()).hasSize(events);
        assertThat(scenario().records().get(0).actual(0)).isEqualTo(77);

        click("#other-events");
        interact(() -> {
            List<MenuItem> items = lookup("#other-events").<MenuButton>query().getItems();
            items.get(items.size() - 1).fire();
        });
        assertThat(scenario().records())
                .isNotEmpty()
                .hasSize(events - 1)
                .noneMatch(event -> event.actual(0) == 77
                        && event.name()
                                .equals(Samples.load("season-of-records")
                                        .records()
                                        .get(0)
                                        .name()));
    }
}
