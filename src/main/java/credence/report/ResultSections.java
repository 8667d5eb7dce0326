package credence.report;

import credence.chart.BarFigure;
import credence.chart.Exhibit;
import credence.chart.LossFigures;
import credence.chart.RiskFigures;
import credence.chart.TrustFigures;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Accuracy;
import credence.study.Approach;
import credence.study.Estimate;
import credence.study.Findings;
import credence.study.RadiusFindings;
import credence.study.Result;
import credence.study.RiskFindings;
import credence.study.Standing;
import credence.study.TrustFindings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sections on trust, on the comparison and on further studies. */
final class ResultSections {
    /** Of the methods that believe one source, the table keeps this many. */
    private static final int MOST_SINGLE_SOURCES = 12;

    private ResultSections() {}

    static List<Block> trust(Result result) {
        Scenario scenario = result.scenario();
        List<Integer> ranked = IntStream.range(0, scenario.sources().size())
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -result.learned().mean(source)))
                .toList();
        boolean heatMap = scenario.regions().size() > TrustFigures.MOST_PANELS;
        boolean longNames = scenario.regionNames().stream().anyMatch(name -> name.length() > 12);
        List<Block> blocks = section(
                "Trust",
                ("Trust is each source's weight in the blend of forecasts. "
                                        + TrustFindings.whomToBelieve(result, result.learned()))
                                .strip()
                        + " " + TrustFindings.why(result, result.learned()));
        blocks.add(Block.figure(
                TrustFigures.summary(result, result.steps().size()),
                heatMap ? Math.min(520, (longNames ? 220 : 150) + 12 * ranked.size()) : 205));
        blocks.addAll(ReportTable.of(
                List.of(
                        "Source",
                        "Mean trust",
                        "Bias",
                        "Typical error",
                        "Forecasts given",
                        "Outcomes in its 90% range"),
                ranked.stream()
                        .map(source -> {
                            Accuracy accuracy = result.trackRecord().overall().get(source);
                            return List.of(
                                    scenario.sources().get(source).name(),
                                    Numbers.fixed(result.learned().mean(source), 2),
                                    Numbers.relativeError(1 + accuracy.bias()),
                                    Numbers.percent(accuracy.error()),
                                    Numbers.percent(accuracy.coverage()),
                                    Numbers.percent(accuracy.hitRate()));
                        })
                        .toList()));
        return blocks;
    }

    static List<Block> comparison(Result result) {
        if (result.own().loss().count() == 0) {
            return List.of();
        }
        Labels labels = result.scenario().labels();
        List<Standing> distinct = result.comparison().stream()
                .filter(standing -> !repeatsDro(standing, result))
                .toList();
        Set<Standing> worst = distinct.stream()
                .filter(standing -> standing.approach().source() >= 0)
                .sorted(Comparator.comparingDouble(standing -> standing.loss().mean()))
                .skip(MOST_SINGLE_SOURCES)
                .collect(Collectors.toSet());
        List<Block> blocks = section(
                "The comparison",
                "Every method met the same " + Findings.basis(result)
                        + ". Learned trust (MR-DRO) is Credence’s own plan, and the others show what it is worth."
                        + (" " + RadiusFindings.worth(result)).stripTrailing());
        blocks.add(Block.figure(LossFigures.summary(result, result.steps().size()), 170));
        blocks.addAll(ReportTable.of(
                List.of("Method", "Loss an event", "Short", "Over", "Above learned trust (95% interval)", "Verdict"),
                distinct.stream()
                        .filter(standing -> !worst.contains(standing))
                        .map(standing -> List.of(
                                standing.approach().label(result.scenario()),
                                labels.money(standing.loss().mean()),
                                Numbers.fixed(standing.unmet(), 1),
                                Numbers.fixed(standing.surplus(), 1),
                                standing.equals(result.own())
                                        ? ""
                                        : standing.difference().describe(labels::money),
                                verdict(standing)))
                        .toList()));
        // The last row and the gap after it stay with the table's note.
        blocks.subList(blocks.size() - 2, blocks.size()).replaceAll(block -> block.keptWithNext(true));
        blocks.addAll(Block.paragraph(
                TextStyle.NOTE,
                "Short and over are " + labels.unit() + " an event. Differences are paired by event."
                        + (distinct.size() < result.comparison().size()
                                ? " A source's plan with no robustness radius is left out where it loses the same as with one."
                                : "")
                        + (worst.isEmpty()
                                ? ""
                                : " Not shown: " + Numbers.count(worst.size(), "single-source method")
                                        + " that lost more.")));
        blocks.addAll(section("The stated risk", RiskFindings.summary(result.reliability())));
        blocks.add(Block.figure(RiskFigures.of(result.reliability(), Findings.basis(result)), 190));
        return blocks;
    }

    static List<Block> exhibit(Exhibit exhibit) {
        List<Block> blocks = section(exhibit.title(), exhibit.finding());
        exhibit.figures()
                .forEach(figure -> blocks.add(Block.figure(
                        figure,
                        figure instanceof BarFigure bars
                                ? Math.max(
                                        130, Math.min(225, 78 + 15 * bars.bars().size()))
                                : 195)));
        blocks.add(Block.gap(0));
        return blocks;
    }

    /** A heading and its first words, which stay on the page of what follows. */
    static List<Block> section(String title, String words) {
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(title)));
        Block.paragraph(TextStyle.BODY, words).forEach(line -> blocks.add(line.keptWithNext(true)));
        return blocks;
    }

    private static String verdict(Standing standing) {
        Estimate difference = standing.difference();
        return switch (standing.approach().kind()) {
            case LEARNED -> "";
            case FORESIGHT -> "the least possible";
            default ->
                standing.approach().source() >= 0 && !standing.canBeNamed()
                        ? "too few forecasts"
                        : standing.differsClearly()
                                ? (difference.mean() > 0 ? "clearly worse" : "clearly better")
                                : "no clear gap";
        };
    }

    private static boolean repeatsDro(Standing standing, Result result) {
        return standing.approach().kind() == Approach.Kind.SOURCE_SP
                && standing.loss()
                        .equals(result.comparison()
                                .get(result.comparison().indexOf(standing) - 1)
                                .loss());
    }
}
