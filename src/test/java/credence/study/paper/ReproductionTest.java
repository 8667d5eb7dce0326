package credence.study.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Estimate;
import credence.study.Progress;
import credence.study.Study;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReproductionTest {
    private static final Reproduction PAPER = Reproduction.run(Samples.baseline(), 10, Progress.NONE);

    private static Value first(Reproduction paper, String table, String row) {
        return paper.table(table).rows().stream()
                .filter(each -> each.label().equals(row))
                .findFirst()
                .orElseThrow()
                .values()
                .get(0);
    }

    @Test
    void atThePapersTrustThePublishedLossesLieWithinOurSpread() {
        for (String table : List.of("II", "III")) {
            for (String method : List.of("MR-DRO, paper's t*", "Drone-DRO", "Satellite-DRO", "Satellite-SP")) {
                Value loss = first(PAPER, table, method);
                assertThat(loss.differs()).as("%s in %s", method, table).isFalse();
                assertThat(loss.ours().mean()).isCloseTo(loss.published(), withinPercentage(4));
            }
            assertThat(first(PAPER, table, "Drone-SP").ours())
                    .isEqualTo(first(PAPER, table, "Drone-DRO").ours());
        }
    }

    @Test
    void whatDoesNotMatchIsMarked() {
        assertThat(first(PAPER, "I", "Loss while settled ($k)").oursText()).endsWith("*");
        assertThat(first(PAPER, "II", "MR-DRO, our t*").differs()).isTrue();
        assertThat(PAPER.table("V").values()).noneMatch(Value::isJudged);
        assertThat(PAPER.finding()).contains("5 of 6 in Table II");
    }

    @Test
    void ourTrustIsCloseToThePapersAndDoesNotSettleInTenEvents() {
        assertThat(PAPER.table("I").rows())
                .filteredOn(row -> row.label().endsWith("t*"))
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.values().get(0).ours().mean())
                        .isCloseTo(row.values().get(0).published(), within(0.02)));
        assertThat(first(PAPER, "IV", "M = 10, Drone in North").ours().count()).isZero();
        assertThat(first(PAPER, "IV", "M = 200, Satellite in South").published())
                .isEqualTo(0.17);
    }

    @Test
    void ourRowsAreWhatOrdinaryRunsGive() {
        Reproduction two = Reproduction.run(Samples.baseline(), 2, Progress.NONE);
        ToDoubleFunction<Double> runs = budget -> IntStream.of(1, 2)
                        .mapToDouble(seed -> Study.run(Samples.baseline()
                                        .with(Input.SEED, seed)
                                        .with(Input.BUDGET, budget))
                                .own()
                                .loss()
                                .mean())
                        .sum()
                / 2000;
        assertThat(first(two, "II", "MR-DRO, our t*").ours().mean())
                .isCloseTo(runs.applyAsDouble(1000.0), within(1e-9));
        assertThat(first(two, "III", "MR-DRO, t* relearned").ours().mean())
                .isCloseTo(runs.applyAsDouble(400.0), within(1e-9));
    }

    @Test
    void theLargerCasesAreAsTheNoteSays() {
        Scenario five = SeedResults.widened(Samples.baseline(), 5);
        assertThat(five.sources().get(1).relativeError()).containsExactly(0.7, 1.2, 0.3, 0.7, 1.2);
        assertThat(five.budget()).isEqualTo(5000.0 / 3);
        assertThat(five.learningEvents()).isEqualTo(200);
    }

    @Test
    void aPublishedValueThatWeLackDiffers() {
        assertThat(new Value(Value.Kind.TRUST, 0.5, Estimate.of(DoubleStream.empty())).differs())
                .isTrue();
    }
}
