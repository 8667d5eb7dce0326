package credence.allocation;

import credence.allocation.LinearProgram.Column;
import credence.allocation.LinearProgram.Entry;
import credence.allocation.LinearProgram.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The text formats in which other solvers read the paper's Theorem 1. Models are written in the problem's own units, so
 * their optimal value is the worst expected loss. Amounts are fractional, whether or not the problem asks for whole units.
 */
public enum ModelFormat {
    /** CPLEX's LP format, which reads like the mathematics. */
    LP,
    /** Free MPS. */
    MPS;

    /** @throws IllegalArgumentException unless the order is 1 */
    public void write(Problem problem, Appendable out) throws IOException {
        LinearProgram program = LinearProgram.of(problem, 1, 1);
        for (String line : key(problem)) {
            out.append(this == LP ? "\\ " : "* ").append(line).append('\n');
        }
        if (this == LP) {
            writeLp(program, out);
        } else {
            writeMps(program, out);
        }
    }

    private static List<String> key(Problem problem) {
        List<String> lines = new ArrayList<>(List.of(
                "Theorem 1 of Guo, Zhou, Jiang, Yang and Shen, written by Credence.",
                "The optimal value is the worst expected loss. Amounts are fractional.",
                "lambda: the price of moving probability; s_k_i: the worst loss of sample i in region k;",
                "gdown_..., gup_...: the multipliers of the demand floor and cap."));
        for (int region = 0; region < problem.needs().size(); region++) {
            lines.add("x_" + (region + 1) + ": the amount for "
                    + plain(problem.needs().get(region).terms().name()));
        }
        Inventory stock = problem.inventory();
        if (stock != null) {
            lines.add("The optimal value includes the cost of moving. move_a_b: the units from place a that end at b;");
            lines.add("wait_b: those that end at a place with no demand.");
            for (int place = 0; place < stock.places(); place++) {
                lines.add("Place " + (place + 1) + ": " + plain(stock.name(place)));
            }
        }
        return lines;
    }

    /** Readers of these formats expect short lines of ASCII, and a line break would end the comment. */
    private static String plain(String name) {
        String ascii = name.replaceAll("[^ -~]", "?");
        return ascii.substring(0, Math.min(60, ascii.length()));
    }

    private static void writeLp(LinearProgram program, Appendable out) throws IOException {
        List<Column> columns = program.columns();
        out.append("Minimize\n cost:");
        writeSum(
                IntStream.range(0, columns.size())
                        .mapToObj(
                                column -> new Entry(column, columns.get(column).cost()))
                        .toList(),
                columns,
                out);
        out.append("\nSubject To\n");
        for (Row row : program.rows()) {
            out.append(' ').append(row.name()).append(':');
            writeSum(row.entries(), columns, out);
            out.append(row.isEquation() ? " = " : " <= ")
                    .append(number(row.bound()))
                    .append('\n');
        }
        out.append("Bounds\n");
        for (Column column : columns) {
            if (column.free()) {
                out.append(' ').append(column.name()).append(" free\n");
            }
        }
        out.append("End\n");
    }

    private static void writeSum(List<Entry> entries, List<Column> columns, Appendable out) throws IOException {
        int written = 0;
        for (Entry entry : entries) {
            if (entry.weight() != 0) {
                double size = Math.abs(entry.weight());
                out.append(written > 0 && written % 4 == 0 ? "\n   " : "")
                        .append(entry.weight() < 0 ? " - " : " + ")
                        .append(size == 1 ? "" : number(size) + " ")
                        .append(columns.get(entry.column()).name());
                written++;
            }
        }
    }

    private static void writeMps(LinearProgram program, Appendable out) throws IOException {
        List<StringBuilder> byColumn = program.columns().stream()
                .map(column -> new StringBuilder(field(column.name(), "cost", column.cost())))
                .toList();
        // Without FREE, CBC guesses from the lines' look that the fields are at fixed columns.
        out.append("NAME credence FREE\nROWS\n N cost\n");
        for (Row row : program.rows()) {
            out.append(row.isEquation() ? " E " : " L ").append(row.name()).append('\n');
            for (Entry entry : row.entries()) {
                if (entry.weight() != 0) {
                    String name = program.columns().get(entry.column()).name();
                    byColumn.get(entry.column()).append(field(name, row.name(), entry.weight()));
                }
            }
        }
        out.append("COLUMNS\n");
        for (StringBuilder column : byColumn) {
            out.append(column);
        }
        out.append("RHS\n");
        for (Row row : program.rows()) {
            out.append(field("rhs", row.name(), row.bound()));
        }
        out.append("BOUNDS\n");
        for (Column column : program.columns()) {
            if (column.free()) {
                out.append(" FR bounds ").append(column.name()).append('\n');
            }
        }
        out.append("ENDATA\n");
    }

    private static String field(String owner, String row, double value) {
        return " " + owner + " " + row + " " + number(value) + "\n";
    }

    /** Every digit. Adding 0 turns −0 into 0. */
    private static String number(double value) {
        String text = Double.toString(value + 0.0);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
