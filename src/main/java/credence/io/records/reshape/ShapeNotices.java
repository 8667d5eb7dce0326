package credence.io.records.reshape;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.header.Header;
import credence.io.records.header.Statistic;
import credence.io.records.roles.Columns;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells the user what was assumed about a table's columns. */
final class ShapeNotices {
    private ShapeNotices() {}

    /** @param unused the columns that had values and were not read */
    static void add(
            Shape shape, TableChoices choices, RowMeanings meanings, boolean anyRange, BitSet unused, Notices notices) {
        Columns columns = shape.columns;
        Header header = columns.header();
        header.notices().forEach(notices::add);
        columns.notices().forEach(notices::add);
        if (columns.all(Kind.REGION).length > 1 && choices.roles().isEmpty()) {
            notices.add(byRole(
                    "A region is named by " + quoted(header, Arrays.stream(columns.all(Kind.REGION))) + " together."));
        }
        if (columns.has(Kind.SOURCE) && !meanings.outcomeNames().isEmpty()) {
            notices.add(Notice.decision("The rows of " + Cells.quoteAll(meanings.outcomeNames())
                    + " were read as the outcomes, and not as a source."));
        }
        if (columns.has(Kind.SAMPLE)) {
            notices.add(
                    byRole(
                            "Column " + header.quoted(columns.first(Kind.SAMPLE))
                                    + " numbers samples, so the rows of each forecast were read as its samples and kept as quantiles."));
        }
        assumedRanges(columns, choices, notices);
        if (anyRange || meanings.anyAssumed()) {
            notices.accept("A range that does not state its width was read as holding the demand with a chance of "
                    + Numbers.percent(Statistic.USUAL_RANGE) + ".");
        }
        if (!columns.notSources().isEmpty()) {
            notices.add(columns.notTakenForSources(
                    columns.notSources(),
                    "Numbers such as codes, coordinates, row numbers and errors are no forecasts.",
                    Notice::decision));
        }
        if (!unused.isEmpty()) {
            notices.add(Notice.decision("Not used: " + (unused.cardinality() == 1 ? "column " : "columns ")
                            + quoted(header, unused.stream()) + ".")
                    .withOption("To use a column, give it a role (--column NAME=ROLE)."));
        }
    }

    private static void assumedRanges(Columns columns, TableChoices choices, Notices notices) {
        int[] ends = Arrays.stream(columns.all(Kind.QUANTILE))
                .filter(column -> columns.names().get(column).statistic().isAssumed())
                .filter(column ->
                        choices.role(column, columns.header().name(column)).isEmpty())
                .toArray();
        if (ends.length == 0) {
            return;
        }
        double assumed = Math.abs(1 - 2 * columns.roles().get(ends[0]).level());
        Notice notice = Notice.of(quoted(columns.header(), Arrays.stream(ends))
                        + " were read as the ends of ranges that hold the demand with a chance of "
                        + Numbers.percent(assumed) + ".")
                .withOption("For another chance, give each its quantile, as in --column "
                        + Cells.quote(columns.header().name(ends[0]) + "=q0.05") + ".");
        for (double share : new double[] {0.5, 0.8, 0.9, 0.95}) {
            if (Math.abs(share - assumed) > 0.01) {
                notice = notice.withAction(Numbers.percent(share), given -> {
                    TableChoices changed = given;
                    for (int end : ends) {
                        changed = changed.with(
                                end,
                                Statistic.end(share, columns.roles().get(end).level() < 0.5));
                    }
                    return changed;
                });
            }
        }
        notices.add(notice);
    }

    private static Notice byRole(String text) {
        return Notice.decision(text).withOption("To change a column's role, use --column NAME=ROLE.");
    }

    private static String quoted(Header header, IntStream columns) {
        return Words.list(columns.mapToObj(header::quoted).toList());
    }
}
