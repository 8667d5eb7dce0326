package credence.bench;

import credence.cli.Main;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The paper's rule at K=10, M=200 as a whole process, against the LPs that it stands for. */
final class PaperRuleSpeed {
    /** For each of 200 events, the plan and two nudges of each of 10 × 2 trust values. */
    private static final int LPS = 200 * (1 + 2 * 10 * 2);

    private PaperRuleSpeed() {}

    static void report() {
        Scenario scenario =
                Worlds.of(10, 2, 200).withMethod(Samples.baseline().method()).with(Input.TEST_EVENTS, 100);
        Path file = Child.scratch().resolve("ten-regions.json");
        ScenarioFile.write(scenario, file);
        double process = Readings.median(DoubleStream.generate(() ->
                        Readings.seconds(() -> Child.output(Child.java(List.of(), Main.class, "run", file.toString()))))
                .limit(5)
                .toArray());
        Result result = Study.run(scenario);
        double each = Highs.seconds(IntStream.range(0, 20)
                .mapToObj(place -> result.briefing(10 * place).problem())
                .toList());
        Readings.print(
                LPS * each / process >= 400,
                "The paper's rule, K=10, M=200: %,.0f times faster than HiGHS (target 400); %.2f s against %,d LPs at %.0f ms, timed on 20; the budget binds in %d events",
                LPS * each / process,
                process,
                LPS,
                each * 1e3,
                result.steps().stream()
                        .filter(step -> step.plan().shadowPrice() > 0)
                        .count());
    }
}
