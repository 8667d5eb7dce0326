package credence.ui.control;

import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.ui.control.Sheet.Cell;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * A pasted block that brings its row names, and perhaps a header, placed by those names and not by position.
 *
 * @param unknown the names that the sheet lacks, whose cells are left out
 */
record NamedBlock(Map<Cell, String> cells, List<String> unknown) {
    /** The block placed by its names, wherever it was pasted; empty if it is only values. */
    static <T> Optional<NamedBlock> find(Sheet<T> sheet, T value, String copied, Cell corner) {
        Map<String, Integer> rows = places(sheet.rows(value), row -> sheet.text(value, new Cell(row, 0)));
        Map<Cell, String> block = SheetEdit.block(copied, new Cell(corner.row(), 0));
        if (corner.column() == 0 || namesAny(block, cell -> cell.column() == 0, rows)) {
            return Optional.of(match(sheet, value, block));
        }
        List<Sheet.Column> columns = sheet.columns(value);
        if (!namesAny(
                block,
                cell -> cell.row() == corner.row(),
                places(columns.size(), column -> columns.get(column).title()))) {
            return Optional.empty();
        }
        // A header alone: its rows take the names of those that they land on.
        Map<Cell, String> headed = SheetEdit.block(copied, new Cell(corner.row() - 1, 1));
        int last = headed.keySet().stream().mapToInt(Cell::row).max().orElse(0);
        for (int row = corner.row(); row <= last; row++) {
            headed.put(
                    new Cell(row, 0),
                    row < sheet.rows(value) ? sheet.text(value, new Cell(row, 0)) : "row " + (row + 1));
        }
        return Optional.of(match(sheet, value, headed));
    }

    /** A name such as 06 could as well be a value, and proves nothing. */
    private static boolean namesAny(Map<Cell, String> block, Predicate<Cell> where, Map<String, Integer> names) {
        return block.entrySet().stream()
                .anyMatch(cell -> where.test(cell.getKey())
                        && names.containsKey(cell.getValue())
                        && Numbers.parse(cell.getValue(), Locale.ROOT).isEmpty());
    }

    /** @param block row by row, with the names in column 0 */
    private static <T> NamedBlock match(Sheet<T> sheet, T value, Map<Cell, String> block) {
        List<Sheet.Column> columns = sheet.columns(value);
        Map<String, Integer> rows = places(sheet.rows(value), row -> sheet.text(value, new Cell(row, 0)));
        Map<String, Integer> titles =
                places(columns.size(), column -> columns.get(column).title());
        int top = block.keySet().stream().mapToInt(Cell::row).min().orElse(0);
        boolean headed = !rows.containsKey(block.getOrDefault(new Cell(top, 0), ""))
                && block.entrySet().stream()
                        .anyMatch(cell -> cell.getKey().row() == top
                                && cell.getKey().column() > 0
                                && titles.containsKey(cell.getValue()));
        Map<Cell, String> cells = new LinkedHashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        block.forEach((cell, text) -> {
            if (cell.column() > 0 && !(headed && cell.row() == top)) {
                String name = block.getOrDefault(new Cell(cell.row(), 0), "");
                String title =
                        headed ? block.getOrDefault(new Cell(top, cell.column()), "") : "column " + (cell.column() + 1);
                int column = headed ? titles.getOrDefault(title, 0) : cell.column();
                Integer row = rows.get(name);
                if (row == null || column == 0 || column >= columns.size()) {
                    unknown.add("“" + Words.clip(row == null ? name : title, 30) + "”");
                } else {
                    cells.put(new Cell(row, column), text);
                }
            }
        });
        return new NamedBlock(cells, List.copyOf(unknown));
    }

    /** By exact name, or else in any letter case. */
    private static Map<String, Integer> places(int count, IntFunction<String> name) {
        Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Integer> exact = new HashMap<>();
        for (int place = 0; place < count; place++) {
            anyCase.putIfAbsent(name.apply(place), place);
            exact.putIfAbsent(name.apply(place), place);
        }
        return anyCase.size() == exact.size() ? anyCase : exact;
    }
}
