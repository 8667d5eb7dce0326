package credence.supply.mip;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Solves one programme: first its relaxation, then a first whole solution, then better ones near it, and last the whole
 * tree, for as long as the effort allows. The same programme always gives the same answer.
 */
public final class Search {
    /** The search nearby ends after this much effort without a real gain, or more if large, and a few times that in any case. */
    private static final long PATIENCE = 4_000_000;

    private static final int MOST_PATIENCES = 5;
    private static final double REAL_GAIN = 1e-3;

    /** While the gap is over this share, the search nearby goes on even without gains. */
    private static final double WIDE_GAP = 0.03;

    /** The effort for one neighbourhood, for each of its columns. */
    private static final long EFFORT_A_COLUMN = 600;

    private static final long TREE_EFFORT = 3_000_000;
    private static final int MOST_TREE_EFFORTS = 8;
    private static final int LARGE_TREE_COLUMNS = 1_200;

    /** Chooses a part of a solution to be solved again. */
    public interface Neighbourhoods {
        /**
         * @param size how large a part, from 1 up
         * @return the variables that stay as they are
         */
        IntPredicate kept(double[] solution, int size, Random random);

        /** The variables that stay as in the relaxation, at 0, in the search for a first solution. */
        IntPredicate unpromising(double[] relaxed);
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
    private double[] nearlyWhole = new double[0];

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

    /** After {@link #start}: the best solution that is whole in the first rank alone, if there are later ones. */
    public Optional<double[]> nearlyWhole() {
        return Optional.of(nearlyWhole.clone()).filter(values -> values.length > 0);
    }

    /** Takes a solution that is known to keep every limit. */
    public void offer(double[] solution) {
        tree.offer(solution.clone(), program.cost(solution));
    }

    /** False if there is no solution, or if none was found within a few dives' effort. */
    public boolean findSolution() {
        if (Double.isFinite(bound)) {
            long dive = (long) matrix.columns * (matrix.rows + tree.wholeVariables());
            raiseBound(tree.search(effort.spent() + TREE_EFFORT + 3 * dive, true));
        }
        return tree.hasSolution();
    }

    /** Looks for a first solution where one is most likely, which is far quicker in a large programme. */
    public void start(Neighbourhoods neighbourhoods) {
        if (IntStream.range(0, program.size()).anyMatch(variable -> program.rank(variable) > Program.WHOLE)) {
            // The later ranks change the cost little, and would take most of the effort.
            Search coarse = new Search(program.withoutLaterRanks(), effort);
            coarse.start(neighbourhoods);
            if (coarse.tree.hasSolution()) {
                coarse.improve(neighbourhoods);
                raiseBound(coarse.bound);
                nearlyWhole = coarse.best();
                complete(coarse.best(), variable -> program.rank(variable) == Program.WHOLE);
            }
        } else {
            complete(relaxed, neighbourhoods.unpromising(relaxed));
        }
        if (!tree.hasSolution()) {
            findSolution();
        }
    }

    /** Improves on the solution, and on the bound, until they meet, the effort is spent or the work is cancelled. */
    public void improve(Neighbourhoods neighbourhoods) {
        double[] first = tree.best();
        long used = IntStream.range(0, first.length)
                .filter(variable -> program.rank(variable) == Program.WHOLE && first[variable] != 0)
                .count();
        long patience = Math.max(PATIENCE, used * (PATIENCE / 100 + 3L * matrix.columns));
        long end = effort.spent() + Math.max(MOST_PATIENCES * PATIENCE, 2 * patience);
        effort.expect(end + treeEffort());
        searchTree(effort.spent() + TREE_EFFORT / 5);
        Random random = new Random(0);
        // The size settles where about two searches in three are finished.
        int size = 2;
        long lastGain = effort.spent();
        double costThen = tree.bestCost();
        while (isOpen() && effort.spent() < end && (effort.spent() < lastGain + patience || isGapOver(WIDE_GAP))) {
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
        searchTree(effort.spent() + treeEffort());
    }

    /** More for a small programme, whose tree can often be finished. */
    private long treeEffort() {
        double times = Math.pow((double) LARGE_TREE_COLUMNS / matrix.columns, 2);
        return (long) (TREE_EFFORT * Math.max(1, Math.min(MOST_TREE_EFFORTS, times)));
    }

    private void complete(double[] values, IntPredicate kept) {
        Subprogram part = new Subprogram(program, values, kept);
        Search rest = new Search(part.program, effort);
        if (rest.findSolution()) {
            rest.searchTree(effort.spent() + TREE_EFFORT / 5);
            offer(part.merged(rest.best()));
        }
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
        return !effort.wasCancelled() && isGapOver(BranchAndBound.CLOSE_ENOUGH);
    }

    private boolean isGapOver(double share) {
        return bound < tree.bestCost() - share * Math.abs(tree.bestCost());
    }
}
