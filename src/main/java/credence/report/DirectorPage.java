package credence.report;

import credence.scenario.Numbers;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The page that is approved: the need, the shortfall and who goes short, and then the cost.
 *
 * @param isAbridged whether it leaves figures of the regions to the background
 */
record DirectorPage(List<Block> body, List<Block> approval, boolean isAbridged) {
    /** Of the event's warnings, and of its notes. The background has the rest. */
    static final int MOST_REMARKS = 4;

    private static final int FEWEST_REGIONS = 5;

    static DirectorPage of(PlanSheet sheet) {
        StatedPlan plan = sheet.plan();
        List<Block> above = above(sheet);
        List<Block> below = below(plan.sentences());
        List<Block> approval =
                sheet.isAhead() ? List.of(Block.toSign(List.of("Approved by", "Signature", "Date"))) : List.of();
        double room = Pages.HEIGHT - Block.heightOf(above) - Block.heightOf(below) - Block.heightOf(approval);
        List<Block> table = plan.items().isEmpty() ? AmountsTables.full(plan, ReportTable.MOST_ROWS) : List.of();
        boolean isAbridged = table.isEmpty() || Block.heightOf(table) > room;
        if (isAbridged) {
            int regions = Math.min(plan.served().size(), ReportTable.MOST_ROWS);
            table = AmountsTables.brief(plan, regions);
            while (regions > FEWEST_REGIONS && Block.heightOf(table) > room) {
                regions -= Math.max(1, regions / 20);
                table = AmountsTables.brief(plan, regions);
            }
        }
        return new DirectorPage(
                Stream.of(above, table, below).flatMap(List::stream).toList(), approval, isAbridged);
    }

    /** The height that is left on the page. */
    double room() {
        return Pages.HEIGHT - Block.heightOf(body) - Block.heightOf(approval);
    }

    /** The page, with more blocks before the approval. */
    List<Block> around(List<Block> more) {
        return Stream.of(body, more, approval).flatMap(List::stream).toList();
    }

    /** Only what casts doubt on this event's amounts stands above them. */
    private static List<Block> above(PlanSheet sheet) {
        StatedPlan plan = sheet.plan();
        StatedPlan.Sentences said = plan.sentences();
        List<Block> blocks = sheet.head(
                "CREDENCE PLAN SHEET", plan.title(), plan.settings().labels().name());
        blocks.add(FirstPage.lead(said.lead().isEmpty() ? said.headline() : said.lead()));
        said.eventWarnings().stream()
                .limit(MOST_REMARKS)
                .forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        int more = said.eventWarnings().size() - MOST_REMARKS;
        if (more > 0) {
            blocks.addAll(
                    Block.bullet("See the notes for " + Numbers.count(more, "more warning") + " about this event."));
        }
        blocks.addAll(AmountsTables.items(plan));
        return blocks;
    }

    private static List<Block> below(StatedPlan.Sentences said) {
        List<Block> blocks = new ArrayList<>();
        if (!said.outlook().isEmpty()) {
            blocks.add(Block.smallHeading("How large the need could be"));
            blocks.addAll(Block.paragraph(TextStyle.BODY, String.join(" ", said.outlook())));
        }
        if (!said.lead().isEmpty()) {
            blocks.add(Block.smallHeading("The plan and its cost"));
            blocks.addAll(Block.paragraph(TextStyle.BODY, said.headline()));
        }
        said.notes().stream().limit(MOST_REMARKS).forEach(note -> blocks.addAll(Block.bullet(TextStyle.CELL, note)));
        return blocks;
    }
}
