package credence.ui;

import credence.bench.Blocks;
import credence.bench.Measure;
import credence.bench.Paint;
import credence.bench.Readings;
import credence.chart.Figure;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.ui.control.ChartView;
import credence.ui.control.SystemFilePicker;
import credence.ui.document.Settings;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;

/**
 * Works the real window, at 1280×720, and sends one measure. It lives in this package to put the window together as the
 * launcher does, and uses only what the release has too.
 */
public final class WindowProbe {
    private static final int RUN_TABS = 4;
    private static final int MOVES = 100;

    private final Stage stage = new Stage();
    private final MainWindow window;
    private final Workbench workbench;
    private final CompletableFuture<Boolean> firstChart = new CompletableFuture<>();

    private WindowProbe() {
        Theme.loadFonts();
        Settings settings = new Settings(Settings.home());
        settings.setBounds(new Rectangle2D(0, 0, 1280, 720));
        settings.save();
        window = new MainWindow(stage, Samples.baseline(), new SystemFilePicker(), Settings.home());
        workbench = window.workbench();
        Paint.afterChart(stage.getScene(), () -> firstChart.complete(true));
        window.show();
        workbench.playback().run();
    }

    public static void main(String[] args) {
        Launcher.prepareGraphics();
        Platform.startup(() -> {});
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Scenario scenario = args.length > 1 ? read(Path.of(args[1])) : Samples.baseline();
        WindowProbe probe = ask(WindowProbe::new);
        probe.firstChart.join();
        probe.awaitEnd();
        switch (args[0]) {
            case "slider" -> probe.slider(scenario);
            case "table" -> probe.playing(scenario);
            case "long-run" -> probe.playing(scenario.with(Input.EVENTS, 100_000));
            default -> probe.heap();
        }
        Runtime.getRuntime().halt(0);
    }

    private static Scenario read(Path table) {
        return RecordsFile.read(table, TableChoices.NONE, Progress.NONE, warning -> {})
                .toScenario("Benchmark");
    }

    /** Every move is to a budget that binds, from 10% to 29% of the slider's range. */
    private void slider(Scenario scenario) {
        open(scenario);
        awaitEnd();
        Readings.pause(1000);
        double[] millis = IntStream.range(0, MOVES)
                .mapToDouble(move -> 1e3 * Readings.seconds(() -> moveSlider(0.1 + 0.01 * (move % 20))))
                .toArray();
        Measure.send(Readings.percentile(95, millis), "median %.0f ms of %d", Readings.percentile(50, millis), MOVES);
    }

    private void moveSlider(double share) {
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        Platform.runLater(() -> {
            ChartView chart = (ChartView) stage.getScene().lookup("#overview-loss");
            Figure old = chart.figure().orElseThrow();
            ChartViewer viewer = (ChartViewer) chart.getChildrenUnmodifiable().get(0);
            JFreeChart[] drawnOfOld = {viewer.getChart()};
            Slider slider = (Slider) stage.getScene().lookup("#budget-slider");
            slider.setValue(share * slider.getMax());
            Paint.after(
                    stage.getScene(),
                    () -> {
                        if (chart.figure().orElseThrow().equals(old)) {
                            drawnOfOld[0] = viewer.getChart();
                        }
                        return workbench.runner().current().isPresent() && viewer.getChart() != drawnOfOld[0];
                    },
                    () -> painted.complete(true));
        });
        painted.join();
    }

    /** Opens a scenario, then each tab for the first time, and runs and plays it on each tab of the run in turn. */
    private void playing(Scenario scenario) {
        Blocks blocks = new Blocks("opening it");
        open(scenario);
        awaitEnd();
        Readings.pause(1000);
        openEachTab(blocks);
        for (int tab = 0; tab < RUN_TABS; tab++) {
            blocks.during("playing on " + titles().get(tab));
            select(tab, 200);
            open(scenario.with(Input.SEED, tab + 2));
            Platform.runLater(() -> workbench.playback().run());
            awaitEnd();
        }
        blocks.send();
    }

    private void openEachTab(Blocks blocks) {
        for (int tab = 1; tab < titles().size(); tab++) {
            blocks.during("first opening " + titles().get(tab));
            select(tab, 1200);
        }
    }

    private List<String> titles() {
        return ask(() -> ((TabPane) stage.getScene().lookup("#tabs"))
                .getTabs().stream().map(Tab::getText).toList());
    }

    private void open(Scenario scenario) {
        Platform.runLater(() -> workbench.document().open(scenario, null, List.of()));
    }

    private void heap() {
        Path file = Settings.home().resolve("scenario.json");
        ScenarioFile.write(Samples.baseline(), file);
        double before = megabytesAfterUse(file, 20);
        double after = megabytesAfterUse(file, 50);
        Measure.send(after / before, "%.1f MB to %.1f MB", before, after);
    }

    private double megabytesAfterUse(Path file, int opens) {
        for (int open = 0; open < opens; open++) {
            select(open % RUN_TABS, 100);
            for (int run = 0; run < 10; run++) {
                int budget = 300 + 10 * open + run;
                Platform.runLater(
                        () -> workbench.document().edit(workbench.scenario().with(Input.BUDGET, budget)));
                awaitEnd();
            }
            Platform.runLater(() -> window.files().open(file));
            while (!ask(() -> workbench.scenario().equals(Samples.baseline()))) {
                Readings.pause(5);
            }
            awaitEnd();
        }
        select(0, 1000);
        for (int round = 0; round < 3; round++) {
            System.gc();
            Readings.pause(300);
        }
        return java.lang.management.ManagementFactory.getMemoryMXBean()
                        .getHeapMemoryUsage()
                        .getUsed()
                / 1e6;
    }

    private void select(int tab, long millis) {
        Platform.runLater(() ->
                ((TabPane) stage.getScene().lookup("#tabs")).getSelectionModel().select(tab));
        Readings.pause(millis);
    }

    private boolean hasEnded() {
        return workbench.runner().current().isPresent()
                && !workbench.playback().playingProperty().get();
    }

    private void awaitEnd() {
        do {
            Readings.pause(50);
        } while (!ask(this::hasEnded));
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
