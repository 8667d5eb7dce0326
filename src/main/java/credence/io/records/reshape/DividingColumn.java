package credence.io.records.reshape;

import credence.io.records.Notice;
import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.collect.Conflict;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.header.RowStatistics;
import credence.io.records.roles.Columns;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains two rows that disagree by a column that was not read, such as a horizon or an age group. Internal. */
public final class DividingColumn {
    private static final int MOST_OFFERED = 8;

    private DividingColumn() {}

    /** The refusal that names the column and offers its values, if one tells the rows apart. */
    public static Optional<Notice> behind(Conflict conflict, Shape shape, int rowOffset, Progress progress)
            throws IOException {
        List<Row> pair = new ArrayList<>();
        try (Rows rows = shape.table.open()) {
            for (Row row = rows.next(); row != null && pair.size() < 2; row = rows.next()) {
                progress.checkCancelled();
                if (rowOffset + row.number() == conflict.firstRow()
                        || rowOffset + row.number() == conflict.secondRow()) {
                    pair.add(row);
                }
            }
        }
        Header header = shape.columns.header();
        int item = shape.columns.first(Kind.ITEM);
        if (pair.size() == 2
                && !pair.get(0).cell(item).equalsIgnoreCase(pair.get(1).cell(item))) {
            return Optional.of(ItemCells.refusal(
                    String.valueOf(conflict.getMessage()),
                    shape.columns,
                    Stream.concat(pair.stream().map(row -> row.cell(item)), header.values(item))));
        }
        // Row numbers and errors differ too, but take far more values than a horizon does.
        return Stream.of(Kind.IGNORE, Kind.AS_OF)
                .map(shape.columns::all)
                .flatMapToInt(Arrays::stream)
                .filter(column -> pair.size() == 2
                        && !pair.get(0).cell(column).equals(pair.get(1).cell(column)))
                .filter(column -> !header.name(column).isEmpty() && !Headers.isRemark(header.name(column)))
                .boxed()
                .min(Comparator.comparing(
                        column -> header.values(column).distinct().count()))
                .map(column -> notice(conflict, shape.columns, column, pair))
                .or(() -> Optional.of(Notice.of(conflict.getMessage()
                                + " No column names the regions. Add one, or correct or remove one of the rows."))
                        .filter(notice -> !shape.columns.has(Kind.REGION)
                                && shape.groups.stream()
                                        .allMatch(
                                                group -> group.place().region().isEmpty())));
    }

    private static Notice notice(Conflict conflict, Columns columns, int column, List<Row> pair) {
        Header header = columns.header();
        String name = header.name(column);
        List<String> values = Stream.concat(pair.stream().map(row -> row.cell(column)), header.values(column))
                .distinct()
                .limit(MOST_OFFERED)
                .sorted(Cells.NATURAL_ORDER)
                .toList();
        Notice notice = Notice.of(
                        conflict.getMessage() + " They differ in column " + header.quoted(column) + ", which has "
                                + Cells.quoteAll(values) + ". Choose which rows to read, or give the column a role.")
                .withOption("For example, use --where " + Cells.quote(name + "=" + values.get(0)) + ".");
        int region = columns.first(Kind.REGION);
        if (values.stream().allMatch(RowStatistics.of(values)::containsKey)
                && !values.stream().allMatch(Amounts::isWritten)) {
            notice = notice.withOption(notice.option() + " If they are levels of one forecast, use --column "
                            + Cells.quote(name + "=statistic") + ".")
                    .withAction("Read as levels", choices -> choices.with(column, Role.of(Kind.STATISTIC)));
        } else if (region >= 0
                && (Headers.hints(name, Kind.REGION)
                        || Headers.is(name, Kind.REGION)
                        || values.stream().noneMatch(Amounts::isWritten))) {
            Role role = Role.of(Kind.REGION);
            notice = notice.withOption(notice.option() + " To name regions by both columns, use --column "
                            + Cells.quote(header.name(region) + "=region") + " --column "
                            + Cells.quote(name + "=region") + ".")
                    .withAction(
                            "Name regions by both",
                            choices -> choices.with(region, role).with(column, role));
        }
        for (String value : values) {
            notice = notice.withAction(
                    "Only " + Words.clip(name, 20) + " " + Words.clip(value, 20),
                    choices -> choices.withWhere(name, value));
        }
        return notice;
    }
}
