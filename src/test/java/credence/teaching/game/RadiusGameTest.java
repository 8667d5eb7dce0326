package credence.teaching.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.io.ExerciseFile;
import credence.io.ExerciseFile.Mode;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Step;
import credence.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RadiusGameTest {
    private static final ExerciseFile SET = Exercise.set(Mode.RADIUS, Samples.baseline(), "Week 3", "", 20);
    private static final Exercise EXERCISE = Exercise.prepare(SET, Progress.NONE);
    private static final RadiusPlans PLANS = EXERCISE.radiusPlans().orElseThrow();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("credence.teaching.game.GameTest#scenarios")
    void everyRadiusKeepsToTheLimitsAndALargerOnePromisesNoLess(Scenario scenario) {
        Exercise exercise = Exercise.prepare(Exercise.set(Mode.RADIUS, scenario, "Week 3", "", 5), Progress.NONE);
        RadiusPlans plans = exercise.radiusPlans().orElseThrow();
        for (int event = 0; event < 5; event++) {
            double promised = 0;
            for (double radius : RadiusPlans.RADII) {
                RadiusPlans.Plan plan = plans.at(event, radius);
                assertThat(exercise.turns().get(event).refusal(plan.amounts())).isEmpty();
                assertThat(plan.worstCase()).isGreaterThanOrEqualTo(promised * (1 - 1e-6));
                promised = plan.worstCase();
            }
        }
        Game same = Players.play(
                exercise, "Student 1", (turn, event) -> List.of(plans.learned().get(event)));
        assertThat(same.total())
                .isCloseTo(
                        Study.run(Exercise.set(Mode.RADIUS, scenario, "", "", 5).scenario()).steps().stream()
                                .mapToDouble(Step::loss)
                                .sum(),
                        withinPercentage(1e-4));
        assertThat(Review.of(same).headline()).endsWith("the same as the learned radius.");
    }

    @Test
    void aRadiusOfZeroIsPlainLearnedTrustAndALargerOneSendsMore() {
        List<Step> plain = Study.run(SET.scenario().with(Input.RADIUS, 0)).steps();
        Game none = fixed("Student 1", 0);

        assertThat(none.total())
                .isCloseTo(plain.stream().mapToDouble(Step::loss).sum(), withinPercentage(1e-6));
        assertThat(RadiusPlans.RADII.stream()
                        .map(radius -> PLANS.at(0, radius).amounts().get(0)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Review.of(none).findings().get(1).sentence()).startsWith("You lost the same as with no radius.");
    }

    /** The paper's rule leaves the baseline's blend too low and too sure, so a radius pays. */
    @Test
    void theReviewComparesWithNoRadiusAndWithHindsight() {
        double best = PLANS.bestFixed();
        Game game = fixed("Student 1", best);

        assertThat(RadiusPlans.RADII)
                .allMatch(radius -> fixed("Student 2", radius).total() >= 0.999 * game.total());
        assertThat(best).isStrictlyBetween(0.0, Collections.max(RadiusPlans.RADII));
        assertThat(PLANS.learned().get(0)).isZero();
        assertThat(EXERCISE.algorithm().total())
                .isLessThan(fixed("Student 2", 0).total());
        assertThat(Review.of(game).findings())
                .extracting(Finding::summary)
                .containsExactly(
                        Numbers.exact(best),
                        EXERCISE.labels().money(fixed("Student 2", 0).total() - game.total()) + " less");
    }

    @Test
    void theModeIsSavedAndAClassIsCollectedByItsRadii() throws IOException {
        Path file = folder.resolve("week.exercise");
        SET.write(file);
        fixed("Student 1", 0.4).file().write(folder.resolve("a.result"));
        fixed("Student 2", 0.4).file().write(folder.resolve("b.result"));
        Files.writeString(
                folder.resolve("c.result"),
                Files.readString(folder.resolve("a.result")).replace("0.4", "0.41"));
        Players.copying(
                        Exercise.prepare(
                                Exercise.set(Mode.AMOUNTS, Samples.baseline(), "Week 3", "", 20), Progress.NONE),
                        "Student 3",
                        0)
                .file()
                .write(folder.resolve("d.result"));

        ClassResults results =
                ClassResults.collect(Exercise.prepare(ExerciseFile.read(file), Progress.NONE), folder, Progress.NONE);

        assertThat(results.rows())
                .extracting(ClassResults.Row::loss)
                .containsExactly(PLANS.total(0.4), PLANS.total(0.4));
        assertThat(results.table().columns()).contains("Usual radius", "Above the learned radius");
        assertThat(results.copies()).isEmpty();
        assertThat(results.skipped())
                .satisfiesExactly(
                        line -> assertThat(line).contains("not one of the radii"),
                        line -> assertThat(line).contains("another exercise"));
        assertThatThrownBy(() -> Exercise.prepare(ExerciseFile.of(Mode.RADIUS, "", Samples.baseline()), Progress.NONE))
                .hasMessageContaining("Set it again");
        Files.writeString(file, Files.readString(file).replace("\"radius\"", "\"trust\""));
        assertThatThrownBy(() -> ExerciseFile.read(file)).hasMessageContaining("Use amounts or radius");
    }

    private static Game fixed(String player, double radius) {
        return Players.play(EXERCISE, player, (turn, event) -> List.of(radius));
    }
}
