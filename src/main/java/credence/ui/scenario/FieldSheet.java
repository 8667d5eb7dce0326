package credence.ui.scenario;

import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.ui.control.Sheet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javafx.scene.control.Cell;

/** A sheet that is a list of columns, each of which reads and writes one value a row. The first names the row. */
record FieldSheet(ToIntFunction<Scenario> rowCount, Function<Scenario, List<Field>> fields) implements Sheet<Scenario> {
    /** Gives the scenario with a row's value changed. */
    @FunctionalInterface
    interface Writer<V> {
        Scenario write(Scenario scenario, int row, V value);
    }

    /** One column. */
    record Field(Column column, BiFunction<Scenario, Integer, String> text, Writer<String> writer) {
        /** A column that cannot be edited. */
        static Field label(String title, BiFunction<Scenario, Integer, String> text) {
            return new Field(new Column(title, "", "", 72, false), text, (scenario, row, typed) -> scenario);
        }

        /** @param blank what an empty cell means; infinite reads as no limit */
        static Field number(
                String title,
                String detail,
                String help,
                double blank,
                BiFunction<Scenario, Integer, Double> read,
                Writer<Double> write) {
            return new Field(
                    new Column(title, detail, help, 52, true),
                    (scenario, row) -> Input.BUDGET.domain().show(read.apply(scenario, row)),
                    (scenario, row, typed) -> write.write(
                            scenario,
                            row,
                            typed.isBlank()
                                    ? blank
                                    : Double.isInfinite(blank) && typed.strip().matches("(?i)no.*")
                                            ? blank
                                            : PlaceSheet.number(typed.replace("%", ""))));
        }

        Field locked(boolean isLocked) {
            return new Field(
                    new Column(column.title(), column.detail(), column.help(), column.width(), !isLocked),
                    text,
                    writer);
        }
    }

    @Override
    public int rows(Scenario scenario) {
        return rowCount.applyAsInt(scenario);
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        return fields.apply(scenario).stream().map(Field::column).toList();
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        List<Field> all = fields.apply(scenario);
        return cell.row() < rows(scenario) && cell.column() < all.size()
                ? all.get(cell.column()).text().apply(scenario, cell.row())
                : "";
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        return fields.apply(scenario).get(cell.column()).writer().write(scenario, cell.row(), text);
    }
}
