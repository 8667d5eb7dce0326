package credence.io.records.header;

import credence.io.records.Notice;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.time.Periods;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that head a table, read as one name for each column. Internal.
 *
 * @param place its main row, as messages name it
 * @param rows all of them, with any of units or tags
 * @param parts what each of its rows calls a column, from the top, where there is more to say than one row does
 * @param tags each column's HXL tag, such as {@code #adm1+name}; none if the table has no row of them
 * @param sample the first rows below
 * @param notices what was decided in finding it
 */
public record Header(
        String place,
        List<Row> rows,
        List<List<String>> parts,
        List<String> names,
        List<String> tags,
        List<Row> sample,
        List<Notice> notices) {
    private static final int MOST_COLUMNS = 2_000;

    public static Header of(TableFile table, TableChoices choices) throws IOException {
        List<Row> head = table.head();
        if (head.isEmpty()) {
            throw new BadInputException("The file is empty. It should hold a header and a row for each forecast.");
        }
        int main = HeaderRow.find(head, choices);
        StackedHeader stack = new StackedHeader(head, main, main, choices);
        Limits.check(stack.width(MOST_COLUMNS), MOST_COLUMNS, "column");
        boolean tidy = choices.allows(Tidying.HEADER);
        stack = tidy ? stack.grown(MOST_COLUMNS) : stack;
        List<Notice> notices = new ArrayList<>();
        if (stack.bottom() > stack.top()) {
            notices.add(Tidying.HEADER.notice("The header was read from "
                    + table.place(head.get(stack.top()).number()) + " to "
                    + table.place(head.get(stack.bottom()).number()) + " together."));
        }
        int end = stack.bottom() + 1;
        List<String> tags = List.of();
        for (; tidy && end < Math.min(head.size() - 1, stack.bottom() + 3); end++) {
            Row row = head.get(end);
            boolean tagged = isTags(row);
            if (!tagged && !isUnits(row, head.get(end + 1))) {
                break;
            }
            tags = tagged ? row.cells() : tags;
            notices.add(Tidying.HEADER.notice(
                    "Skipped as a row of " + (tagged ? "HXL tags" : "units") + ": " + table.place(row.number()) + "."));
        }
        List<List<String>> parts = stack.parts(MOST_COLUMNS);
        return new Header(
                table.place(head.get(main).number()),
                head.subList(stack.top(), end),
                parts,
                parts.stream().map(each -> String.join(" ", each)).toList(),
                tags,
                head.subList(end, head.size()),
                notices);
    }

    public int width() {
        return names.size();
    }

    public String name(int column) {
        return names.get(column);
    }

    /** A column as messages name it. */
    public String quoted(int column) {
        return name(column).isEmpty() ? "#" + (column + 1) : Cells.quote(name(column));
    }

    /** The number of its last row, after which the records start. */
    public int end() {
        return rows.get(rows.size() - 1).number();
    }

    /** The column with this header, or this place written as #3. */
    public int find(String given) {
        return IntStream.range(0, width())
                .filter(column -> given.equals("#" + (column + 1)) || given.equalsIgnoreCase(name(column)))
                .findFirst()
                .orElse(-1);
    }

    /** A column's first values, without those that are missing. */
    public Stream<String> values(int column) {
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !Cells.isMissing(cell));
    }

    private static boolean isTags(Row row) {
        return row.filled() > 1
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.matches("#\\p{Alpha}[\\w +]*"));
    }

    /** A row with no number and no date, and with words or dashes where the next row has numbers. */
    private static boolean isUnits(Row row, Row next) {
        return row.cells().stream().noneMatch(cell -> Numeral.of(cell).isPresent() || Periods.isDated(cell))
                && IntStream.range(0, row.cells().size())
                                .filter(column -> !Cells.isMissing(row.cell(column)))
                                .filter(column -> Numeral.of(next.cell(column)).isPresent() || isTags(next))
                                .count()
                        > (row.cell(0).isEmpty() ? 0 : 1);
    }
}
