package credence.bench;

import credence.cli.Main;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.xy.DefaultXYDataset;

/** From launch to the first chart, against a window that holds nothing but one chart. */
public final class LaunchSpeed {
    private static final int ROUNDS = 7;

    private LaunchSpeed() {}

    static void report() {
        compare("from the jar", kind -> List.of());
        Path folder = Child.scratch();
        for (String kind : List.of("bare", "credence")) {
            // As the installer does: list the classes of one launch, and archive them.
            Path classes = folder.resolve(kind + ".txt");
            launch(kind, List.of("-XX:DumpLoadedClassList=" + classes));
            Child.output(Child.window(
                    List.of(
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + classes,
                            "-XX:SharedArchiveFile=" + folder.resolve(kind)),
                    LaunchSpeed.class));
        }
        compare(
                "both with a class archive",
                kind -> List.of("-Xshare:on", "-XX:SharedArchiveFile=" + folder.resolve(kind)));
    }

    private static void compare(String how, Function<String, List<String>> options) {
        double[] bare = new double[ROUNDS];
        double[] whole = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            bare[round] = launch("bare", options.apply("bare"));
            whole[round] = launch("credence", options.apply("credence"));
        }
        double ratio = Readings.median(whole) / Readings.median(bare);
        Readings.print(
                ratio <= 1.5,
                "Launch to the first chart, %s: %.2f times a bare window (target 1.5); %.2f s against %.2f s",
                how,
                ratio,
                Readings.median(whole),
                Readings.median(bare));
    }

    /** Opens one of the two windows, prints the time at which it shows a chart, and ends. */
    public static void main(String[] args) {
        Window.getWindows().addListener((InvalidationListener) windows -> {
            Scene scene = Window.getWindows().get(0).getScene();
            Paint.after(scene, () -> hasChart(scene.getRoot()), () -> {
                System.out.println(System.currentTimeMillis());
                Runtime.getRuntime().halt(0);
            });
        });
        if (args[0].equals("credence")) {
            Main.main(new String[0]);
        } else {
            Platform.startup(LaunchSpeed::showBareWindow);
        }
    }

    private static double launch(String kind, List<String> options) {
        ProcessBuilder command = Child.window(options, LaunchSpeed.class, kind);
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

    private static boolean hasChart(Node node) {
        return node instanceof ChartViewer viewer
                ? viewer.getChart() != null
                : node instanceof Parent parent
                        && parent.getChildrenUnmodifiable().stream().anyMatch(LaunchSpeed::hasChart);
    }
}
