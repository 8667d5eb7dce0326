package credence.report;

import credence.chart.PlanFigures;
import credence.chart.ReasonFigures;
import credence.chart.map.MapFigures;
import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import credence.study.Progress;
import credence.study.Reasons;
import credence.study.Result;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.study.plan.Plans;
import credence.trust.HeldBack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Today's plan or, where no event is waiting for one, a look at the last event. */
final class PlanSection {
    /** In points. */
    static final double MAP_HEIGHT = 300;

    private static final int MOST_EXPLAINED = 12;

    private PlanSection() {}

    static List<Block> of(Result result, Progress progress) {
        Plans plans = result.plans();
        EventPlan plan = plans.next(progress)
                .orElseGet(() -> plans.at(
                        IntStream.range(0, result.steps().size())
                                .filter(step -> result.steps().get(step).isScored())
                                .max()
                                .orElse(0),
                        progress));
        Edition edition = plan.edition();
        StatedPlan shown = edition.shown();
        List<Block> blocks = ResultSections.section(
                switch (plan.kind()) {
                    case TO_SEND -> "The plan";
                    case TRIAL -> "The trial plan";
                    case REPLAY -> "The last event";
                    case SIMULATED -> "The last simulated event";
                },
                edition.summary() + " " + String.join(" ", edition.notes()));
        shown.sentences().eventWarnings().forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        MapFigures.amounts(shown).ifPresent(map -> blocks.add(Block.figure(map, MAP_HEIGHT)));
        shown.sentences().outlook().forEach(sentence -> blocks.addAll(Block.bullet(sentence)));
        blocks.addAll(AmountsTables.items(shown));
        blocks.addAll(AmountsTables.full(shown, ReportTable.MOST_ROWS));
        blocks.addAll(OrdersSection.under(Block::heading, shown));
        blocks.addAll(why(plan));
        blocks.add(Block.figure(PlanFigures.summary(result, result.steps().size()), 205));
        return blocks;
    }

    /** The reasons for one region: that of the wildest forecast, or else the one that gets most. */
    private static List<Block> why(EventPlan plan) {
        int wildest = plan.checks().wild().stream()
                .mapToInt(HeldBack::region)
                .findFirst()
                .orElse(-1);
        List<Block> blocks = new ArrayList<>();
        plan.briefing().lines().stream()
                .max(Comparator.<Briefing.Line, Boolean>comparing(line -> line.region() == wildest)
                        .thenComparingDouble(Briefing.Line::amount))
                .ifPresent(line -> {
                    Reasons reasons = plan.reasons(line);
                    blocks.add(Block.figure(
                            ReasonFigures.of(
                                    reasons, plan.event().name(), plan.event().actual(line.region())),
                            190));
                    reasons.aboutSources().stream()
                            .limit(MOST_EXPLAINED)
                            .forEach(sentence -> blocks.addAll(Block.bullet(sentence)));
                    blocks.addAll(Block.bullet(reasons.conclusion()));
                });
        return blocks;
    }
}
