package credence.api;

import credence.io.records.Question;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;

/**
 * How to read a table where it leaves a doubt: the table options of the commands. It is immutable, and each method gives a
 * new one.
 */
public final class TableReading {
    /** Whatever the table itself shows. */
    public static final TableReading AS_FOUND = new TableReading(TableChoices.NONE);

    private final TableChoices choices;

    private TableReading(TableChoices choices) {
        this.choices = choices;
    }

    /** @param mark "point" or "comma" */
    public TableReading withDecimalMark(String mark) {
        return new TableReading(choices.with(Question.DECIMAL_MARK, mark));
    }

    /** @param order "dmy", "mdy" or "ymd" */
    public TableReading withDateOrder(String order) {
        return new TableReading(choices.with(Question.DATE_ORDER, order));
    }

    /** @param name such as "windows-1250" */
    public TableReading withEncoding(String name) {
        return new TableReading(choices.with(Question.ENCODING, name));
    }

    public TableReading withSheet(String name) {
        return new TableReading(choices.with(Question.SHEET, name));
    }

    /** @param role as {@code --column} takes it, such as "region" or "q0.9" */
    public TableReading withColumn(String name, String role) {
        return new TableReading(choices.with(name, Role.parse(role)));
    }

    /** Reads only the rows that have this value. */
    public TableReading where(String column, String value) {
        return new TableReading(choices.withWhere(column, value));
    }

    /** Reads a region, a source or an event under another name. */
    public TableReading withName(String written, String name) {
        return new TableReading(choices.withSame(written, name));
    }

    /** Reads a cell among the numbers as another, such as "9999" as "NA". */
    public TableReading withValue(String written, String value) {
        return new TableReading(choices.withValue(written, value));
    }

    /** @param what as {@code --as-written} takes it, such as "totals" */
    public TableReading asWritten(String what) {
        return new TableReading(choices.withAsWritten(Tidying.parse(what), true));
    }

    TableChoices choices() {
        return choices;
    }
}
