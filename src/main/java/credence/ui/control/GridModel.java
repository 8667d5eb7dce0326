package credence.ui.control;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.ui.control.Sheet.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What a {@link Grid} edits: a sheet over a value, and the typed cells that were refused, which are kept until mended. */
final class GridModel<T> {
    private final Sheet<T> sheet;
    private final Supplier<T> source;
    private final Consumer<T> sink;
    private final Map<Cell, String> kept = new LinkedHashMap<>();
    private Map<Cell, String> reasons = Map.of();
    private String remark = "";

    GridModel(Sheet<T> sheet, Supplier<T> source, Consumer<T> sink) {
        this.sheet = sheet;
        this.source = source;
        this.sink = sink;
    }

    int rows() {
        return sheet.rows(source.get());
    }

    List<Sheet.Column> columns() {
        return sheet.columns(source.get());
    }

    String text(Cell cell) {
        return kept.getOrDefault(cell, sheet.text(source.get(), cell));
    }

    String reading(Cell cell) {
        return kept.getOrDefault(cell, sheet.reading(source.get(), cell));
    }

    Optional<String> caution(Cell cell) {
        return isRefused(cell) ? Optional.empty() : sheet.caution(source.get(), cell);
    }

    boolean hasRefusals() {
        return !kept.isEmpty();
    }

    boolean isRefused(Cell cell) {
        return kept.containsKey(cell);
    }

    /** The first refusal with the value still in use, or what a paste left out. */
    String problem() {
        return kept.keySet().stream()
                .findFirst()
                .map(cell -> {
                    String inUse = sheet.text(source.get(), cell);
                    return sheet.text(source.get(), new Cell(cell.row(), 0)) + ": " + reasons.get(cell)
                            + (inUse.isEmpty() ? "" : " Still using " + inUse + ".")
                            + (kept.size() > 1 ? " " + kept.size() + " cells are marked." : "");
                })
                .orElse(remark);
    }

    void type(Cell cell, String text) {
        remark = "";
        write(source.get(), Map.of(cell, text));
    }

    void paste(String copied, Cell corner) {
        Optional<NamedBlock> found =
                columns().get(0).editable() ? Optional.empty() : NamedBlock.find(sheet, source.get(), copied, corner);
        if (found.isPresent()) {
            NamedBlock named = found.get();
            remark = named.unknown().isEmpty()
                    ? ""
                    : "Left out, because the grid has no such name: " + Words.list(named.unknown()) + ".";
            write(source.get(), named.cells());
            return;
        }
        Map<Cell, String> block = SheetEdit.block(copied, corner);
        int wanted = block.keySet().stream().mapToInt(Cell::row).max().orElse(0) + 1;
        T value = source.get();
        for (int row = sheet.rows(value); row < Math.min(wanted, Limits.REGIONS); row++) {
            value = grown(value).orElse(value);
        }
        int rows = sheet.rows(value);
        List<Sheet.Column> columns = sheet.columns(value);
        int copiedCells = block.size();
        block.keySet()
                .removeIf(cell -> cell.row() >= rows
                        || cell.column() >= columns.size()
                        || !columns.get(cell.column()).editable());
        remark = block.size() == copiedCells
                ? ""
                : "The block is larger than the grid; " + Numbers.count(copiedCells - block.size(), "cell")
                        + " did not fit.";
        write(value, block);
    }

    void revert(Cell cell) {
        kept.remove(cell);
    }

    void revertAll() {
        kept.clear();
        remark = "";
    }

    private Optional<T> grown(T value) {
        try {
            return sheet.grow(value);
        } catch (BadInputException pastLimit) {
            return Optional.empty();
        }
    }

    private void write(T start, Map<Cell, String> typed) {
        Map<Cell, String> all = new LinkedHashMap<>(kept);
        all.putAll(typed);
        SheetEdit<T> edit = SheetEdit.of(sheet, start, all);
        kept.clear();
        sink.accept(edit.value());
        reasons = edit.refused();
        reasons.keySet().forEach(cell -> kept.put(cell, all.getOrDefault(cell, "")));
    }
}
