package credence.supply.mip;

import java.util.ArrayList;
import java.util.List;

/** Collects variables, each with its own cost and finite bounds, and the rows that tie them. The sum of costs is minimised. */
public final class Program {
    /** The rank of a variable that may take any value. */
    public static final int FRACTIONAL = 0;

    /** The rank of a sum of whole variables, which is there only to be branched on. */
    public static final int SUM = 1;

    /** The first rank of whole variables. Those of a later rank are made whole only after these. */
    public static final int WHOLE = 2;

    /**
     * @param unit its usual size, against which rounding is judged
     * @param rank {@link #FRACTIONAL}, {@link #SUM}, or {@link #WHOLE} and up
     */
    record Variable(ConvexCost cost, double least, double most, double unit, int rank) {}

    record Term(int variable, double coefficient) {}

    /** A weighted sum of variables that must lie between two limits, which may be infinite. */
    public static final class Row {
        final double least;
        final double most;
        final List<Term> terms = new ArrayList<>();

        int basic = -1;

        private Row(double least, double most) {
            this.least = least;
            this.most = most;
        }

        /** Hints that the row binds, and sets this variable of it, which no other row may be said to set. */
        public Row setting(int variable) {
            basic = variable;
            return this;
        }

        public Row add(int variable, double coefficient) {
            if (coefficient != 0) {
                terms.add(new Term(variable, coefficient));
            }
            return this;
        }
    }

    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();

    /** Adds a {@link Variable}, and gives its number. */
    public int variable(ConvexCost cost, double least, double most, double unit, int rank) {
        variables.add(new Variable(cost, least, most, unit, rank));
        return variables.size() - 1;
    }

    public Row row(double least, double most) {
        Row row = new Row(least, most);
        rows.add(row);
        return row;
    }

    public int size() {
        return variables.size();
    }

    public double most(int variable) {
        return variables.get(variable).most();
    }

    /** The same programme, in which only variables of the first ranks have to be whole. */
    Program withoutLaterRanks() {
        Program coarse = new Program();
        for (Variable each : variables) {
            coarse.variable(
                    each.cost(),
                    each.least(),
                    each.most(),
                    each.unit(),
                    each.rank() > WHOLE ? FRACTIONAL : each.rank());
        }
        coarse.rows.addAll(rows);
        return coarse;
    }

    int rank(int variable) {
        return variables.get(variable).rank();
    }

    public double cost(double[] values) {
        double total = 0;
        for (int variable = 0; variable < variables.size(); variable++) {
            total += variables.get(variable).cost().at(values[variable]);
        }
        return total;
    }
}
