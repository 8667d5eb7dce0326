package credence.report;

import credence.study.plan.EventPlan;
import credence.study.plan.PlanColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plan sheet's table of who gets what, with the amount in bold and a total. */
final class AmountsTable {
    private final EventPlan plan;
    private final List<EventPlan.Row> rows;
    private final List<PlanColumn> columns;
    private final PlanColumn key;

    AmountsTable(EventPlan plan) {
        this.plan = plan;
        rows = plan.rows();
        List<PlanColumn> all = plan.columns();
        key = Stream.of(PlanColumn.SEND, PlanColumn.ENDS_WITH, PlanColumn.SENT, PlanColumn.REPLAY)
                .filter(all::contains)
                .findFirst()
                .orElseThrow();
        columns = all.stream()
                .filter(column -> column != PlanColumn.SENT || !sentRepeatsKey())
                .toList();
    }

    double leastWidth() {
        return ReportTable.leastWidth(
                header(), Stream.concat(cells().stream(), Stream.of(total())).toList());
    }

    List<Block> blocks(double width) {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.smallHeading("Amounts, in " + plan.scenario().labels().unit())));
        blocks.addAll(
                ReportTable.of(header(), cells(), new ReportTable.Layout(width, 1 + columns.indexOf(key), total())));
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

    private boolean sentRepeatsKey() {
        return key != PlanColumn.SENT
                && rows.stream().allMatch(row -> cell(PlanColumn.SENT, row).equals(cell(key, row)));
    }

    private List<String> header() {
        return line("Region", PlanColumn::title);
    }

    private List<List<String>> cells() {
        return rows.stream()
                .map(row -> line(row.label(), column -> cell(column, row)))
                .toList();
    }

    /** Chances and the middles of forecasts do not add up, and a sum with a part missing would mislead. */
    private List<String> total() {
        return line("Total", column -> switch (column) {
            case FORECAST, RISK, RAN_SHORT, REPLAY_SHORT -> "";
            default ->
                column.show(
                        rows.stream().mapToDouble(column::value).sum(),
                        plan.scenario().labels());
        });
    }

    private String cell(PlanColumn column, EventPlan.Row row) {
        return column.show(column.value(row), plan.scenario().labels());
    }

    private List<String> line(String first, Function<PlanColumn, String> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
