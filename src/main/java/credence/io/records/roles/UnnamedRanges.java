package credence.io.records.roles;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Header;
import credence.io.records.header.Statistic;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds ranges by their values, whatever words head them. If "Drone bas" is always below "Drone" and "Drone haut" always
 * above it, they are its range and not two more sources.
 */
final class UnnamedRanges {
    private static final int FEWEST_ROWS = 6;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,2}(?:\\.\\d)?");

    private UnnamedRanges() {}

    /** Gives such columns their owner and their end of the range. */
    static void name(RoleDraft draft, List<ColumnName> names) {
        Header header = draft.header;
        List<Integer> plain = draft.free()
                .filter(column -> names.get(column).is(Kind.FORECAST)
                        && !names.get(column).owner().isEmpty())
                .toList();
        for (int middle : plain) {
            String owner = names.get(middle).owner();
            List<Integer> others = plain.stream()
                    .filter(column -> !rest(header, column, owner).isEmpty())
                    .toList();
            ToDoubleFunction<Numeral> mark = mark(header, others);
            List<Integer> below = others.stream()
                    .filter(column -> isBelow(header, column, middle, mark))
                    .toList();
            List<Integer> above = others.stream()
                    .filter(column -> isBelow(header, middle, column, mark))
                    .toList();
            if (below.size() == 1 && above.size() == 1) {
                OptionalDouble stated = share(rest(header, below.get(0), owner), rest(header, above.get(0), owner));
                double share = stated.orElse(Statistic.USUAL_RANGE);
                names.set(
                        below.get(0),
                        new ColumnName(owner, new Statistic(Statistic.end(share, true), stated.isEmpty())));
                names.set(
                        above.get(0),
                        new ColumnName(owner, new Statistic(Statistic.end(share, false), stated.isEmpty())));
            }
        }
    }

    private static String rest(Header header, int column, String owner) {
        return ColumnName.without(header.name(column), owner).orElse("");
    }

    /** What l95 and u95, or 10 and 90, say that the range holds. */
    private static OptionalDouble share(String lower, String upper) {
        double low = number(lower);
        double high = number(upper);
        if (low == high && high >= 50) {
            return OptionalDouble.of(high / 100);
        }
        return low < high && Math.abs(low + high - 100) < 1e-9
                ? OptionalDouble.of((high - low) / 100)
                : OptionalDouble.empty();
    }

    private static double number(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.find() ? Double.parseDouble(number.group()) : Double.NaN;
    }

    /** The decimal mark is not settled yet, so this goes by the first rows. */
    private static ToDoubleFunction<Numeral> mark(Header header, List<Integer> columns) {
        return columns.stream()
                        .flatMap(header::values)
                        .flatMap(cell -> Numeral.of(cell).stream())
                        .anyMatch(number -> Double.isNaN(number.withPoint()))
                ? Numeral::withComma
                : Numeral::withPoint;
    }

    private static boolean isBelow(Header header, int lower, int upper, ToDoubleFunction<Numeral> mark) {
        int below = 0;
        for (Row row : header.sample()) {
            double gap = value(row.cell(upper), mark) - value(row.cell(lower), mark);
            if (gap < 0) {
                return false;
            }
            below += gap > 0 ? 1 : 0;
        }
        return below
                >= Math.max(
                        header.values(lower).count() / 2,
                        Math.min(FEWEST_ROWS, Math.max(2, header.sample().size())));
    }

    private static double value(String cell, ToDoubleFunction<Numeral> mark) {
        return Numeral.of(cell).map(mark::applyAsDouble).orElse(Double.NaN);
    }
}
