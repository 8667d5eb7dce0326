package credence.bench;

import credence.cli.Main;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.xy.DefaultXYDataset;

/** From launch to the first chart, against a window that holds nothing but one chart. */
public final class LaunchSpeed {
    private static final int ROUNDS = 5;

    private enum Kind {
        BARE(Build.CURRENT),
        CURRENT(Build.CURRENT),
        RELEASE(Build.RELEASE);

        final Build build;

        Kind(Build build) {
            this.build = build;
        }
    }

    private LaunchSpeed() {}

    static void report() {
        compare("from the jar", kind -> List.of());
        Path folder = Child.scratch();
        for (Kind kind : Kind.values()) {
            // As the installer does: list the classes of one launch, and archive them.
            Path classes = folder.resolve(kind + ".txt");
            launch(kind, List.of("-XX:DumpLoadedClassList=" + classes));
            Child.output(Child.window(
                    kind.build,
                    List.of(
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + classes,
                            "-XX:SharedArchiveFile=" + folder.resolve(kind + ".jsa")),
                    LaunchSpeed.class));
        }
        compare(
                "all with a class archive",
                kind -> List.of("-Xshare:on", "-XX:SharedArchiveFile=" + folder.resolve(kind + ".jsa")));
    }

    private static void compare(String how, Function<Kind, List<String>> options) {
        double[][] seconds = new double[Kind.values().length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (Kind kind : Kind.values()) {
                seconds[kind.ordinal()][round] = launch(kind, options.apply(kind));
            }
        }
        double bare = Readings.median(seconds[Kind.BARE.ordinal()]);
        double current = Readings.median(seconds[Kind.CURRENT.ordinal()]);
        double release = Readings.median(seconds[Kind.RELEASE.ordinal()]);
        Readings.print(
                current / bare <= 1.7,
                "Launch to the first chart, %s: %.2f times a bare window (target 1.7); %.2f s against %.2f s. The release: %.2f times",
                how,
                current / bare,
                current,
                bare,
                release / bare);
    }

    /** Opens one of the two windows, prints the time at which it shows a chart, and ends. */
    public static void main(String[] args) {
        Window.getWindows().addListener((InvalidationListener) windows -> {
            Scene scene = Window.getWindows().get(0).getScene();
            Paint.afterChart(scene, () -> {
                System.out.println(System.currentTimeMillis());
                Runtime.getRuntime().halt(0);
            });
        });
        if (Kind.valueOf(args[0]) == Kind.BARE) {
            Platform.startup(LaunchSpeed::showBareWindow);
        } else {
            Main.main(new String[0]);
        }
    }

    private static double launch(Kind kind, List<String> options) {
        ProcessBuilder command = Child.window(kind.build, options, LaunchSpeed.class, kind.name());
        long start = System.currentTimeMillis();
        return (Long.parseLong(Child.output(command).strip()) - start) / 1e3;
    }

    private static void showBareWindow() {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("Series", new double[][] {{1, 2, 3}, {2, 1, 3}});
        Stage stage = new Stage();
        stage.setScene(new Scene(new ChartViewer(ChartFactory.createXYLineChart("Chart", "x", "y", data)), 1280, 700));
        stage.show();
    }
}
