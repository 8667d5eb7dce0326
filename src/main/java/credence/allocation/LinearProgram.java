package credence.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's Theorem 1 as plain columns and rows, for ojAlgo or for a file. Minimise the columns' costs subject to
 * every row's sum being at most its bound, or equal to it. The first columns are the regions' amounts, and the next is λ.
 */
record LinearProgram(List<Column> columns, List<Row> rows) {
    /** A variable that is 0 or more, unless it is free. */
    record Column(String name, double cost, boolean free) {}

    record Entry(int column, double weight) {}

    record Row(String name, List<Entry> entries, double bound, boolean isEquation) {
        Row(String name, List<Entry> entries, double bound) {
            this(name, entries, bound, false);
        }
    }

    /** The model with quantities counted in {@code quantityUnit} and costs in {@code costUnit}. */
    static LinearProgram of(Problem problem, double quantityUnit, double costUnit) {
        if (problem.order() != 1) {
            throw new IllegalArgumentException("The LP covers the Wasserstein ball of order 1 only");
        }
        return new Builder(problem, quantityUnit, costUnit).build();
    }

    private static final class Builder {
        private final Problem problem;
        private final double quantityUnit;
        private final double costUnit;
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();

        Builder(Problem problem, double quantityUnit, double costUnit) {
            this.problem = problem;
            this.quantityUnit = quantityUnit;
            this.costUnit = costUnit;
        }

        LinearProgram build() {
            List<Entry> spent = new ArrayList<>();
            for (int region = 0; region < problem.needs().size(); region++) {
                spent.add(new Entry(column("x_" + (region + 1), 0, false), 1));
            }
            column("lambda", problem.radius() / quantityUnit, false);
            if (Double.isFinite(problem.budget())) {
                rows.add(new Row("budget", spent, problem.budget() / quantityUnit));
            }
            if (problem.inventory() != null) {
                addFlows(problem.inventory());
            }
            for (int region = 0; region < problem.needs().size(); region++) {
                Need need = problem.needs().get(region);
                addBounds(
                        "" + (region + 1),
                        region,
                        need.terms().least(problem.wholeUnits()),
                        need.terms().most(problem.wholeUnits()));
                for (int rank = 0; rank < need.size(); rank++) {
                    String place = (region + 1) + "_" + (rank + 1);
                    int worst = column("s_" + place, 1.0 / need.size(), true);
                    addPiece(
                            "short_" + place,
                            region,
                            need.sample(rank),
                            need.terms().unmetCost() / costUnit,
                            worst);
                    addPiece(
                            "over_" + place,
                            region,
                            need.sample(rank),
                            -need.terms().surplusCost() / costUnit,
                            worst);
                }
            }
            return new LinearProgram(List.copyOf(columns), List.copyOf(rows));
        }

        /** Each place's stock goes somewhere, and its amount is what arrives. */
        private void addFlows(Inventory stock) {
            int[] amounts = new int[stock.places()];
            Arrays.fill(amounts, -1);
            int[] regions = stock.placesOf(problem.terms());
            for (int region = 0; region < regions.length; region++) {
                amounts[regions[region]] = region;
            }
            List<List<Entry>> arriving = new ArrayList<>();
            for (int place = 0; place < amounts.length; place++) {
                if (amounts[place] < 0) {
                    amounts[place] = column("wait_" + (place + 1), 0, false);
                    addBounds("wait_" + (place + 1), amounts[place], stock.least(place), stock.most(place));
                }
                arriving.add(new ArrayList<>(List.of(new Entry(amounts[place], -1))));
            }
            for (int from : FlowSimplex.homes(stock.onHand())) {
                double[] costs = stock.network().costsFrom(from);
                List<Entry> leaving = new ArrayList<>();
                for (int to = 0; to < costs.length; to++) {
                    if (Double.isFinite(costs[to])) {
                        Entry flow = new Entry(
                                column("move_" + (from + 1) + "_" + (to + 1), costs[to] / costUnit, false), 1);
                        leaving.add(flow);
                        arriving.get(to).add(flow);
                    }
                }
                rows.add(new Row("stock_" + (from + 1), leaving, stock.onHand()[from] / quantityUnit, true));
            }
            for (int place = 0; place < amounts.length; place++) {
                rows.add(new Row("arrive_" + (place + 1), arriving.get(place), 0, true));
            }
        }

        private void addBounds(String name, int amount, double least, double most) {
            if (least > 0) {
                rows.add(new Row("least_" + name, List.of(new Entry(amount, -1)), -least / quantityUnit));
            }
            if (Double.isFinite(most)) {
                rows.add(new Row("most_" + name, List.of(new Entry(amount, 1)), most / quantityUnit));
            }
        }

        /** One linear piece, slope·(ξ − x), of one sample's loss, with a multiplier γ for each side of the support. */
        private void addPiece(String name, int region, double sample, double slope, int worst) {
            Terms terms = problem.needs().get(region).terms();
            int lambda = problem.needs().size();
            int down = column("gdown_" + name, 0, false);
            List<Entry> loss = new ArrayList<>(List.of(
                    new Entry(region, -slope),
                    new Entry(worst, -1),
                    new Entry(down, (sample - terms.minDemand()) / quantityUnit)));
            List<Entry> above = new ArrayList<>(List.of(new Entry(lambda, -1), new Entry(down, -1)));
            List<Entry> below = new ArrayList<>(List.of(new Entry(lambda, -1), new Entry(down, 1)));
            if (Double.isFinite(terms.maxDemand())) {
                int up = column("gup_" + name, 0, false);
                loss.add(new Entry(up, (terms.maxDemand() - sample) / quantityUnit));
                above.add(new Entry(up, 1));
                below.add(new Entry(up, -1));
            }
            rows.add(new Row("loss_" + name, loss, -slope * sample / quantityUnit));
            rows.add(new Row("normhi_" + name, above, slope));
            rows.add(new Row("normlo_" + name, below, -slope));
        }

        private int column(String name, double cost, boolean free) {
            columns.add(new Column(name, cost, free));
            return columns.size() - 1;
        }
    }
}
