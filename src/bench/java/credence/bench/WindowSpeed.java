package credence.bench;

import credence.ui.WindowProbe;
import java.nio.file.Path;
import java.util.List;

/** How the real window responds, beside the release's. */
final class WindowSpeed {
    private WindowSpeed() {}

    static void slider() {
        Path table = Tables.influenza();
        compare("A slider move on the baseline, until painted, in 95% of moves", 100, WindowProbe.class, "slider");
        compare("The same on " + table.getFileName(), 150, WindowProbe.class, "slider", table.toString());
    }

    static void blocking() {
        Path table = Tables.influenza();
        compare(
                "The longest block of the interface thread, from the first chart until each tab is open",
                100,
                TabOpenings.class);
        compare(
                "The same while " + table.getFileName() + " opens and plays",
                100,
                WindowProbe.class,
                "table",
                table.toString());
        compare("The same in a run of 100,000 events", 100, WindowProbe.class, "long-run");
    }

    static void heap() {
        Measure growth = probe(Build.CURRENT, WindowProbe.class, "heap");
        Readings.print(
                growth.value() <= 1.05,
                "The heap after 500 re-runs and 50 file opens: %.2f times its size before (target: no growth, within 5%%); %s",
                growth.value(),
                growth.note());
    }

    private static void compare(String work, int target, Class<?> main, String... args) {
        Measure current = probe(Build.CURRENT, main, args);
        Measure release = probe(Build.RELEASE, main, args);
        Readings.print(
                current.value() <= target,
                "%s: %.0f ms (target %d); %s. The release: %.0f ms; %s",
                work,
                current.value(),
                target,
                current.note(),
                release.value(),
                release.note());
    }

    private static Measure probe(Build build, Class<?> main, String... args) {
        return Measure.from(Child.window(build, List.of(), main, args)).get(0);
    }
}
