package credence.report;

import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plan sheet's table of who gets what, with the amount in bold and a total. */
final class AmountsTable {
    private final StatedPlan plan;
    private final List<StatedPlan.Row> rows;
    private final List<PlanColumn> columns;
    private final PlanColumn key;

    AmountsTable(StatedPlan plan) {
        this.plan = plan;
        rows = plan.served();
        columns = plan.columns();
        key = plan.key();
    }

    double leastWidth() {
        return ReportTable.leastWidth(
                plan.header(),
                Stream.concat(plan.cells().stream(), Stream.of(total())).toList());
    }

    List<Block> blocks(double width) {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.smallHeading("Amounts, in " + plan.settings().labels().unit())));
        blocks.addAll(ReportTable.of(
                plan.header(), plan.cells(), new ReportTable.Layout(width, 1 + columns.indexOf(key), total())));
        return blocks;
    }

    /** What the headers mean that do not explain themselves. */
    List<Block> note() {
        String note = Stream.of(PlanColumn.REPLAY, PlanColumn.RISK, PlanColumn.RAN_SHORT, PlanColumn.REPLAY_SHORT)
                .filter(columns::contains)
                .map(column -> column.title() + ": " + column.help() + ".")
                .collect(Collectors.joining(" "));
        return note.isEmpty() ? List.of() : Block.paragraph(TextStyle.NOTE, note);
    }

    /** A sum with a part missing would mislead, and is shown as unknown. */
    private List<String> total() {
        return Stream.concat(
                        Stream.of("Total"),
                        columns.stream()
                                .map(column -> column.addsUp()
                                        ? column.show(
                                                rows.stream()
                                                        .mapToDouble(row -> row.value(column))
                                                        .sum(),
                                                plan.settings().labels())
                                        : ""))
                .toList();
    }
}
