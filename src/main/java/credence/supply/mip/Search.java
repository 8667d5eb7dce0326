package credence.supply.mip;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;

/**
 * Solves one programme: first its relaxation, then a first whole solution, then better ones near it, and last the whole
 * tree, for as long as the effort allows. The same programme always gives the same answer.
 */
public final class Search {
    /** The search nearby ends after this much effort without a real gain, and after a few times that in any case. */
    private static final long PATIENCE = 4_000_000;

    private static final int MOST_PATIENCES = 5;
    private static final double REAL_GAIN = 1e-3;

    /** The effort for one neighbourhood, for each of its columns. */
    private static final long EFFORT_A_COLUMN = 600;

    private static final long TREE_EFFORT = 3_000_000;

    /** Chooses a part of a solution to be solved again. */
    public interface Neighbourhoods {
        /**
         * @param size how large a part, from 1 up
         * @return the variables that stay as they are
         */
        IntPredicate kept(double[] solution, int size, Random random);
    }

    private final Program program;
    private final Matrix matrix;
    private final Effort effort;
    private final DualSimplex relaxation;
    private final BranchAndBound tree;
    private final double[] relaxed;
    private final double[] prices;
    private final double relaxedBound;
    private double bound;

    /** Solves the relaxation. */
    public Search(Program program, Effort effort) {
        this.program = program;
        this.effort = effort;
        matrix = new Matrix(program);
        relaxation = new DualSimplex(matrix, effort);
        tree = new BranchAndBound(matrix, relaxation, effort);
        boolean impossible = relaxation.solve(Double.POSITIVE_INFINITY) == DualSimplex.Status.CUT_OFF;
        relaxed = new double[matrix.firstSlack];
        prices = new double[matrix.firstSlack];
        Arrays.setAll(relaxed, relaxation::value);
        relaxedBound = impossible ? Double.POSITIVE_INFINITY : relaxation.provenBound();
        Arrays.setAll(prices, relaxation::price);
        bound = relaxedBound;
    }

    /** The relaxation's solution. */
    public double[] relaxed() {
        return relaxed.clone();
    }

    /** What the relaxation's rows pay for one more of a variable. */
    public double price(int variable) {
        return prices[variable];
    }

    /** The Lagrangian at those prices: the sum, over variables and slacks, of the least of cost less payment. */
    public double relaxedBound() {
        return relaxedBound;
    }

    /** No solution costs less. Infinite once it is proved that there is none. */
    public double bound() {
        return bound;
    }

    /** The best solution so far, after {@link #findSolution} or {@link #offer}. */
    public double[] best() {
        return tree.best().clone();
    }

    /** Takes a solution that is known to keep every limit. */
    public void offer(double[] solution) {
        tree.offer(solution.clone(), program.cost(solution));
    }

    /** False if there is no solution, or if none was found within a few dives' effort. */
    public boolean findSolution() {
        if (Double.isFinite(bound)) {
            long dive = (long) matrix.columns * (matrix.rows + tree.wholeVariables());
            raiseBound(tree.search(effort.spent() + 5 * TREE_EFFORT + 10 * dive, true));
        }
        return tree.hasSolution();
    }

    /** Improves on the solution, and on the bound, until they meet, the effort is spent or the work is cancelled. */
    public void improve(Neighbourhoods neighbourhoods) {
        long patience = Math.max(PATIENCE, effort.spent());
        long end = effort.spent() + MOST_PATIENCES * patience;
        effort.expect(end + TREE_EFFORT);
        searchTree(effort.spent() + TREE_EFFORT / 5);
        Random random = new Random(0);
        // The size settles where about two searches in three are finished.
        int size = 2;
        long lastGain = effort.spent();
        double costThen = tree.bestCost();
        while (isOpen() && effort.spent() < Math.min(end, lastGain + patience)) {
            boolean finished = searchNearby(neighbourhoods.kept(tree.best(), size, random));
            size = finished ? size + random.nextInt(3) / 2 : Math.max(1, size - 1);
            if (tree.bestCost() < costThen - REAL_GAIN * Math.abs(costThen)) {
                lastGain = effort.spent();
                costThen = tree.bestCost();
            }
        }
        finish();
    }

    /** Searches the whole tree, as far as the effort allows. */
    public void finish() {
        searchTree(effort.spent() + TREE_EFFORT);
    }

    /** Whether the search was finished. */
    private boolean searchNearby(IntPredicate kept) {
        Subprogram part = new Subprogram(program, tree.best(), kept);
        effort.spend(10L * matrix.columns);
        Search nearby = new Search(part.program, effort);
        nearby.offer(part.start());
        double before = nearby.tree.bestCost();
        nearby.searchTree(effort.spent() + EFFORT_A_COLUMN * nearby.matrix.columns);
        if (nearby.tree.bestCost() < before) {
            offer(part.merged(nearby.best()));
        }
        return !nearby.isOpen();
    }

    private void searchTree(long limit) {
        if (isOpen()) {
            raiseBound(tree.search(limit, false));
        }
    }

    private void raiseBound(double found) {
        bound = Math.max(bound, found);
    }

    private boolean isOpen() {
        return !effort.wasCancelled()
                && bound < tree.bestCost() - BranchAndBound.CLOSE_ENOUGH * Math.abs(tree.bestCost());
    }
}
