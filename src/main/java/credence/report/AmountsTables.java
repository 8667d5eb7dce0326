package credence.report;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The tables of who gets what, and of what is missing. */
final class AmountsTables {
    private static final int MOST_ITEMS_ACROSS = 5;

    private AmountsTables() {}

    /** Every figure of each item, for so many regions. */
    static List<Block> full(StatedPlan plan, int most) {
        List<Block> blocks = new ArrayList<>();
        for (StatedPlan item : plan.eachItem()) {
            blocks.addAll(amounts(item, item.columns(), mostInWant(item, most)));
            blocks.addAll(leftOut(item, most, "the exported plan"));
            blocks.addAll(
                    item.depots().isEmpty()
                            ? List.of()
                            : Block.paragraph(TextStyle.CELL, String.join(" ", item.depots())));
        }
        blocks.addAll(meanings(plan.eachItem().get(0).columns()));
        return blocks;
    }

    /** What so many regions get and lack, with any items side by side. */
    static List<Block> brief(StatedPlan plan, int most) {
        List<Integer> regions = mostInWant(plan, most);
        boolean across = !plan.items().isEmpty() && plan.items().size() <= MOST_ITEMS_ACROSS;
        List<Block> blocks = across ? acrossItems(plan, regions) : amounts(plan, briefColumns(plan), regions);
        blocks.addAll(leftOut(plan, most, "the background"));
        blocks.addAll(across ? List.of() : meanings(briefColumns(plan)));
        return blocks;
    }

    private static List<Block> leftOut(StatedPlan plan, int most, String whole) {
        int all = plan.served().size();
        return all <= most
                ? List.of()
                : Block.paragraph(
                        TextStyle.NOTE,
                        "These are the " + most + " regions that " + (knowsShortfall(plan) ? "lack" : "get")
                                + " most. A total counts all " + Numbers.amount(all) + ", which " + whole + " lists.");
    }

    /** Each item's totals; nothing for one unnamed item. */
    static List<Block> items(StatedPlan plan) {
        if (plan.items().isEmpty()) {
            return List.of();
        }
        boolean ahead = knowsShortfall(plan);
        List<String> header = new ArrayList<>(List.of(
                "Item",
                plan.hasStock() ? "Regions end with" : plan.items().get(0).key().title()));
        if (ahead) {
            header.add(1, "Expected need");
            header.addAll(List.of("Missing", "Need met"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (StatedPlan item : plan.items()) {
            double need = sum(item, PlanColumn.EXPECTED);
            double missing = sum(item, PlanColumn.MISSING);
            List<String> row = new ArrayList<>(List.of(
                    StringUtils.capitalize(item.settings().labels().unit()), Numbers.amount(sum(item, item.key()))));
            if (ahead) {
                row.add(1, PlanColumn.EXPECTED.show(need, item.settings().labels()));
                row.add(PlanColumn.MISSING.show(missing, item.settings().labels()));
                row.add(Numbers.percent(need > 0 ? 1 - missing / need : 1));
            }
            rows.add(row);
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.smallHeading("Items")));
        blocks.addAll(ReportTable.of(
                header, rows, new ReportTable.Layout(Pages.WIDTH, header.indexOf("Missing"), List.of())));
        return blocks;
    }

    /** The positions of the regions that are served: all in their order, or else those that lack most, or get most. */
    private static List<Integer> mostInWant(StatedPlan plan, int most) {
        List<StatedPlan.Row> rows = plan.rows();
        List<Integer> served = IntStream.range(0, rows.size())
                .filter(region -> rows.get(region).isServed())
                .boxed()
                .toList();
        PlanColumn measure = knowsShortfall(plan) ? PlanColumn.MISSING : plan.key();
        return served.size() <= most
                ? served
                : served.stream()
                        .sorted(Comparator.comparingDouble(
                                region -> -rows.get(region).value(measure)))
                        .limit(most)
                        .toList();
    }

    private static boolean knowsShortfall(StatedPlan plan) {
        return plan.rows().stream().anyMatch(row -> row.values().containsKey(PlanColumn.MISSING));
    }

    private static List<PlanColumn> briefColumns(StatedPlan plan) {
        PlanColumn risk = plan.columns().contains(PlanColumn.MET) ? PlanColumn.MET : PlanColumn.RISK;
        List<PlanColumn> kept = List.of(PlanColumn.FORECAST, plan.key(), PlanColumn.MISSING, risk, PlanColumn.NEEDED);
        return plan.columns().stream().filter(kept::contains).toList();
    }

    private static List<Block> amounts(StatedPlan plan, List<PlanColumn> columns, List<Integer> regions) {
        Labels labels = plan.settings().labels();
        List<Block> blocks = new ArrayList<>(List.of(Block.smallHeading("Amounts, in " + labels.unit())));
        List<String> total = after(
                "Total", columns.stream().map(column -> column.addsUp() ? column.show(sum(plan, column), labels) : ""));
        blocks.addAll(ReportTable.of(
                after("Region", columns.stream().map(PlanColumn::title)),
                regions.stream()
                        .map(plan.rows()::get)
                        .map(row -> after(
                                row.label(), columns.stream().map(column -> column.show(row.value(column), labels))))
                        .toList(),
                new ReportTable.Layout(Pages.WIDTH, 1 + columns.indexOf(plan.key()), total)));
        return blocks;
    }

    /** Of the headers that do not explain themselves. */
    private static List<Block> meanings(List<PlanColumn> columns) {
        String note = Stream.of(
                        PlanColumn.COVERS,
                        PlanColumn.REPLAY,
                        PlanColumn.RISK,
                        PlanColumn.RAN_SHORT,
                        PlanColumn.REPLAY_SHORT)
                .filter(columns::contains)
                .map(column -> column.title() + ": " + column.help() + ".")
                .collect(Collectors.joining(" "));
        return note.isEmpty() ? List.of() : Block.paragraph(TextStyle.NOTE, note);
    }

    private static List<Block> acrossItems(StatedPlan plan, List<Integer> regions) {
        Labels labels = plan.settings().labels();
        List<List<String>> rows = regions.stream()
                .map(region -> {
                    StatedPlan.Row row = plan.rows().get(region);
                    return after(
                            row.label(),
                            Stream.concat(
                                    Stream.of(PlanColumn.FORECAST.show(row.value(PlanColumn.FORECAST), labels)),
                                    plan.items().stream().map(item -> amountAndShare(item, region))));
                })
                .toList();
        List<String> header = after(
                "Region",
                Stream.concat(Stream.of("Forecast, in " + labels.unit()), plan.settings().supplies().names().stream()));
        List<Block> blocks = new ArrayList<>(
                List.of(Block.smallHeading("What each region " + (plan.hasStock() ? "ends with" : "gets")
                        + (knowsShortfall(plan) ? ", and the share of its need that is met" : ""))));
        blocks.addAll(ReportTable.of(header, rows, ReportTable.Layout.plain(Pages.WIDTH)));
        return blocks;
    }

    private static String amountAndShare(StatedPlan item, int region) {
        StatedPlan.Row row = item.rows().get(region);
        double met = row.value(PlanColumn.MET);
        return Numbers.amount(row.value(item.key())) + (Double.isNaN(met) ? "" : " (" + Numbers.percent(met) + ")");
    }

    /** A sum with a part missing would mislead, and is unknown. A region with no forecast has no need to count. */
    private static double sum(StatedPlan plan, PlanColumn column) {
        boolean ofNeed = column == PlanColumn.EXPECTED || column == PlanColumn.MISSING;
        return plan.served().stream()
                .mapToDouble(row -> row.value(column))
                .filter(value -> !ofNeed || !Double.isNaN(value))
                .sum();
    }

    private static List<String> after(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }
}
