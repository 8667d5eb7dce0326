package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import credence.io.ModelFile;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** GLPK shares no code with either of our solvers, so it checks them as well as the files. */
class ModelFormatTest {
    @TempDir
    private Path folder;

    @BeforeAll
    static void needsGlpk() {
        boolean installed = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(
                        place -> new File(place, "glpsol").canExecute() || new File(place, "glpsol.exe").canExecute());
        assumeTrue(installed || System.getenv("CI") != null, "glpsol, from glpk-utils, is not installed");
    }

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void glpkSolvesRandomModelsToTheExactObjective(ModelFormat format) throws Exception {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 40; round++) {
            Problem drawn = WorstCaseTest.problem(random);
            check(new Problem(drawn.needs(), drawn.budget(), drawn.radius(), 1, false), format);
        }
    }

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void glpkSolvesAnEventOfThePapersSize(ModelFormat format) throws Exception {
        Scenario tight = Samples.baseline().with(Input.BUDGET, 400);
        check(new Timeline(tight).round(0).problem(tight.initialTrust()), format);
    }

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void aRegionsNameCannotBreakTheFile(ModelFormat format) throws Exception {
        Terms terms = new Terms("Łódź\nEnd\nENDATA " + "x".repeat(600), 5e7, 1e-4, 0, Double.POSITIVE_INFINITY);
        check(new Problem(List.of(Need.of(terms, 3, 4)), 2, 0.5, 1, false), format);
    }

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void glpkSolvesModelsWithBoundsNearABillion(ModelFormat format) throws Exception {
        SplittableRandom random = new SplittableRandom(5);
        for (LargeBoundsTest.Huge huge : LargeBoundsTest.Huge.values()) {
            for (int round = 0; round < 6; round++) {
                check(LargeBoundsTest.problem(huge, random), format);
            }
        }
    }

    private void check(Problem problem, ModelFormat format) throws IOException, InterruptedException {
        Path model = folder.resolve("model." + format);
        Path answer = folder.resolve("answer.txt");
        Path log = folder.resolve("log.txt");
        ModelFile.write(problem, model);
        int status = new ProcessBuilder(
                        "glpsol",
                        format == ModelFormat.LP ? "--lp" : "--freemps",
                        model.toString(),
                        "-w",
                        answer.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
        // "s bas ROWS COLUMNS f f OBJECTIVE": feasible in the primal and the dual, so optimal.
        Matcher optimum = Pattern.compile("(?m)^s bas \\d+ \\d+ f f (\\S+)").matcher(Files.readString(answer));
        assertThat(optimum.find()).as(Files.readString(log)).isTrue();
        double expected = Solver.exact().solve(problem).objective();
        assertThat(Double.parseDouble(optimum.group(1))).isCloseTo(expected, within(1e-7 * Math.max(1, expected)));
    }
}
