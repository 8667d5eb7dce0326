package credence.study.paper;
import org.apache.commons.text.WordUtils;

import java.util.List;
import java.util.stream.Stream;

/**
 * One of the paper's tables.
 *
 * @param number in Roman numerals
 * @param measures what each row's values are; empty text where the row's label says it
 */
public record PaperTable(String number, String title, String note, List<String> measures, List<Row> rows) {
    /** A row, with one value for each measure. */
    public record Row(String label, List<Value> values) {
        public Row {
            values = List.copyOf(values);
        }
    }

    public PaperTable {
        measures = List.copyOf(measures);
        rows = List.copyOf(rows);
    }

    public String heading() {
        return "Table " + number + ". " + title;
    }

    public Stream<Value> values() {
        return rows.stream().flatMap(row -> row.values().stream());
    }

    /** Such as "Loss ($k), paper", or "Paper" alone in a table whose rows name their own measures. */
    public String columnTitle(String measure, String side) {
        return measure.isEmpty() ? WordUtils.capitalize(side) : measure + ", " + side;
    }
}
