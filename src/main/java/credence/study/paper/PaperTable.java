package credence.study.paper;

import java.util.List;
import java.util.stream.Stream;

/**
 * One of the paper's tables.
 *
 * @param number in Roman numerals
 * @param measures what each row's values are
 */
public record PaperTable(String number, String title, String note, List<String> measures, List<Row> rows) {
    /** The one measure of a table whose rows name their own. */
    static final String VALUE = "Value";

    /**
     * A row, with one value for each measure.
     *
     * @param subject what the paper published these values for; several variants of ours may share it
     */
    public record Row(String label, List<Value> values, String subject) {
        public Row {
            values = List.copyOf(values);
        }

        public Row(String label, List<Value> values) {
            this(label, values, label);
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

    /** Whether the columns need their measures written above them. */
    public boolean namesMeasures() {
        return !measures.equals(List.of(VALUE));
    }
}
