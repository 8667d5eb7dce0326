package credence.allocation;

import java.util.stream.IntStream;

/**
 * The cheapest flow from stocks to places whose costs are convex and piecewise linear, by the network simplex method.
 *
 * <p>The nodes are the places, then the stocks. Routes that may carry flow form a forest, and each tree hangs from the
 * one place whose amount is free to change. That place's saving sets the <em>worth</em> of a unit at every node of the
 * tree. A pivot opens a route, or frees a place, where that gains, and pushes flow past as many kinks as still gain. Ties
 * for the leaving arc follow Cunningham's rule, against cycling.
 *
 * <p>It starts with every unit at home. The flow outlives a change of curves, so a nearby problem takes few pivots.
 */
final class FlowSimplex {
    private static final int NONE = -1;

    /** A gain below this share of the worths that it comes from is rounding. */
    private static final double ROUNDING = 2e-14;

    /** Looking at more routes finds better pivots, and past about this many costs more than it gains. */
    private static final int ROUTES_A_SEARCH = 600;

    private static final int MOST_PIVOTS_A_NODE = 20_000;

    private final int places;
    private final int[] homes;
    private final double[][] costs;
    private final double leastGain;
    private final SpanningForest forest;
    private final double[] amounts;
    private final double[] worth;

    /** By place: the segment of its next unit, what that unit saves, and what its last one does. */
    private final int[] segments;

    private final double[] nextSaving;
    private final double[] lastSaving;

    private SavingCurve[] curves = new SavingCurve[0];
    private int nextStock;

    /**
     * @param costs by place that has stock, then by place; infinite where there is no way
     * @param leastGain a smaller gain for each unit is not pursued
     */
    FlowSimplex(double[] onHand, double[][] costs, double leastGain) {
        this.places = onHand.length;
        this.homes = homes(onHand);
        this.costs = costs;
        this.leastGain = leastGain;
        this.amounts = onHand.clone();
        this.forest = new SpanningForest(places + homes.length);
        this.worth = new double[places + homes.length];
        this.segments = new int[places];
        this.nextSaving = new double[places];
        this.lastSaving = new double[places];
        for (int stock = 0; stock < homes.length; stock++) {
            forest.hang(places + stock, homes[stock], onHand[homes[stock]], costs[stock][homes[stock]], places + stock);
        }
    }

    /** The places that have stock. */
    static int[] homes(double[] onHand) {
        return IntStream.range(0, onHand.length)
                .filter(place -> onHand[place] > 0)
                .toArray();
    }

    /** Moves to the cheapest flow for these curves, one a place. */
    void solve(SavingCurve[] newCurves) {
        curves = newCurves;
        for (int place = 0; place < places; place++) {
            settle(place, amounts[place], curves[place].segmentAbove(amounts[place]));
        }
        for (int place = 0; place < places; place++) {
            if (forest.isRoot(place)) {
                revalue(place);
            }
        }
        for (long pivots = 0; improve(); pivots++) {
            if (pivots > (long) MOST_PIVOTS_A_NODE * worth.length) {
                throw new IllegalStateException("The flow solver does not settle");
            }
        }
    }

    double amount(int place) {
        return amounts[place];
    }

    /** The place's price in the dual solution. */
    double worth(int place) {
        return worth[place];
    }

    /** Whether a route could carry flow at no loss. */
    boolean isTight(int stock, int place) {
        return worth[place] - costs[stock][place] - worth[places + stock] >= -tolerance(place, places + stock);
    }

    /** How far the place's amount could fall, on units that save just what they are worth there. */
    double tiedFrom(int place) {
        int segment = segments[place] - (lastSaving[place] > nextSaving[place] ? 1 : 0);
        return lastSaving[place] <= worth[place] + tolerance(place, place)
                ? curves[place].start(segment)
                : amounts[place];
    }

    /** How far it could rise likewise. */
    double tiedTo(int place) {
        return nextSaving[place] >= worth[place] - tolerance(place, place)
                ? curves[place].end(segments[place])
                : amounts[place];
    }

    double nextSaving(int place) {
        return nextSaving[place];
    }

    /** Every positive flow, those that stay at home included. */
    Flow[] flows() {
        return IntStream.range(0, worth.length)
                .filter(node -> !forest.isRoot(node) && forest.flow(node) > 0)
                .mapToObj(node -> {
                    int stock = Math.max(node, forest.parent(node)) - places;
                    return new Flow(stock, homes[stock], Math.min(node, forest.parent(node)), forest.flow(node));
                })
                .toArray(Flow[]::new);
    }

    /** Units that go from a stock, which is at the place {@code from}, to the place {@code to}. */
    record Flow(int stock, int from, int to, double amount) {}

    /** Pivots on the best of all places and a block of routes. */
    private boolean improve() {
        double best = leastGain;
        int bestPlace = NONE;
        int bestStock = NONE;
        for (int place = 0; place < places; place++) {
            double up = nextSaving[place] - worth[place];
            double down = worth[place] - lastSaving[place];
            if ((up > best || down > best) && Math.max(up, down) > tolerance(place, place)) {
                best = Math.max(up, down);
                bestPlace = place;
            }
        }
        for (int seen = 0; seen < homes.length && (bestPlace == NONE || seen * places < ROUTES_A_SEARCH); seen++) {
            double[] row = costs[nextStock];
            double own = worth[places + nextStock];
            double bar = best + own;
            for (int place = 0; place < places; place++) {
                double net = worth[place] - row[place];
                if (net > bar && net - own > tolerance(place, places + nextStock)) {
                    bar = net;
                    best = net - own;
                    bestPlace = place;
                    bestStock = nextStock;
                }
            }
            nextStock = nextStock + 1 == homes.length ? 0 : nextStock + 1;
        }
        if (bestPlace == NONE) {
            return false;
        }
        if (bestStock != NONE) {
            pivot(places + bestStock, bestPlace, best);
        } else if (nextSaving[bestPlace] > worth[bestPlace]) {
            pivot(bestPlace, NONE, best);
        } else {
            pivot(NONE, bestPlace, best);
        }
        return true;
    }

    /**
     * Takes flow out of the tree at {@code out} and puts it in at {@code in}. Where one is missing, the other is a place
     * whose own amount takes or gives the flow.
     */
    private void pivot(int out, int in, double gain) {
        int apex = out == NONE || in == NONE ? NONE : forest.meeting(out, in);
        // Flow falls on the arc above a stock on the way out, and above a place on the way in.
        double room = Double.POSITIVE_INFINITY;
        int blocking = NONE;
        boolean blockedIn = false;
        int giver = in;
        int taker = out;
        for (int node = out; node != apex; node = forest.parent(node)) {
            giver = node;
            if (node >= places && forest.flow(node) < room) {
                room = forest.flow(node);
                blocking = node;
            }
        }
        for (int node = in; node != apex; node = forest.parent(node)) {
            taker = node;
            if (node < places && !forest.isRoot(node) && forest.flow(node) <= room) {
                room = forest.flow(node);
                blocking = node;
                blockedIn = true;
            }
        }
        Exchange exchange = apex == NONE ? exchange(giver, taker, room, gain) : new Exchange(room, NONE);
        double step = exchange.step();
        push(out, apex, step);
        push(in, apex, -step);
        if (exchange.stopped() != NONE) {
            blocking = exchange.stopped();
            blockedIn = blocking == taker;
        }
        // The side that was blocked now hangs from the arc that came in. A freed place may itself be what stopped.
        int hung = blockedIn ? in : out;
        if (hung != NONE) {
            double cost = out == NONE || in == NONE ? 0 : costs[out - places][in];
            forest.hang(hung, blockedIn ? out : in, step, cost, blocking);
        }
        if (apex == NONE) {
            revalueIfChanged(giver);
            revalueIfChanged(taker);
        }
        if (hung != NONE) {
            revalue(hung);
        }
    }

    /** How much went from one place to another, and which of them stopped it at a kink, if a route did not. */
    private record Exchange(double step, int stopped) {}

    /** Passes flow between two places' own amounts, kink by kink, until it gains no more or uses up {@code room}. */
    private Exchange exchange(int giver, int taker, double room, double firstGain) {
        SavingCurve falling = curves[giver];
        SavingCurve rising = curves[taker];
        double had = amounts[giver];
        double has = amounts[taker];
        int down = segments[giver];
        int up = segments[taker];
        // A root is valued by its next unit, even on a kink; a freed place was chosen for its last.
        if (!forest.isRoot(giver) && falling.start(down) == had) {
            down--;
        }
        double gain = firstGain;
        double tolerance = tolerance(giver, taker);
        while (true) {
            double toGive = had - falling.start(down);
            double toTake = rising.end(up) - has;
            if (toTake <= room && toTake <= toGive) {
                gain -= rising.saving(up) - rising.saving(up + 1);
                up++;
                if (gain <= tolerance) {
                    settle(giver, had - toTake, down);
                    settle(taker, rising.start(up), up);
                    return new Exchange(toTake, taker);
                }
            } else if (toGive < room) {
                gain -= falling.saving(down - 1) - falling.saving(down);
                if (gain <= tolerance) {
                    settle(giver, falling.start(down), down);
                    settle(taker, has + toGive, up);
                    return new Exchange(toGive, giver);
                }
                down--;
            } else {
                settle(giver, had - room, down);
                settle(taker, has + room, up);
                return new Exchange(room, NONE);
            }
        }
    }

    private void push(int from, int apex, double step) {
        for (int node = from; node != apex; node = forest.parent(node)) {
            forest.addFlow(node, node < places ? step : -step);
        }
    }

    /** Sets a place's amount, which rounding must not carry out of its segment. */
    private void settle(int place, double amount, int segment) {
        SavingCurve curve = curves[place];
        boolean onKink = amount <= curve.start(segment);
        amounts[place] = onKink ? curve.start(segment) : Math.min(amount, curve.end(segment));
        segments[place] = segment;
        nextSaving[place] = curve.saving(segment);
        lastSaving[place] = curve.saving(onKink ? segment - 1 : segment);
    }

    private void revalueIfChanged(int place) {
        if (forest.isRoot(place) && worth[place] != nextSaving[place]) {
            revalue(place);
        }
    }

    /** Works out the worth of a node and of all below it. */
    private void revalue(int top) {
        for (int node = top; node != NONE; node = forest.next(node, top)) {
            int parent = forest.parent(node);
            worth[node] = parent == NONE
                    ? nextSaving[node]
                    : worth[parent] + (node < places ? forest.cost(node) : -forest.cost(node));
        }
    }

    private double tolerance(int one, int other) {
        return leastGain + ROUNDING * (Math.abs(worth[one]) + Math.abs(worth[other]));
    }
}
