package credence.io.records.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not blank, one at a time. Internal. */
public interface Rows extends Closeable {
    /** The next row, or null after the last. */
    @Nullable
    Row next() throws IOException;

    /** The share of the table that has been read, or 0 if that is not known. */
    double share();

    /** Offers the next few rows of this width as they lie in the file, until one is declined. Returns how many were taken. */
    default int skim(int width, RawRow.Taker taker) {
        return 0;
    }

    default List<Row> take(int most) throws IOException {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < most) {
            Row row = next();
            if (row == null) {
                break;
            }
            rows.add(row);
        }
        return rows;
    }
}
