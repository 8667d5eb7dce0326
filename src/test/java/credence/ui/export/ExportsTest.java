package credence.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.Bar;
import credence.chart.BarFigure;
import credence.chart.Exhibit;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.Scale;
import credence.chart.export.Preset;
import credence.chart.export.ReadBack;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Findings;
import credence.study.Study;
import credence.ui.WindowTest;
import credence.ui.control.ChartView;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ExportsTest extends WindowTest {
    @Test
    void aChartIsCopiedOnWhiteAtPrintSizeEvenFromTheDarkTheme() {
        interact(() -> workbench.darkProperty().set(true));
        figure("#overview-loss");
        click("#overview-loss .button-icon");
        click("Copy chart");
        awaitText("#status", "Copied the chart");
        Image copied = fx(() -> Clipboard.getSystemClipboard().getImage());
        assertThat(copied.getWidth()).isEqualTo(Preset.PAGE.size().pixelsAcross());
        assertThat(copied.getPixelReader().getColor(2, 2)).isEqualTo(Color.WHITE);
    }

    @Test
    void theDialogSavesWhatItsPreviewShowsAndRemembersTheStyle() throws IOException {
        interact(() -> workbench.darkProperty().set(true));
        openDialog();
        click("#preset-slide");
        click("#export-grey");
        typeInto("#export-resolution", "72,0");
        awaitText("#export-summary", "960 × 540 pixels");
        await("a grey preview of 16 to 9", () -> {
            Image preview = lookup("#export-preview").<ImageView>query().getImage();
            return preview != null
                    && Math.abs(preview.getWidth() / preview.getHeight() - 16.0 / 9) < 0.01
                    && isGrey(SwingFXUtils.fromFXImage(preview, null));
        });

        BufferedImage saved =
                ImageIO.read(save("#export-save", "slide", "slide.png").toFile());
        assertThat(List.of(saved.getWidth(), saved.getHeight())).containsExactly(960, 540);
        assertThat(saved.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        assertThat(isGrey(saved)).isTrue();

        openDialog();
        assertThat(text("#export-summary")).contains("960 × 540 pixels");
    }

    @Test
    void theTitleCanBeReplacedInADrawingAndTheDataSaved() throws IOException {
        openDialog();
        typeInto("#export-title", "Figure 2");
        click("#format-pdf");
        assertThat(ReadBack.pdfText(save("#export-save", "two.pdf", "two.pdf")))
                .contains("Figure 2", "Drone alone")
                .doesNotContain("Loss by method");

        openDialog();
        click("#format-svg");
        assertThat(save("#export-save", "two", "two.svg")).content().contains("<svg", ">Loss by method<");

        openDialog();
        assertThat(save("#export-data", "two", "two.csv"))
                .content()
                .contains("MR-DRO", Numbers.exact(awaitRun().own().loss().mean()));
    }

    @Test
    void aSizeThatCannotBeDrawnIsExplainedAndCannotBeSaved() {
        openDialog();
        typeInto("#export-width", "wide");
        assertThat(text("#export-problem")).isEqualTo("The width is \"wide\". Use 20 to 2,000.");
        assertThat(canSave()).isFalse();

        typeInto("#export-width", "2000");
        typeInto("#export-resolution", "2400");
        assertThat(text("#export-problem")).contains("Lower the resolution");
        assertThat(canSave()).isFalse();
        click("#format-svg");
        assertThat(canSave()).isTrue();
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheDialog() {
        openDialog();
        typeInto("#export-title", "Kept");
        willPick(folder.resolve("absent/chart.png"));
        click("#export-save");
        awaitText(".dialog-pane .content", "no such file or folder");
        click("OK");
        assertThat(text("#export-title")).isEqualTo("Kept");
    }

    @Test
    void theDialogWarnsOfLettersThatNoFontHas() {
        open(ReadBack.scenario(List.of("North"), List.of("Drone " + Character.toString(0x50005))));
        await("the new chart", () -> figureNow().data().rows().toString().contains("Drone "));
        openDialog();
        awaitText("#export-warning", "Install a font");
    }

    @Test
    void aChartOfEarlierInputsIsNotExported() {
        figure("#overview-loss");
        editWithoutRunning(400);
        click("#export");
        click("Chart: Loss by method…");
        awaitText(".dialog-pane .content", "earlier inputs");
        assertThat(fx(() -> lookup("#export-save").tryQuery())).isEmpty();
    }

    @Test
    void theReportIsOfTheInputsAsTheyAreNowWithTheirExhibitsAlone() throws IOException {
        exhibit("An earlier sweep");
        editWithoutRunning(400);
        exhibit("A later sweep");
        Path file = folder.resolve("report.pdf");
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        awaitText("#status", "Saved " + file);
        assertThat(ReadBack.pdfText(file))
                .contains(Findings.headline(Study.run(scenario())), "Budget 400", "A later sweep")
                .doesNotContain("An earlier sweep");
    }

    @Test
    void exportAllWritesTheCurrentRunAndNeverBesideAnOlderOne() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        exhibit("A sweep");
        exportAll(out, out);
        assertThat(out.toFile().list())
                .contains(
                        "trust.svg",
                        "allocation.svg",
                        "loss.svg",
                        "cumulative-loss.svg",
                        "a-sweep.svg",
                        "events.csv",
                        "results.xlsx");
        String before = Files.readString(out.resolve("comparison.csv"));

        editWithoutRunning(400);
        Path inner = out.resolve("wildfire-baseline");
        exportAll(out, inner);
        assertThat(out.resolve("comparison.csv")).hasContent(before);
        assertThat(inner.resolve("a-sweep.svg")).doesNotExist();
        assertThat(inner.resolve("comparison.csv"))
                .content()
                .contains("MR-DRO,"
                        + Numbers.exact(Study.run(scenario()).own().loss().mean()));
    }

    @Test
    void aLongExportCanBeCancelledAndLeavesNothing() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        interact(() -> {
            Scenario slow = Setting.of(Input.SAMPLES)
                    .write(Setting.of(Input.EVENTS).write(workbench.scenario(), 100_000), 100_000);
            workbench.document().edit(slow);
            workbench.playback().stop();
        });
        willPick(out.resolve("report.pdf"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        await("the progress bar", () -> lookup("#export-progress").tryQuery().isPresent());
        click("Cancel");
        awaitText("#status", "cancelled");
        assertThat(out).isEmptyDirectory();
    }

    private void exportAll(Path chosen, Path expected) {
        willPick(chosen);
        click("#export");
        click("All charts and tables…");
        click("#format-svg");
        click("#export-choose");
        awaitText("#status", "Saved " + expected + ".");
    }

    private void exhibit(String title) {
        Figure figure =
                new BarFigure(new Heading(title, ""), Scale.plain("Loss"), List.of(Bar.of("One", Ink.LEARNED, 1, "")));
        interact(
                () -> workbench.exhibit(workbench.scenario(), new Exhibit(title, "It found little.", List.of(figure))));
    }

    private void editWithoutRunning(double budget) {
        interact(() -> {
            workbench.document().edit(Setting.of(Input.BUDGET).write(workbench.scenario(), budget));
            workbench.playback().stop();
        });
        assertThat(fx(() -> workbench.runner().outOfDate().get())).isTrue();
    }

    private Figure figureNow() {
        return lookup("#overview-loss").<ChartView>query().figure().orElseThrow();
    }

    private void openDialog() {
        figure("#overview-loss");
        click("#export");
        click("Chart: Loss by method…");
        awaitText("#export-summary", "mm");
    }

    private boolean canSave() {
        return fx(() -> !lookup("#export-save").query().isDisabled());
    }

    private Path save(String button, String typed, String expected) {
        willPick(folder.resolve(typed));
        click(button);
        await("the dialog to close", () -> lookup(button).tryQuery().isEmpty());
        assertThat(text("#status")).isEqualTo("Saved " + folder.resolve(expected) + ".");
        return folder.resolve(expected);
    }

    private static boolean isGrey(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .allMatch(pixel -> (pixel & 0xFFFF) == (pixel >> 8 & 0xFFFF));
    }
}
