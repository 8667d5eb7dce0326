package credence.io;

import static org.assertj.core.api.Assertions.assertThat;

import credence.scenario.BadInputException;
import credence.scenario.Change;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Setting;
import credence.scenario.Source;
import credence.scenario.ledger.Ledger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever can be set is saved. */
class EveryInputTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(
            value = Input.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"STOCK_SCALE", "MOVING_SCALE"})
    void everyInputIsSaved(Input input) {
        Scenario first = Samples.baseline().with(Input.SAMPLES, 10).withSeason(new Season(5, 900));
        List<Scenario> changed =
                input.scope() == Input.Scope.CHANGE ? withChange(first, input) : withOtherValues(first, input);
        assertThat(changed).isNotEmpty().allSatisfy(scenario -> {
            assertThat(reopened(scenario)).isEqualTo(scenario);
            assertThat(reopened(scenario.withLedger(Ledger.EMPTY_PLAN)))
                    .isEqualTo(scenario.withLedger(Ledger.EMPTY_PLAN));
        });
    }

    private static List<Scenario> withOtherValues(Scenario scenario, Input input) {
        Domain domain = input.domain();
        Setting setting = new Setting(input, 1, 1);
        List<Scenario> changed = new ArrayList<>();
        for (double value :
                DoubleStream.of(0, 0.25, 1, 2, 3, 150).filter(domain::contains).toArray()) {
            try {
                changed.add(setting.write(scenario, value));
            } catch (BadInputException unfit) {
                // Such as a lowest demand above the highest. The test fails if no value fits.
                continue;
            }
        }
        changed.removeIf(scenario::equals);
        return changed;
    }

    private static List<Scenario> withChange(Scenario scenario, Input input) {
        Change change = new Change(
                input == Input.CHANGE_EVENT ? 7 : 1, input == Input.CHANGE_OVER ? 7 : 0, Collections.nCopies(3, 2.0));
        List<Source> sources = scenario.sources();
        return List.of(scenario.withSources(List.of(sources.get(0).withChanges(List.of(change)), sources.get(1))));
    }

    private Scenario reopened(Scenario scenario) {
        Path file = folder.resolve("saved.json");
        ScenarioFile.write(scenario, file);
        return ScenarioFile.read(file, warning -> {});
    }
}
