package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.Figure;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.study.Approach;
import credence.study.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowTest {
    @Test
    void editRunReadSaveAndReopen() {
        awaitText("#headline", "less than the best single source (Drone)");
        enter("#budget", "400");
        enter("#regions-1-1", "9000");
        click("#run");
        click("#to-end");
        Result result = awaitRun();
        assertThat(result.scenario().budget()).isEqualTo(400);
        assertThat(result.scenario().regions().get(1).unmetCost()).isEqualTo(9000);
        awaitText("#findings", "The budget limited the plan in");

        Path file = folder.resolve("mine.json");
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await("the save", () -> stage.getTitle().equals("mine.json – Credence"));
        push(KeyCode.SHORTCUT, KeyCode.N);
        answer("New simulation");
        await("a new document", () -> workbench.scenario().budget() == 1000);
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("#budget", "400");
        assertThat(awaitRun().scenario()).isEqualTo(result.scenario());
    }

    @Test
    void typingIsCommittedByClickingAwayByRunAndBySave() {
        typeInto("#regions-0-1", "7000");
        click("#budget");
        assertThat(scenario().regions().get(0).unmetCost()).isEqualTo(7000);

        typeInto("#regions-0-2", "800");
        push(KeyCode.F5);
        assertThat(scenario().regions().get(0).surplusCost()).isEqualTo(800);

        Path file = folder.resolve("typed.json");
        willPick(file);
        typeInto("#budget", "640");
        push(KeyCode.SHORTCUT, KeyCode.S);
        await("the save", () -> Files.exists(file));
        assertThat(ScenarioFile.read(file, warning -> {}).budget()).isEqualTo(640);
    }

    @Test
    void escapeTakesBackWhatWasTyped() {
        typeInto("#regions-0-1", "1");
        push(KeyCode.ESCAPE);
        click("#budget");
        assertThat(scenario()).isEqualTo(Samples.baseline());
        assertThat(text("#regions-0-1")).isEqualTo("5000");
    }

    @Test
    void aBadValueStaysInPlaceWithTheReasonAndTheValueInUse() {
        String reason = org.assertj.core.api.Assertions.catchThrowable(() -> Input.UNMET_COST.check(-5))
                .getMessage();
        enter("#regions-1-1", "-5");
        awaitText(".problem", "Central: " + reason + " Still using 5000.");
        enter("#budget", "lots");
        awaitText(".problem", "Still using 1000.");
        assertThat(text("#regions-1-1")).isEqualTo("-5");
        assertThat(text("#budget")).isEqualTo("lots");
        assertThat(scenario()).isEqualTo(Samples.baseline());

        enter("#regions-1-1", "5");
        assertThat(scenario().regions().get(1).unmetCost()).isEqualTo(5);
        assertThat(text("#regions .problem")).isEmpty();
    }

    @Test
    void eitherDecimalMarkWorksInAGermanLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            enter("#relative-errors-0-1", "1.30");
            enter("#relative-errors-1-1", "0,75");
            assertThat(scenario().sources().get(0).relativeError()).containsExactly(1.3, 0.75, 1.1);
            assertThat(text("#relative-errors-0-1")).contains("30% high");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aPastedBlockAddsRowsAndIsOneUndoStep() {
        paste("#regions-2-0", "Coast\t4,000\t900\t300\t400\r\nHills\t6000\t500\t10\t20\r\n");
        assertThat(scenario().regionNames()).containsExactly("North", "Central", "Coast", "Hills");
        assertThat(scenario().regions().get(2).demandFrom()).isEqualTo(300);
        assertThat(awaitRun().learned().regions()).isEqualTo(4);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(scenario()).isEqualTo(Samples.baseline());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(scenario().regions()).hasSize(4);
    }

    @Test
    void initialTrustKeepsSummingToOneAsSourcesComeAndGo() {
        click("#section-initial-trust");
        enter("#initial-trusts-0-1", "0.8");
        assertThat(scenario().initialTrust().row(0)).containsExactly(0.8, 0.2);
        click("#section-sources");
        click("#sources-add");
        enter("#sources-2-0", "Rangers");
        assertThat(scenario().sourceNames()).containsExactly("Drone", "Satellite", "Rangers");
        assertThat(scenario().initialTrust().in(0, 2)).isCloseTo(1 / 3.0, within(1e-9));
        click("#sources-0-0");
        click("#sources-remove");
        assertThat(scenario().sourceNames()).containsExactly("Satellite", "Rangers");
        assertThat(awaitRun().approaches()).extracting(Approach::name).contains("Rangers-DRO");
    }

    @Test
    void aSliderRunsAgainAndItsDragIsOneUndoStep() {
        Figure before = figure("#overview-loss");
        Slider slider = fx(() -> lookup("#budget-slider").query());
        IntStream.of(500, 400, 300).forEach(budget -> interact(() -> slider.setValue(budget)));
        assertThat(awaitRun().scenario().budget()).isEqualTo(300);
        awaitText("#findings", "The budget limited the plan in");
        assertThat(figure("#overview-loss")).isNotEqualTo(before);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#budget")).isEqualTo("1000");
    }
}
