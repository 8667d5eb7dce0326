package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Records;
import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class DocumentTest extends WindowTest {
    @Test
    void everyWayOutAsksAboutUnsavedWork() {
        enter("#budget", "400");
        List<Runnable> waysOut = List.of(
                () -> push(KeyCode.SHORTCUT, KeyCode.N),
                () -> push(KeyCode.SHORTCUT, KeyCode.O),
                () -> push(KeyCode.SHORTCUT, KeyCode.Q),
                () -> interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        for (Runnable wayOut : waysOut) {
            click("#budget");
            wayOut.run();
            answer("Cancel");
            assertThat(fx(stage::isShowing)).isTrue();
            assertThat(scenario().budget()).isEqualTo(400);
        }
        Path file = folder.resolve("kept.json");
        willPick(file);
        waysOut.get(3).run();
        answer("Save");
        await("the window to close", () -> !stage.isShowing());
        assertThat(ScenarioFile.read(file, warning -> {}).budget()).isEqualTo(400);
    }

    @Test
    void saveUndoAndEditCountsAsChanged() {
        enter("#budget", "400");
        willPick(folder.resolve("a.json"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitTitle("a.json");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        enter("#budget", "500");
        awaitTitle("*a.json");
        enter("#budget", "400");
        awaitTitle("a.json");
    }

    @Test
    void aFileThatChangedOnDiskIsNotReplacedUnasked() {
        Path file = folder.resolve("shared.json");
        ScenarioFile.write(Samples.baseline(), file);
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitTitle("shared.json");
        enter("#budget", "400");
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitTitle("shared.json");

        enter("#budget", "500");
        ScenarioFile.write(Samples.baseline().with(Input.BUDGET, 777), file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        answer("Cancel");
        assertThat(ScenarioFile.read(file, warning -> {}).budget()).isEqualTo(777);
        awaitTitle("*shared.json");

        click("#budget");
        push(KeyCode.SHORTCUT, KeyCode.S);
        answer("Replace");
        awaitTitle("shared.json");
        assertThat(ScenarioFile.read(file, warning -> {}).budget()).isEqualTo(500);
    }

    @Test
    void aScenarioWithNoNameTakesItsFiles() {
        open(Samples.baseline().withLabels(Labels.named("")));
        Path file = folder.resolve("Spring floods.json");
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitTitle("Spring floods.json");
        assertThat(scenario().labels().name()).isEqualTo("Spring floods");
        assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(scenario());
    }

    @Test
    void removingARegionThatHasRecordsAsksFirst() {
        Event week = new Event("W1", new double[] {5, 6}, 1, (region, source) -> new Normal(5, 1));
        open(new Records(List.of("North", "South"), List.of("Drone"), List.of(week)).toScenario("Two"));
        click("#regions-remove");
        answer("Cancel");
        assertThat(scenario().regionNames()).containsExactly("North", "South");
        click("#regions-remove");
        answer("Remove");
        await("North to go", () -> workbench.scenario().regionNames().equals(List.of("South")));
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheWork() throws IOException {
        Path blocked = Files.createDirectory(folder.resolve("taken.json"));
        Files.writeString(blocked.resolve("inside"), "kept");
        enter("#budget", "400");
        willPick(blocked);
        push(KeyCode.SHORTCUT, KeyCode.Q);
        answer("Save");
        awaitText(".dialog-pane .content", "taken.json");
        answer("OK");
        assertThat(fx(stage::getTitle)).startsWith("*");
        assertThat(fx(stage::isShowing)).isTrue();
        assertThat(blocked.resolve("inside")).hasContent("kept");
    }

    @Test
    void aBrokenFileIsRefusedWithTheCommandLinesMessage() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\"format\": 1, \"budget\": }");
        String message = org.assertj.core.api.Assertions.catchThrowable(() -> ScenarioFile.read(broken, warning -> {}))
                .getMessage();
        enter("#budget", "400");
        willPick(broken);
        push(KeyCode.SHORTCUT, KeyCode.O);
        answer("Don’t save");
        awaitText(".dialog-pane .content", message);
        assertThat(scenario().budget()).isEqualTo(400);
    }

    @Test
    void unsavedWorkComesBackAfterACrash() throws Exception {
        enter("#budget", "432");
        File recovery = home().resolve("recovery").toFile();
        FilenameFilter copies = (parent, name) -> name.matches("\\d+-\\d+\\.json");
        await("a copy", () -> recovery.isDirectory() && recovery.list(copies).length == 1);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(Files.getPosixFilePermissions(recovery.toPath()))
                    .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
        // A window that closes deletes its copy; one that crashed leaves it under a process that has gone.
        Files.copy(recovery.listFiles(copies)[0].toPath(), recovery.toPath().resolve("999999999-1.json"));
        closeWindow();
        openWindow();
        answer("Restore");
        awaitText("#budget", "432");
        assertThat(fx(stage::getTitle)).startsWith("*");
    }

    @Test
    void theGalleryShowsNotesAndOpensASample() {
        click("#gallery");
        awaitText("#sample-notes", "Try");
        interact(() ->
                lookup("#samples").<ListView<?>>query().getSelectionModel().select(Samples.NAMES.indexOf("flood")));
        click("#open-sample");
        await("the sample", () -> workbench.scenario().equals(Samples.load("flood")));
        assertThat(awaitRun().learned().sources()).isEqualTo(5);
    }

    private void awaitTitle(String name) {
        await("the title " + name, () -> stage.getTitle().equals(name + " – Credence"));
    }
}
