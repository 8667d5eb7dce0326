package credence.allocation;

import java.util.Arrays;

/** Rooted trees over numbered nodes, with a flow and a cost on the arc from each node to its parent. −1 stands for no node. */
final class SpanningForest {
    private static final int NONE = -1;

    private final int[] parent;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] priorSibling;
    private final double[] flow;
    private final double[] cost;
    private final long[] visited;
    private long visit;

    SpanningForest(int nodes) {
        parent = new int[nodes];
        Arrays.fill(parent, NONE);
        firstChild = parent.clone();
        nextSibling = parent.clone();
        priorSibling = parent.clone();
        flow = new double[nodes];
        cost = new double[nodes];
        visited = new long[nodes];
    }

    int parent(int node) {
        return parent[node];
    }

    boolean isRoot(int node) {
        return parent[node] == NONE;
    }

    double flow(int node) {
        return flow[node];
    }

    double cost(int node) {
        return cost[node];
    }

    void addFlow(int node, double step) {
        flow[node] += step;
    }

    /** The lowest node above both, or none if they are in different trees. */
    int meeting(int one, int other) {
        visit++;
        for (int node = one; node != NONE; node = parent[node]) {
            visited[node] = visit;
        }
        int node = other;
        while (node != NONE && visited[node] != visit) {
            node = parent[node];
        }
        return node;
    }

    /** Cuts the arc above {@code cut}, and hangs what falls off from {@code newParent} by its member {@code node}. */
    void hang(int node, int newParent, double newFlow, double newCost, int cut) {
        int child = node;
        int above = newParent;
        double carried = newFlow;
        double carriedCost = newCost;
        while (true) {
            int oldParent = parent[child];
            double oldFlow = flow[child];
            double oldCost = cost[child];
            relink(child, above);
            flow[child] = carried;
            cost[child] = carriedCost;
            if (child == cut) {
                return;
            }
            above = child;
            carried = oldFlow;
            carriedCost = oldCost;
            child = oldParent;
        }
    }

    /** The node after this one in a walk, parents first, over {@code top} and all below it; none at the end. */
    int next(int node, int top) {
        if (firstChild[node] != NONE) {
            return firstChild[node];
        }
        int done = node;
        while (done != top && nextSibling[done] == NONE) {
            done = parent[done];
        }
        return done == top ? NONE : nextSibling[done];
    }

    private void relink(int node, int newParent) {
        if (priorSibling[node] != NONE) {
            nextSibling[priorSibling[node]] = nextSibling[node];
        } else if (parent[node] != NONE) {
            firstChild[parent[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            priorSibling[nextSibling[node]] = priorSibling[node];
        }
        parent[node] = newParent;
        priorSibling[node] = NONE;
        nextSibling[node] = newParent == NONE ? NONE : firstChild[newParent];
        if (nextSibling[node] != NONE) {
            priorSibling[nextSibling[node]] = node;
        }
        if (newParent != NONE) {
            firstChild[newParent] = node;
        }
    }
}
