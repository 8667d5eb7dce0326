package credence.ui.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How an immutable value reads and changes as rows and columns of text. Column 0 names the row.
 *
 * @param <T> the value that is edited
 */
public interface Sheet<T> {
    /** A place in a sheet. */
    record Cell(int row, int column) {}

    /**
     * A column's header.
     *
     * @param detail a second line, such as the unit; may be empty
     * @param width the least that it needs, in pixels
     */
    record Column(String title, String detail, String help, double width, boolean editable) {}

    int rows(T value);

    List<Column> columns(T value);

    /** The cell as it is typed. */
    String text(T value, Cell cell);

    /** The cell as it reads when it is not being edited. */
    default String reading(T value, Cell cell) {
        return text(value, cell);
    }

    /** A doubt about a value that was accepted. The cell is marked, and this is its tooltip. */
    default Optional<String> caution(T value, Cell cell) {
        return Optional.empty();
    }

    /** @throws BadInputException with the reason, if the text is refused */
    T write(T value, Cell cell, String text);

    /** The value with one more row, for a paste that runs past the end; empty where rows cannot be added. */
    default Optional<T> grow(T value) {
        return Optional.empty();
    }

    /** A last look at cells that were written together, for those that depend on each other. */
    default T reconcile(T written, Map<Cell, String> accepted) {
        return written;
    }
}
