package credence.study.paper;

import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Estimate;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Step;
import credence.study.Study;
import credence.trust.Settled;
import credence.trust.Trust;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the paper reports of one run of its trust rule.
 *
 * @param path the trust that each event's plan used
 * @param settledLoss the mean loss, in thousands, from the event by which every region has settled; NaN if one has not
 */
record PaperRuleRun(
        List<Trust> path, List<Optional<Settled>> settled, Trust learned, double settledLoss, double seconds) {
    static PaperRuleRun of(Scenario scenario, Progress progress) {
        Scenario untested = scenario.with(Input.TEST_EVENTS, 0);
        long start = System.nanoTime();
        Result result = Study.run(untested, progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        int from = result.settled().stream()
                .mapToInt(region -> region.map(Settled::from).orElse(Integer.MAX_VALUE))
                .max()
                .orElseThrow();
        double loss = Estimate.of(result.steps().stream().skip(from - 1L).mapToDouble(Step::loss))
                .mean();
        return new PaperRuleRun(
                result.steps().stream().map(Step::trust).toList(),
                result.settled(),
                result.learned(),
                loss / 1000,
                seconds);
    }

    /** One of a settled stretch's figures for a source; NaN if the region has not settled. */
    double read(Function<Settled, List<Double>> figure, int region, int source) {
        return settled.get(region).map(found -> figure.apply(found).get(source)).orElse(Double.NaN);
    }
}
