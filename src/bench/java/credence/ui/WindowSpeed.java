package credence.ui;

import credence.bench.Paint;
import credence.bench.Readings;
import credence.bench.Worlds;
import credence.chart.Figure;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.ui.control.ChartView;
import credence.ui.control.SystemFilePicker;
import credence.ui.document.Settings;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;

/** How the real window responds, at 1280×720. It lives in this package to put the window together as the launcher does. */
public final class WindowSpeed {
    private static final int RUN_TABS = 4;

    private final Stage stage = new Stage();
    private final MainWindow window;
    private final Workbench workbench;

    private WindowSpeed() {
        Theme.loadFonts();
        Settings settings = new Settings(Settings.home());
        settings.setBounds(new Rectangle2D(0, 0, 1280, 720));
        settings.save();
        window = new MainWindow(stage, Samples.baseline(), new SystemFilePicker(), Settings.home());
        workbench = window.workbench();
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
        WindowSpeed speed = ask(WindowSpeed::new);
        speed.awaitEnd();
        switch (args[0]) {
            case "slider" -> speed.slider();
            case "long-run" ->
                speed.blocking("a run of 100,000 events", Samples.baseline().with(Input.EVENTS, 100_000));
            case "many-regions" -> speed.blocking("52 regions and 8 sources", Worlds.of(52, 8, 85));
            default -> speed.heap();
        }
        Runtime.getRuntime().halt(0);
    }

    private void slider() {
        double[] millis = IntStream.range(0, 200)
                .mapToDouble(move -> 1e3 * Readings.seconds(() -> moveSlider(move)))
                .toArray();
        double slow = Readings.percentile(95, millis);
        Readings.print(
                slow <= 100,
                "A slider move until the charts are painted: %.0f ms in 95%% of 200 moves (target 100); median %.0f ms",
                slow,
                Readings.percentile(50, millis));
    }

    private void moveSlider(int move) {
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        Platform.runLater(() -> {
            ChartView chart = (ChartView) stage.getScene().lookup("#overview-loss");
            Figure old = chart.figure().orElseThrow();
            ((Slider) stage.getScene().lookup("#budget-slider")).setValue(250 + 10 * (move % 20));
            Paint.after(
                    stage.getScene(),
                    () -> workbench.runner().current().isPresent()
                            && !chart.figure().orElseThrow().equals(old),
                    () -> painted.complete(true));
        });
        painted.join();
    }

    /** The longest wait for the interface thread while a scenario opens, runs and plays, on each tab of the run in turn. */
    private void blocking(String work, Scenario scenario) {
        for (int tab = RUN_TABS - 1; tab >= 0; tab--) {
            select(tab);
        }
        DoubleStream.Builder waits = DoubleStream.builder();
        for (int tab = 0; tab < RUN_TABS; tab++) {
            select(tab);
            Scenario fresh = scenario.with(Input.SEED, tab + 1);
            Platform.runLater(() -> {
                workbench.document().open(fresh, null, List.of());
                workbench.playback().run();
            });
            for (boolean[] ended = {false}; !ended[0]; pause(2)) {
                waits.add(1e3 * Readings.seconds(() -> ended[0] = ask(this::hasEnded)));
            }
        }
        double[] millis = waits.build().toArray();
        double longest = Readings.percentile(100, millis);
        Readings.print(
                longest <= 100,
                "The interface thread with %s: blocked at most %.0f ms (target 100); over 100 ms in %d of %,d probes",
                work,
                longest,
                Arrays.stream(millis).filter(wait -> wait > 100).count(),
                millis.length);
    }

    private void heap() {
        Path file = Settings.home().resolve("scenario.json");
        ScenarioFile.write(Samples.baseline(), file);
        double before = megabytesAfterUse(file, 20);
        double after = megabytesAfterUse(file, 50);
        Readings.print(
                after <= 1.05 * before,
                "The heap after 500 re-runs and 50 file opens: %.2f times its size before (target: no growth, within 5%%); %.1f MB to %.1f MB",
                after / before,
                before,
                after);
    }

    private double megabytesAfterUse(Path file, int opens) {
        for (int open = 0; open < opens; open++) {
            select(open % RUN_TABS);
            for (int run = 0; run < 10; run++) {
                int budget = 300 + 10 * open + run;
                Platform.runLater(
                        () -> workbench.document().edit(workbench.scenario().with(Input.BUDGET, budget)));
                awaitEnd();
            }
            Platform.runLater(() -> window.files().open(file));
            while (!ask(() -> workbench.scenario().equals(Samples.baseline()))) {
                pause(5);
            }
            awaitEnd();
        }
        select(0);
        for (int round = 0; round < 3; round++) {
            System.gc();
            pause(300);
        }
        return java.lang.management.ManagementFactory.getMemoryMXBean()
                        .getHeapMemoryUsage()
                        .getUsed()
                / 1e6;
    }

    private void select(int tab) {
        Platform.runLater(() ->
                ((TabPane) stage.getScene().lookup("#tabs")).getSelectionModel().select(tab));
        pause(1000);
    }

    private boolean hasEnded() {
        return workbench.runner().current().isPresent()
                && !workbench.playback().playingProperty().get();
    }

    private void awaitEnd() {
        do {
            pause(50);
        } while (!ask(this::hasEnded));
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
