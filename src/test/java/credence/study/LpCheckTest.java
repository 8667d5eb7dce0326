package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.io.ModelFile;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LpCheckTest {
    private static Problem problem(Scenario scenario) {
        return new Timeline(scenario).round(0).problem(scenario.initialTrust());
    }

    private static Scenario small() {
        return Samples.baseline().with(Input.SAMPLES, 20);
    }

    @Test
    void bothSolversFindOnePlanWhereOneIsBest() {
        LpCheck check = LpCheck.run(problem(small().with(Input.WHOLE_UNITS, 1)), Progress.NONE);
        assertThat(check.exact().solution().objective())
                .isEqualTo(Solver.exact().solve(problem(small())).objective());
        assertThat(check.agrees()).isTrue();
        assertThat(check.finding()).contains("the same plan");
    }

    @Test
    void tiesAreExplained() {
        assertThat(LpCheck.run(problem(small().with(Input.BUDGET, 150)), Progress.NONE)
                        .finding())
                .contains("same worst-case cost", "plans differ");
    }

    @Test
    void aDisagreementIsNotHidden() {
        Allocation plan = new Allocation(new double[] {1}, 0);
        LpCheck check = new LpCheck(
                new LpCheck.Timed(new Solution(plan, 100), 0), new LpCheck.Timed(new Solution(plan, 100.01), 0));
        assertThat(check.finding()).contains("objectives differ");
    }

    @Test
    void pastTheLimitAModelCanStillBeSavedAndWithOrderTwoThereIsNone() {
        Problem large = problem(small().with(Input.SAMPLES, 700));
        assertThat(LpCheck.obstacle(large).orElseThrow()).contains("2,000", "2,100");
        assertThat(ModelFile.obstacle(large)).isEmpty();
        assertThat(ModelFile.obstacle(problem(small().with(Input.SAMPLES, 20_000)))
                        .orElseThrow())
                .contains("60,000");
        Problem quadratic = problem(small().with(Input.ORDER, 2));
        assertThatThrownBy(() -> LpCheck.run(quadratic, Progress.NONE)).hasMessageContaining("order 2");
        assertThat(ModelFile.obstacle(quadratic)).isPresent();
    }

    @Test
    void cancellingEndsTheSolversThread() throws InterruptedException {
        List<Thread> solving = new ArrayList<>();
        Progress onceInTheSimplex = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                Thread.getAllStackTraces().forEach((thread, stack) -> {
                    if (thread.getName().equals("credence-lp")
                            && Arrays.toString(stack).contains("Simplex")) {
                        solving.add(thread);
                    }
                });
                return !solving.isEmpty();
            }
        };
        Problem large = problem(small().with(Input.SAMPLES, 300));
        assertThatThrownBy(() -> LpCheck.run(large, onceInTheSimplex)).isInstanceOf(CancellationException.class);
        Thread solver = solving.get(0);
        solver.join();
        assertThat(solver.isInterrupted()).isTrue();
    }
}
