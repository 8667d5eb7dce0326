package credence.io;

import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Records;
import credence.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
    private static final int KILLS = 5;

    @TempDir
    Path folder;

    /** The process that is killed: it saves two scenarios in turn over one file, and does nothing else. */
    public static void main(String[] args) {
        List<Scenario> both = List.of(scenario(100), scenario(200));
        for (int turn = 0; turn < 100_000; turn++) {
            ScenarioFile.write(both.get(turn % 2), Path.of(args[0]));
            if (turn == 0) {
                System.out.println();
            }
        }
    }

    @Test
    void aSaveKilledAtAnyMomentLeavesTheOldFileOrTheNew() throws Exception {
        Path file = folder.resolve("plan.json");
        Random moments = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            KilledSaveTest.class.getName(),
                            file.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                assertThat(saver.getInputStream().read())
                        .as("the first save's end")
                        .isNotNegative();
                Thread.sleep(moments.nextInt(200));
                assertThat(saver.isAlive()).isTrue();
            } finally {
                saver.destroyForcibly().waitFor();
            }
            assertThat(ScenarioFile.read(file, warning -> {})).isIn(scenario(100), scenario(200));
        }
        ScenarioFile.write(scenario(100), file);
        assertThat(folder.toFile().list()).as("What the next save leaves").containsExactly("plan.json");
    }

    /** Several times the writer's buffer, so that most moments are half way through the file. */
    private static Scenario scenario(double budget) {
        List<Event> events = IntStream.range(0, 4000)
                .mapToObj(week -> new Event(
                        "Week " + week, new double[] {week, budget}, 2, (region, source) -> new Normal(week + 1, 3)))
                .toList();
        return new Records(List.of("North", "South"), List.of("Drone", "Radar"), events)
                .toScenario("Killed")
                .with(Input.BUDGET, budget);
    }
}
