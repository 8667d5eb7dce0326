package credence.supply.mip;

import credence.supply.mip.Program.Row;
import credence.supply.mip.Program.Term;
import credence.supply.mip.Program.Variable;
import java.util.function.IntPredicate;

/** What is left of a programme when some variables keep their values in a solution. It is far quicker to search. */
final class Subprogram {
    private static final int KEPT = -1;

    final Program program = new Program();

    private final double[] solution;

    /** By variable of the whole: its number here. */
    private final int[] numbers;

    Subprogram(Program whole, double[] solution, IntPredicate kept) {
        this.solution = solution;
        numbers = new int[whole.size()];
        for (int variable = 0; variable < numbers.length; variable++) {
            Variable given = whole.variables.get(variable);
            numbers[variable] = kept.test(variable)
                    ? KEPT
                    : program.variable(given.cost(), given.least(), given.most(), given.unit(), given.rank());
        }
        whole.rows.forEach(this::addRow);
    }

    /** The solution's values of the variables that are left. */
    double[] start() {
        double[] values = new double[program.size()];
        for (int variable = 0; variable < numbers.length; variable++) {
            if (numbers[variable] != KEPT) {
                values[numbers[variable]] = solution[variable];
            }
        }
        return values;
    }

    /** The whole solution with these values in place. */
    double[] merged(double[] values) {
        double[] all = solution.clone();
        for (int variable = 0; variable < numbers.length; variable++) {
            if (numbers[variable] != KEPT) {
                all[variable] = values[numbers[variable]];
            }
        }
        return all;
    }

    private void addRow(Row row) {
        double fixed = 0;
        int count = 0;
        int last = 0;
        for (int each = 0; each < row.terms.size(); each++) {
            Term term = row.terms.get(each);
            if (numbers[term.variable()] == KEPT) {
                fixed += term.coefficient() * solution[term.variable()];
            } else {
                count++;
                last = each;
            }
        }
        if (count == 1) {
            limit(row.terms.get(last), row.least - fixed, row.most - fixed);
        } else if (count > 1) {
            Row left =
                    program.row(row.least - fixed, row.most - fixed).setting(row.basic < 0 ? KEPT : numbers[row.basic]);
            for (Term term : row.terms) {
                if (numbers[term.variable()] != KEPT) {
                    left.add(numbers[term.variable()], term.coefficient());
                }
            }
        }
    }

    /** A row with one variable left becomes its bounds, which rounding must not close against the solution. */
    private void limit(Term term, double least, double most) {
        Variable old = program.variables.get(numbers[term.variable()]);
        double from = Math.max(old.least(), (term.coefficient() > 0 ? least : most) / term.coefficient());
        double to = Math.min(old.most(), (term.coefficient() > 0 ? most : least) / term.coefficient());
        if (old.rank() == Program.FRACTIONAL) {
            from = Math.min(from, solution[term.variable()]);
            to = Math.max(to, solution[term.variable()]);
        } else {
            from = Math.ceil(from - BranchAndBound.ROUNDING);
            to = Math.floor(to + BranchAndBound.ROUNDING);
        }
        program.variables.set(
                numbers[term.variable()], new Variable(old.cost(), from, Math.max(from, to), old.unit(), old.rank()));
    }
}
