package credence.report;

import credence.chart.PlanFigures;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Briefing;
import credence.study.Findings;
import credence.study.Result;
import credence.study.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plan for the next event, or where none is waiting for its outcome, for the last one. */
final class PlanSection {
    private PlanSection() {}

    static List<Block> of(Result result) {
        Scenario scenario = result.scenario();
        List<Step> steps = result.steps();
        int lastScored = IntStream.range(0, steps.size())
                .filter(step -> steps.get(step).isScored())
                .max()
                .orElse(-1);
        int chosen = result.upcoming().stream()
                .filter(step -> step > lastScored)
                .findFirst()
                .orElse(Math.max(0, lastScored));
        boolean known = chosen == lastScored;
        Briefing briefing = result.briefing(chosen);
        String which = known
                ? "Event " + briefing.event().name() + " is the last "
                        + (scenario.isRecorded() ? "with an outcome" : "that trust was learned on")
                        + ". Its plan was made before the outcome was known.  "
                : "Event " + briefing.event().name() + " is still to come. ";
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("The plan")));
        Block.paragraph(Type.BODY, which + Findings.plan(briefing.plan(), scenario))
                .forEach(line -> blocks.add(line.keptWithNext(true)));
        List<String> header = List.of("Region", "Fused forecast", "Send", "Chance short", "Real demand");
        int columns = known ? header.size() : header.size() - 1;
        Stream<Briefing.Line> lines = briefing.lines().size() > Grid.MOST_ROWS
                ? briefing.lines().stream().sorted(Comparator.comparingDouble(line -> -line.amount()))
                : briefing.lines().stream();
        blocks.addAll(Grid.of(
                header.subList(0, columns),
                lines.map(line -> List.of(
                                        scenario.regions().get(line.region()).name(),
                                        quantity(Math.max(0, line.fused().median()), briefing),
                                        quantity(line.amount(), briefing),
                                        Numbers.percent(line.chanceShort()),
                                        Numbers.amount(briefing.event().actual(line.region())))
                                .subList(0, columns))
                        .toList()));
        blocks.add(Block.figure(PlanFigures.summary(result, steps.size()), 205));
        return blocks;
    }

    /** With the same decimals all down a column. */
    private static String quantity(double value, Briefing briefing) {
        double typical = briefing.plan().total() / briefing.lines().size();
        boolean whole = briefing.problem().wholeUnits() && value == Math.rint(value);
        return typical < 1 ? Numbers.amount(value) : Numbers.fixed(value, typical < 1000 && !whole ? 1 : 0);
    }
}
