package credence.supply.mip;

import credence.supply.mip.Program.Term;
import credence.supply.mip.Program.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A programme as equations that each sum to 0, by row and by column. The variables are followed by a slack for each row,
 * which carries its limits. Entries are scaled, by powers of two, for variables counted in their own units.
 */
final class Matrix {
    final int rows;
    final int columns;
    final int firstSlack;
    final List<Variable> variables;
    final double[] units;
    final int[][] columnsOf;
    final double[][] rowEntries;
    final int[][] rowsOf;
    final double[][] columnEntries;

    /** By row: the column that is basic in it at the start. */
    final int[] start;

    Matrix(Program program) {
        rows = program.rows.size();
        firstSlack = program.variables.size();
        columns = firstSlack + rows;
        variables = new ArrayList<>(program.variables);
        units = new double[columns];
        for (int column = 0; column < firstSlack; column++) {
            units[column] = powerOfTwo(variables.get(column).unit());
        }
        columnsOf = new int[rows][];
        rowEntries = new double[rows][];
        start = new int[rows];
        for (int row = 0; row < rows; row++) {
            addRow(row, program.rows.get(row));
        }
        rowsOf = new int[columns][];
        columnEntries = new double[columns][];
        transpose();
    }

    /** Adds a multiple of a column to a vector. */
    void addColumn(int column, double times, double[] vector) {
        int[] at = rowsOf[column];
        double[] entries = columnEntries[column];
        for (int each = 0; each < at.length; each++) {
            vector[at[each]] += times * entries[each];
        }
    }

    double dot(int column, double[] vector) {
        double sum = 0;
        for (int each = 0; each < rowsOf[column].length; each++) {
            sum += vector[rowsOf[column][each]] * columnEntries[column][each];
        }
        return sum;
    }

    private void addRow(int row, Program.Row given) {
        double largest = 0;
        double reach = 0;
        for (Term term : given.terms) {
            Variable variable = variables.get(term.variable());
            largest = Math.max(largest, Math.abs(term.coefficient()) * units[term.variable()]);
            reach += Math.abs(term.coefficient()) * Math.max(-variable.least(), variable.most());
        }
        double unit = powerOfTwo(largest);
        int size = given.terms.size();
        columnsOf[row] = new int[size + 1];
        rowEntries[row] = new double[size + 1];
        for (int each = 0; each < size; each++) {
            Term term = given.terms.get(each);
            columnsOf[row][each] = term.variable();
            rowEntries[row][each] = term.coefficient() * units[term.variable()] / unit;
        }
        columnsOf[row][size] = firstSlack + row;
        rowEntries[row][size] = 1;
        units[firstSlack + row] = unit;
        start[row] = given.basic < 0 ? firstSlack + row : given.basic;
        // With finite bounds on every variable, every basis is dual feasible.
        double least = Double.isFinite(given.most) ? -given.most : Math.min(-reach, -given.least);
        double most = Double.isFinite(given.least) ? -given.least : Math.max(reach, least);
        variables.add(new Variable(ConvexCost.linear(0), least, most, unit, Program.FRACTIONAL));
    }

    private void transpose() {
        int[] counts = new int[columns];
        Arrays.stream(columnsOf).flatMapToInt(Arrays::stream).forEach(column -> counts[column]++);
        Arrays.setAll(rowsOf, column -> new int[counts[column]]);
        Arrays.setAll(columnEntries, column -> new double[counts[column]]);
        for (int row = 0; row < rows; row++) {
            for (int each = 0; each < columnsOf[row].length; each++) {
                int column = columnsOf[row][each];
                counts[column]--;
                rowsOf[column][counts[column]] = row;
                columnEntries[column][counts[column]] = rowEntries[row][each];
            }
        }
    }

    private static double powerOfTwo(double size) {
        return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }
}
