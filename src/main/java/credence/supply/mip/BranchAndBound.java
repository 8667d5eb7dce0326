package credence.supply.mip;

import credence.supply.mip.DualSimplex.Status;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole solutions, and keeps the best of all its searches. Until there is one, it goes depth first and rounds up the
 * largest fractions, or in later ranks takes the cheaper side. Then it dives from the open node with the lowest bound, and branches where past branches raised it most.
 */
final class BranchAndBound {
    static final double ROUNDING = 1e-7;

    /** A node is not explored for the sake of less than this share of the cost. */
    static final double CLOSE_ENOUGH = 1e-5;

    /** New bounds on one variable, on top of those of the parent. */
    private record Limit(@Nullable Limit parent, int variable, double least, double most) {}

    /** @param distance how far the branch moves its variable: below 0 for down, and 0 for the root */
    private record Node(@Nullable Limit limit, double bound, double distance) {}

    private final Matrix matrix;
    private final DualSimplex relaxation;
    private final Effort effort;
    private final int[] whole;
    private final int[] ranks;

    /** The bounds at the root, and at the node in hand. */
    private final double[][] rootBounds;

    private final double[][] bounds;

    /** By direction and variable, with the sum over all variables last: the rises for each 1 moved, and their number. */
    private final double[][] rises;

    private final int[][] branches;
    private double[] best = new double[0];
    private double bestCost = Double.POSITIVE_INFINITY;

    BranchAndBound(Matrix matrix, DualSimplex relaxation, Effort effort) {
        this.matrix = matrix;
        this.relaxation = relaxation;
        this.effort = effort;
        ranks = matrix.variables.stream().mapToInt(Program.Variable::rank).toArray();
        whole = IntStream.range(0, ranks.length)
                .filter(variable -> ranks[variable] != Program.FRACTIONAL)
                .boxed()
                .sorted(Comparator.comparingInt(variable -> ranks[variable]))
                .mapToInt(Integer::intValue)
                .toArray();
        rootBounds = new double[2][matrix.firstSlack];
        for (int variable : whole) {
            rootBounds[0][variable] = relaxation.least(variable);
            rootBounds[1][variable] = relaxation.most(variable);
        }
        bounds = new double[2][matrix.firstSlack];
        rises = new double[2][matrix.firstSlack + 1];
        branches = new int[2][matrix.firstSlack + 1];
    }

    boolean hasSolution() {
        return bestCost < Double.POSITIVE_INFINITY;
    }

    double[] best() {
        return best;
    }

    double bestCost() {
        return bestCost;
    }

    int wholeVariables() {
        return whole.length;
    }

    void offer(double[] values, double cost) {
        if (cost < bestCost) {
            best = values;
            bestCost = cost;
        }
    }

    /**
     * Searches until it is done, or the effort spent reaches a limit.
     *
     * @param untilSolved whether the first solution ends the search
     * @return a lower bound
     */
    double search(long limit, boolean untilSolved) {
        PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
        Deque<Node> dive = new ArrayDeque<>();
        dive.push(new Node(null, Double.NEGATIVE_INFINITY, 0));
        double closed = Double.POSITIVE_INFINITY;
        while (!(dive.isEmpty() && open.isEmpty())
                && effort.spend(whole.length)
                && effort.spent() < limit
                && !(untilSolved && hasSolution())) {
            Node node = dive.isEmpty() ? open.remove() : dive.pop();
            int waiting = dive.size();
            double bound = node.bound() < cutoff() ? explore(node, dive) : node.bound();
            if (dive.size() == waiting) {
                closed = Math.min(closed, bound);
                while (hasSolution() && !dive.isEmpty()) {
                    open.add(dive.pop());
                }
            }
        }
        open.addAll(dive);
        return Math.min(
                Math.min(closed, bestCost),
                open.isEmpty() ? closed : open.element().bound());
    }

    private double cutoff() {
        return hasSolution() ? bestCost - CLOSE_ENOUGH * Math.abs(bestCost) : bestCost;
    }

    /** Solves a node, and pushes its children if it has any. Gives its bound. */
    private double explore(Node node, Deque<Node> dive) {
        restrictTo(node.limit());
        Status status = relaxation.solve(cutoff());
        double bound = Math.max(node.bound(), relaxation.objective());
        if (node.limit() != null && Double.isFinite(bound)) {
            int direction = node.distance() < 0 ? 0 : 1;
            for (int variable : new int[] {node.limit().variable(), matrix.firstSlack}) {
                rises[direction][variable] += (bound - node.bound()) / Math.max(0.01, Math.abs(node.distance()));
                branches[direction][variable]++;
            }
        }
        if (status != Status.OPTIMAL) {
            return bound;
        }
        int variable = branchingVariable();
        if (variable < 0) {
            double[] values = new double[matrix.firstSlack];
            Arrays.setAll(values, each -> ranks[each] == Program.FRACTIONAL ? value(each) : Math.rint(value(each)));
            offer(values, bound);
            return bound;
        }
        if (node.limit() == null) {
            tightenRoot();
        }
        double value = value(variable);
        double floor = Math.floor(value);
        Node down =
                new Node(new Limit(node.limit(), variable, relaxation.least(variable), floor), bound, floor - value);
        Node up = new Node(
                new Limit(node.limit(), variable, floor + 1, relaxation.most(variable)), bound, floor + 1 - value);
        boolean upFirst =
                hasSolution() ? value - floor > 0.5 : ranks[variable] == Program.WHOLE || trial(up) < trial(down);
        dive.push(upFirst ? down : up);
        dive.push(upFirst ? up : down);
        return bound;
    }

    private double trial(Node node) {
        restrictTo(node.limit());
        relaxation.solve(cutoff());
        return relaxation.objective();
    }

    /** A variable cannot leave its bound by more than the gap pays for. */
    private void tightenRoot() {
        double gap = bestCost - relaxation.objective();
        for (int variable : whole) {
            double reduced = relaxation.reducedCost(variable);
            if (reduced > 0 && value(variable) == rootBounds[0][variable]) {
                rootBounds[1][variable] =
                        Math.min(rootBounds[1][variable], value(variable) + Math.floor(gap / reduced));
            }
        }
    }

    private void restrictTo(@Nullable Limit last) {
        System.arraycopy(rootBounds[0], 0, bounds[0], 0, matrix.firstSlack);
        System.arraycopy(rootBounds[1], 0, bounds[1], 0, matrix.firstSlack);
        for (Limit limit = last; limit != null; limit = limit.parent()) {
            bounds[0][limit.variable()] = Math.max(bounds[0][limit.variable()], limit.least());
            bounds[1][limit.variable()] = Math.min(bounds[1][limit.variable()], limit.most());
        }
        for (int variable : whole) {
            relaxation.restrict(variable, bounds[0][variable], bounds[1][variable]);
        }
    }

    private int branchingVariable() {
        int chosen = -1;
        double bestScore = -1;
        for (int variable : whole) {
            if (chosen >= 0 && ranks[variable] > ranks[chosen]) {
                break;
            }
            double part = value(variable) - Math.floor(value(variable));
            if (part > ROUNDING && part < 1 - ROUNDING && (hasSolution() || ranks[variable] != Program.SUM)) {
                double score = hasSolution() ? part * rise(0, variable) * (1 - part) * rise(1, variable) : part;
                if (score > bestScore) {
                    bestScore = score;
                    chosen = variable;
                }
            }
        }
        return chosen;
    }

    /** The variable's mean rise, with that of all variables counted as one branch more. */
    private double rise(int direction, int variable) {
        int all = matrix.firstSlack;
        double usual = rises[direction][all] > 0 ? rises[direction][all] / branches[direction][all] : 1;
        return (rises[direction][variable] + usual) / (branches[direction][variable] + 1);
    }

    private double value(int variable) {
        double value = relaxation.value(variable);
        double least = relaxation.least(variable);
        double most = relaxation.most(variable);
        return value > most ? most : value > least ? value : least;
    }
}
