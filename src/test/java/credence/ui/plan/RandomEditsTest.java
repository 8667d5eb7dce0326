package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Change;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Setting;
import credence.scenario.Source;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.EventPlans;
import credence.ui.control.Sheet;
import credence.ui.model.Document;
import credence.ui.model.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever can be edited is saved. */
class RandomEditsTest {
    private static final List<String> FORECASTS = List.of("12", "0.1 ± 0.3", "4-8", "1e-7", "7 ± 3%", "");
    private static final List<String> AMOUNTS = List.of("3", "0", "11", "");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void nothingDiffersAfterSavingAndReopening(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario first =
                Samples.baseline().with(Input.SAMPLES, 10).with(Input.EVENTS, 2).with(Input.TEST_EVENTS, 0);
        Document document = Documents.of(seed % 3 == 0 ? first : first.asPlan(List.of()));
        NextEventViewModel form = new NextEventViewModel(document);
        int changes = 0;
        for (int step = 0; step < 150; step++) {
            Scenario before = document.scenario();
            try {
                edit(document, form, random);
            } catch (BadInputException refused) {
                assertThat(document.scenario()).isEqualTo(before);
            }
            changes += document.scenario().equals(before) ? 0 : 1;
            assertThat(reopened(document.scenario())).as("Step " + step).isEqualTo(document.scenario());
        }
        assertThat(changes).isGreaterThan(50);
    }

    @ParameterizedTest
    @EnumSource(Input.class)
    void everyInputIsSaved(Input input) {
        Scenario first = Samples.baseline().with(Input.SAMPLES, 10).withSeason(new Season(5, 900));
        List<Scenario> changed =
                input.scope() == Input.Scope.CHANGE ? withChange(first, input) : withOtherValues(first, input);
        assertThat(changed).isNotEmpty().allSatisfy(scenario -> {
            assertThat(reopened(scenario)).isEqualTo(scenario);
            assertThat(reopened(scenario.asPlan(List.of()))).isEqualTo(scenario.asPlan(List.of()));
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

    private static void edit(Document document, NextEventViewModel form, SplittableRandom random) {
        Scenario now = document.scenario();
        int region = random.nextInt(now.regions().size());
        int source = random.nextInt(now.sources().size());
        String name = "Łódź \"" + random.nextInt(20);
        switch (random.nextInt(25)) {
            case 24 -> form.move(random.nextBoolean());
            case 0 -> document.edit(Roster.addRegion(now));
            case 1 -> document.edit(Roster.addSource(now));
            case 2 -> document.edit(Roster.renameRegion(now, region, name));
            case 3 -> document.edit(Roster.renameSource(now, source, name));
            case 4 -> document.edit(Roster.removeRegion(now, region));
            case 5 -> document.edit(Roster.removeSource(now, source));
            case 6 -> document.undo();
            case 7 -> document.redo();
            case 8 -> document.edit(now.with(Input.BUDGET, random.nextBoolean() ? 60 : Double.POSITIVE_INFINITY));
            case 9 -> form.rename(name);
            case 10 -> form.delete();
            case 11 ->
                document.edit(Journal.startSeasonAt(now, form.event().name()).withSeason(new Season(2, 500)));
            case 12 -> document.edit(now.withPlanning(now.planning().withOneBudget(random.nextBoolean())));
            case 13, 14, 15 -> record(form);
            default -> type(form, region, random);
        }
    }

    private static void type(NextEventViewModel form, int region, SplittableRandom random) {
        EventSheet sheet = new EventSheet(form::scenario, (shown, place, forecaster) -> Optional.empty());
        Event event = form.event();
        int column = random.nextInt(1, sheet.columns(event).size());
        List<String> texts = column <= event.sources() ? FORECASTS : AMOUNTS;
        form.edit(sheet.write(event, new Sheet.Cell(region, column), texts.get(random.nextInt(texts.size()))));
    }

    private static void record(NextEventViewModel form) {
        new EventPlans(Study.run(form.scenario()), Progress.NONE)
                .named(form.event().name())
                .ifPresent(form::record);
    }

    private Scenario reopened(Scenario scenario) {
        Path file = folder.resolve("saved.json");
        ScenarioFile.write(scenario, file);
        return ScenarioFile.read(file, warning -> {});
    }
}
