package credence.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Reconciliation;
import credence.scenario.Records;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.ledger.HistoryItem;
import credence.study.Progress;
import credence.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoWritersTest {
    private static final int EVENTS = 25;
    private static final Scenario PLAN = new Records(
                    List.of("North", "South"), List.of("Drone"), List.of(event("W1", 5), event("W2", 6)))
            .toScenario("Shared")
            .with(Input.BUDGET, 20);

    @TempDir
    Path folder;

    /** A writer that adds events under its own name, once it is told to start. */
    public static void main(String[] args) throws IOException {
        System.out.println();
        System.in.read();
        add(Path.of(args[0]), args[1]);
    }

    @Test
    void programsAndThreadsThatAddAtOnceLoseNothing() throws Exception {
        Path file = folder.resolve("plan.json");
        ScenarioFile.write(PLAN, file);
        List<Process> programs = new ArrayList<>();
        for (String name : List.of("A", "B")) {
            programs.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            TwoWritersTest.class.getName(),
                            file.toString(),
                            name)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        }
        for (Process program : programs) {
            assertThat(program.getInputStream().read()).isNotNegative();
        }
        for (Process program : programs) {
            program.getOutputStream().close();
        }
        CompletableFuture<Void> thread = CompletableFuture.runAsync(() -> add(file, "C"));
        add(file, "D");
        thread.join();
        for (Process program : programs) {
            assertThat(program.waitFor()).isZero();
        }
        assertThat(ScenarioFile.read(file, warning -> {}).records()).hasSize(2 + 4 * EVENTS);
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void differentChangesToOneEventAndToTheSettingsAreJoined() {
        Scenario mine = Journal.put(withOutcome(PLAN, 0, 7).with(Input.BUDGET, 30), "W4", event("W4", 9));
        Scenario theirs = Roster.addRegion(Journal.put(withOutcome(PLAN, 1, 8), "W3", event("W3", 8)));
        Scenario joined = Reconciliation.of(PLAN, mine, theirs);

        assertThat(joined.budget()).isEqualTo(30);
        assertThat(joined.regions()).hasSize(3);
        assertThat(joined.records()).extracting(Event::name).containsExactly("W1", "W2", "W3", "W4");
        assertThat(joined.records().get(0).actuals()).containsExactly(7, 8, Double.NaN);
    }

    @Test
    void twoValuesForOneThingLeaveTheFileAsItWas() {
        Path file = folder.resolve("plan.json");
        ScenarioFile.write(withOutcome(PLAN, 0, 8), file);
        assertThatThrownBy(() -> ScenarioFile.join(PLAN, withOutcome(PLAN, 0, 7), file))
                .isInstanceOf(Reconciliation.Conflict.class)
                .hasMessage("the real demand for North in W1");
        assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(withOutcome(PLAN, 0, 8));
    }

    @Test
    void twoFirstRevisionsOfOneEventAreAConflict() {
        assertThatThrownBy(() -> Reconciliation.of(PLAN, issued(PLAN.with(Input.BUDGET, 4)), issued(PLAN)))
                .hasMessage("W1, and has already issued a plan for it");
    }

    @Test
    void anOlderCopyInTheFilesPlaceDoesNotEraseTheHistory() {
        Scenario issued = issued(PLAN);
        assertThatThrownBy(() -> Reconciliation.of(issued, issued, PLAN)).isInstanceOf(Reconciliation.Conflict.class);
    }

    private static Scenario issued(Scenario plan) {
        return Study.run(plan).plans().next(Progress.NONE).orElseThrow().issue(HistoryItem.now(), "1", List.of());
    }

    private static void add(Path file, String writer) {
        IntStream.range(0, EVENTS)
                .mapToObj(number -> event(writer + number, number))
                .forEach(event ->
                        ScenarioFile.update(file, warning -> {}, plan -> Journal.put(plan, event.name(), event)));
    }

    private static Scenario withOutcome(Scenario plan, int place, double demand) {
        return Journal.put(
                plan, "W1", plan.records().get(0).withActuals(region -> region == place ? demand : Double.NaN));
    }

    private static Event event(String name, double forecast) {
        return new Event(name, new double[] {Double.NaN, Double.NaN}, 1, (region, source) -> new Normal(forecast, 1));
    }
}
