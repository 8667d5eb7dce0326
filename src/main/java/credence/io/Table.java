package credence.io;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Rows to be written as CSV, XLSX or text. A cell is a {@code String}, which is always text, or a {@code Number}; NaN
 * is an empty cell. The rows may be a view that makes them as they are read.
 */
public record Table(String name, List<String> columns, List<List<Object>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = Collections.unmodifiableList(rows);
    }

    /** A table whose rows are made on demand, so that a large one takes no memory. */
    public static Table of(String name, List<String> columns, int size, IntFunction<List<Object>> row) {
        return new Table(name, columns, new AbstractList<>() {
            @Override
            public List<Object> get(int index) {
                return row.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        });
    }
}
