package credence.supply.mip;

import java.util.Arrays;

/**
 * Solves a programme without its whole numbers, by the dual simplex method with long steps.
 *
 * <p>The rows' prices give each column a <em>price</em>. A column outside the basis rests at the kink or bound that is best
 * at its price. A basic one has the price of one segment, and must come to lie in it. Each step takes a basic column that
 * does not, and moves the prices past as many kinks as still raise the objective, which is always a lower bound. Bounds
 * may change between solves, and a nearby problem takes few steps.
 */
final class DualSimplex {
    /** How far, in its own units, a value may lie outside its limits. */
    private static final double FEASIBLE = 1e-9;

    private static final double SMALLEST_PIVOT = 1e-9;
    private static final int MOST_STEPS_A_COLUMN = 50;

    /** How a solve ended. Unless it is optimal, the objective is only a lower bound. */
    enum Status {
        OPTIMAL,
        /** No solution costs less than the cutoff. */
        CUT_OFF,
        STOPPED
    }

    private final Matrix matrix;
    private final Effort effort;
    private final Basis basis;
    private final ConvexCost[] costs;
    private final double[] atZero;
    private final double[] units;
    private final double[] least;
    private final double[] most;
    private final double[] values;

    /** For each of the column's units. */
    private final double[] prices;

    /** The segment of a basic column, and the point of any other. */
    private final int[] positions;

    /** By basic column: the range of its segment. */
    private final double[] from;

    private final double[] to;

    // One step's work: how fast each price changes, the columns for which that is not 0, and vectors by row.
    private final double[] rates;
    private final boolean[] listed;
    private final int[] moving;
    private final double[] vector;
    private final double[] shift;
    private final Breakpoints breakpoints;
    private int movingCount;
    private double objective;

    DualSimplex(Matrix matrix, Effort effort) {
        this.matrix = matrix;
        this.effort = effort;
        int columns = matrix.columns;
        basis = new Basis(matrix);
        costs = matrix.variables.stream().map(Program.Variable::cost).toArray(ConvexCost[]::new);
        atZero = Arrays.stream(costs).mapToDouble(cost -> cost.at(0)).toArray();
        units = matrix.units;
        least = matrix.variables.stream().mapToDouble(Program.Variable::least).toArray();
        most = matrix.variables.stream().mapToDouble(Program.Variable::most).toArray();
        values = new double[columns];
        prices = new double[columns];
        positions = new int[columns];
        from = new double[columns];
        to = new double[columns];
        rates = new double[columns];
        listed = new boolean[columns];
        moving = new int[columns];
        vector = new double[matrix.rows];
        shift = new double[matrix.rows];
        breakpoints = new Breakpoints(columns);
        refresh();
    }

    double least(int column) {
        return least[column];
    }

    double most(int column) {
        return most[column];
    }

    double value(int column) {
        return values[column];
    }

    /** What the rows pay for one more of a variable. */
    double price(int column) {
        return prices[column] / units[column];
    }

    double objective() {
        return objective;
    }

    /** The least that the objective rises for each 1 that a variable moves from the bound where it rests; else 0. */
    double reducedCost(int column) {
        return basis.isBasic[column] || costs[column].segments() > 1 ? 0 : costs[column].slope(0) - price(column);
    }

    void restrict(int column, double newLeast, double newMost) {
        if (least[column] != newLeast || most[column] != newMost) {
            least[column] = newLeast;
            most[column] = newMost;
            place(column);
        }
    }

    Status solve(double cutoff) {
        findValues();
        for (long steps = 0; objective < cutoff; steps++) {
            int row = worstRow();
            if (row < 0) {
                return Status.OPTIMAL;
            }
            if (!effort.spend(matrix.rows + movingCount) || steps > (long) MOST_STEPS_A_COLUMN * matrix.columns) {
                return Status.STOPPED;
            }
            if (!step(row)) {
                objective = Double.POSITIVE_INFINITY;
            } else if (basis.isStale()) {
                refresh();
                findValues();
            }
        }
        return Status.CUT_OFF;
    }

    /** The Lagrangian at the present prices, worked out afresh: a lower bound whatever rounding did to the steps. */
    double provenBound() {
        refresh();
        double bound = 0;
        for (int column = 0; column < matrix.columns; column++) {
            double best = clamp(column, costs[column].bestAt(price(column)));
            bound += costs[column].at(best) - price(column) * best;
        }
        return bound;
    }

    private void refresh() {
        basis.invert();
        for (int row = 0; row < matrix.rows; row++) {
            int column = basis.columns[row];
            positions[column] = Math.min(positions[column], costs[column].segments() - 1);
            vector[row] = costs[column].slope(positions[column]) * units[column];
        }
        basis.solveTransposed(vector);
        for (int column = 0; column < matrix.columns; column++) {
            prices[column] = matrix.dot(column, vector);
            if (basis.isBasic[column] || !restsWell(column)) {
                place(column);
            }
        }
        Arrays.fill(vector, 0);
    }

    /** Whether a column's point is the best at its price, but for rounding. */
    private boolean restsWell(int column) {
        ConvexCost cost = costs[column];
        int point = positions[column];
        double price = price(column);
        double rounding = 1e-11 * Math.abs(price);
        return values[column] == clamp(column, cost.point(point))
                && (point == 0 || cost.slope(point - 1) <= price + rounding)
                && (point == cost.segments() || price - rounding <= cost.slope(point));
    }

    private void place(int column) {
        ConvexCost cost = costs[column];
        if (basis.isBasic[column]) {
            from[column] = clamp(column, cost.point(positions[column]));
            to[column] = clamp(column, cost.point(positions[column] + 1));
        } else {
            positions[column] = cost.pointAt(price(column));
            values[column] = clamp(column, cost.point(positions[column]));
        }
    }

    private void findValues() {
        effort.spend(matrix.columns);
        objective = 0;
        for (int column = 0; column < matrix.columns; column++) {
            if (!basis.isBasic[column] && values[column] != 0) {
                matrix.addColumn(column, -values[column] / units[column], vector);
                objective += costs[column].at(values[column]);
            } else if (!basis.isBasic[column]) {
                objective += atZero[column];
            }
        }
        basis.solve(vector);
        for (int row = 0; row < matrix.rows; row++) {
            int column = basis.columns[row];
            values[column] = vector[row] * units[column];
            objective += costs[column].line(positions[column], values[column]);
            vector[row] = 0;
        }
    }

    private int worstRow() {
        int worst = -1;
        double largest = FEASIBLE;
        for (int row = 0; row < matrix.rows; row++) {
            int column = basis.columns[row];
            double value = values[column];
            double outside = value > to[column] ? value - to[column] : from[column] - value;
            if (outside > largest * units[column]) {
                largest = outside / units[column];
                worst = row;
            }
        }
        return worst;
    }

    /** False if nothing can bring the row's basic column within its bounds. */
    private boolean step(int row) {
        int leaving = basis.columns[row];
        boolean above = values[leaving] > to[leaving];
        double edge = above ? to[leaving] : from[leaving];
        double excess = Math.abs(values[leaving] - edge) / units[leaving];
        findRates(row, above ? 1 : -1);
        int segment = positions[leaving];
        positions[leaving] = above ? segment + 1 : segment;
        shiftTo(leaving, edge);
        breakpoints.clear();
        for (int each = 0; each < movingCount; each++) {
            offer(moving[each]);
        }
        double length = 0;
        while (!breakpoints.isEmpty()) {
            double next = Math.max(length, breakpoints.firstStep());
            objective += excess * (next - length);
            length = next;
            int column = breakpoints.removeFirst();
            int point = positions[column] + (rates[column] > 0 ? 1 : -1);
            double value = clamp(column, costs[column].point(point));
            excess -= Math.abs(rates[column] * (value - values[column])) / units[column];
            if (excess <= FEASIBLE / 2) {
                positions[column] = Math.min(point, positions[column]);
                pivot(row, column, length);
                return true;
            }
            positions[column] = point;
            shiftTo(column, value);
            offer(column);
        }
        // The prices stay as they were, so the columns go back to where those put them.
        positions[leaving] = segment;
        for (int each = 0; each < movingCount; each++) {
            place(moving[each]);
        }
        Arrays.fill(shift, 0);
        return false;
    }

    private void findRates(int row, int sign) {
        for (int each = 0; each < movingCount; each++) {
            rates[moving[each]] = 0;
            listed[moving[each]] = false;
        }
        movingCount = 0;
        vector[row] = sign;
        basis.solveTransposed(vector);
        for (int other = 0; other < matrix.rows; other++) {
            double weight = vector[other];
            vector[other] = 0;
            if (weight > 1e-13 || weight < -1e-13) {
                addRates(matrix.columnsOf[other], matrix.rowEntries[other], weight);
            }
        }
        rates[basis.columns[row]] = sign;
        moving[movingCount++] = basis.columns[row];
    }

    private void addRates(int[] columns, double[] entries, double weight) {
        for (int each = 0; each < columns.length; each++) {
            int column = columns[each];
            if (!basis.isBasic[column]) {
                if (!listed[column]) {
                    listed[column] = true;
                    moving[movingCount++] = column;
                }
                rates[column] += weight * entries[each];
            }
        }
    }

    /** Enters a column in the ratio test, unless it is at the bound towards which its price moves it. */
    private void offer(int column) {
        double rate = rates[column];
        if (rate > SMALLEST_PIVOT
                ? values[column] < most[column]
                : rate < -SMALLEST_PIVOT && values[column] > least[column]) {
            int segment = positions[column] - (rate > 0 ? 0 : 1);
            breakpoints.add(column, (costs[column].slope(segment) * units[column] - prices[column]) / rate);
        }
    }

    /** Moves a column by itself, and notes what that leaves the rows to make up. */
    private void shiftTo(int column, double value) {
        matrix.addColumn(column, (values[column] - value) / units[column], shift);
        values[column] = value;
    }

    private void pivot(int row, int entering, double length) {
        for (int each = 0; each < movingCount; each++) {
            prices[moving[each]] += length * rates[moving[each]];
        }
        if (entering != basis.columns[row]) {
            matrix.addColumn(entering, 1, vector);
            basis.solve(vector);
            basis.replace(row, entering, vector);
        }
        place(entering);
        basis.solve(shift);
        for (int other = 0; other < matrix.rows; other++) {
            if (shift[other] != 0) {
                values[basis.columns[other]] += shift[other] * units[basis.columns[other]];
                shift[other] = 0;
            }
        }
    }

    private double clamp(int column, double value) {
        return value > most[column] ? most[column] : value > least[column] ? value : least[column];
    }
}
