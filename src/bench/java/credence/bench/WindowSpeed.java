package credence.bench;

import credence.ui.WindowProbe;
import java.nio.file.Path;
import java.util.List;

/** How the real window responds, beside the release's. */
final class WindowSpeed {
    private WindowSpeed() {}

    static void slider() {
        Path table = Tables.influenza();
        compare("A slider move on the baseline, until painted, in 95% of moves", 100, "slider");
        compare("The same on " + table.getFileName(), 150, "slider", table.toString());
    }

    static void blocking() {
        Path table = Tables.influenza();
        compare("The longest block of the interface thread, as each tab is first opened", 100, "tabs");
        compare("The same while " + table.getFileName() + " opens and plays", 100, "table", table.toString());
        compare("The same in a run of 100,000 events", 100, "long-run");
    }

    static void heap() {
        Measure growth = probe(Build.CURRENT, "heap");
        Readings.print(
                growth.value() <= 1.05,
                "The heap after 500 re-runs and 50 file opens: %.2f times its size before (target: no growth, within 5%%); %s",
                growth.value(),
                growth.note());
    }

    private static void compare(String work, int target, String... args) {
        Measure current = probe(Build.CURRENT, args);
        Measure release = probe(Build.RELEASE, args);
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

    private static Measure probe(Build build, String... args) {
        return Measure.from(Child.window(build, List.of(), WindowProbe.class, args))
                .get(0);
    }
}
