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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** GLPK and CBC share no code with either of our solvers, so they check them as well as the files. */
class ModelFormatTest {
    @TempDir
    private Path folder;

    @BeforeAll
    static void needsTheSolvers() {
        assumeTrue(
                (isInstalled("glpsol") && isInstalled("cbc")) || System.getenv("CI") != null,
                "glpsol, from glpk-utils, or cbc, from coinor-cbc, is not installed");
    }

    private static boolean isInstalled(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(place ->
                        new File(place, program).canExecute() || new File(place, program + ".exe").canExecute());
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

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void bothSolveModelsWithStockCapsAndBounds(ModelFormat format) throws Exception {
        RandomProblems random = new RandomProblems(8);
        for (int solved = 0; solved < 25; ) {
            List<Need> needs = random.needs(5, 20, solved % 2 == 0);
            Problem problem =
                    new Problem(needs, RandomProblems.NONE, random.pick(0, 0.5, 6), 1, false, random.stock(needs, 15));
            if (problem.obstacle().isEmpty()) {
                check(problem, format);
                checkOnCbc(problem, format);
                solved++;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ModelFormat.class)
    void cbcSolvesModelsWithABudgetAndCaps(ModelFormat format) throws Exception {
        RandomProblems random = new RandomProblems(9);
        for (int round = 0; round < 15; round++) {
            checkOnCbc(new Problem(random.needs(4, 20, false), 12, random.pick(0, 0.5, 6), 1, false), format);
        }
    }

    private void check(Problem problem, ModelFormat format) throws IOException, InterruptedException {
        String option = format == ModelFormat.LP ? "--lp" : "--freemps";
        // "s bas ROWS COLUMNS f f OBJECTIVE": feasible in the primal and the dual, so optimal.
        expect(problem, "(?m)^s bas \\d+ \\d+ f f (\\S+)", "glpsol", option, saved(problem, format), "-w");
    }

    private void checkOnCbc(Problem problem, ModelFormat format) throws IOException, InterruptedException {
        expect(problem, "^Optimal - objective value +(\\S+)", "cbc", saved(problem, format), "solve", "solution");
    }

    private String saved(Problem problem, ModelFormat format) throws IOException {
        Path model = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
        ModelFile.write(problem, model);
        return model.toString();
    }

    /** @param command is completed with the file for its answer */
    private void expect(Problem problem, String optimumLine, String... command)
            throws IOException, InterruptedException {
        Path answer = folder.resolve("answer.txt");
        Path log = folder.resolve("log.txt");
        Files.writeString(answer, "");
        List<String> words = new ArrayList<>(List.of(command));
        words.add(answer.toString());
        int status = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
        Matcher optimum = Pattern.compile(optimumLine).matcher(Files.readString(answer));
        assertThat(optimum.find()).as(Files.readString(log)).isTrue();
        double expected = Solver.exact().solve(problem).objective();
        assertThat(Double.parseDouble(optimum.group(1))).isCloseTo(expected, within(1e-7 * Math.max(1, expected)));
    }
}
