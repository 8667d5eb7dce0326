package credence.allocation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The units that stand at each place of a network, which replace a budget. Each stays, or makes one direct move. A
 * problem's regions are found among the places by name, and the other places have no demand. Immutable. Internal.
 */
public final class Inventory {
    private final Network network;
    private final double[] onHand;
    private final double[] least;
    private final double[] most;

    /** @param onHand one for each place, which may end with any amount */
    public Inventory(Network network, double... onHand) {
        this(network, onHand.clone(), new double[onHand.length], new double[onHand.length]);
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        if (onHand.length != network.names().size()
                || !Arrays.stream(onHand).allMatch(units -> units >= 0 && Double.isFinite(units))) {
            throw new IllegalArgumentException("Not a stock for each place: " + Arrays.toString(onHand));
        }
    }

    private Inventory(Network network, double[] onHand, double[] least, double[] most) {
        this.network = network;
        this.onHand = onHand;
        this.least = least;
        this.most = most;
    }

    /** The same network with other units, one number for each place. */
    public Inventory withOnHand(double... units) {
        return new Inventory(network, units);
    }

    /** The same stock, of which nothing leaves the places before this position. */
    public Inventory sendingOnlyFrom(int first) {
        Network oneWay = new Network(network.names(), from -> {
            if (from >= first) {
                return network.costsFrom(from);
            }
            double[] closed = new double[places()];
            Arrays.setAll(closed, to -> to == from ? 0 : Double.POSITIVE_INFINITY);
            return closed;
        });
        return new Inventory(oneWay, onHand, least, most);
    }

    public Network network() {
        return network;
    }

    public double onHand(String place) {
        return onHand[network.placeOf(place)];
    }

    public double total() {
        return Arrays.stream(onHand).sum();
    }

    /** This stock, with these regions' bounds on what they end with. */
    public Inventory boundedBy(List<Terms> regions, boolean wholeUnits) {
        Inventory bounded = new Inventory(network, onHand, least.clone(), most.clone());
        for (Terms terms : regions) {
            int place = network.placeOf(terms.name());
            bounded.least[place] = terms.least(wholeUnits);
            bounded.most[place] = terms.most(wholeUnits);
        }
        return bounded;
    }

    /** What keeps these regions from ending within their bounds, if anything does. */
    public Optional<Obstacle> obstacle(List<Terms> regions, boolean wholeUnits) {
        return Obstacle.find(regions, Double.POSITIVE_INFINITY, wholeUnits)
                .or(() -> IntStream.range(0, places())
                        .filter(place -> wholeUnits && onHand[place] != Math.rint(onHand[place]))
                        .mapToObj(place ->
                                new Obstacle(Obstacle.Kind.STOCK_NOT_WHOLE, List.of(name(place)), 0, onHand[place]))
                        .findFirst())
                .or(() -> Bottleneck.in(boundedBy(regions, wholeUnits)));
    }

    /** The regions, with their bounds widened by as little in all as lets this stock keep them. */
    public List<Terms> loosen(List<Terms> regions, boolean wholeUnits) {
        Inventory bounded = boundedBy(regions, wholeUnits);
        if (bounded.canStay()) {
            return regions;
        }
        FlowSimplex nearest = Bottleneck.nearestFlow(bounded);
        return regions.stream()
                .map(terms -> {
                    double amount = Math.max(0, nearest.amount(network.placeOf(terms.name())));
                    return terms.withBounds(Math.min(terms.atLeast(), amount), Math.max(terms.atMost(), amount));
                })
                .toList();
    }

    /**
     * The cheapest moves that leave each of these regions with its amount, or as near to that as the stock allows.
     *
     * @param amounts one for each region; NaN where any amount will do
     */
    public List<Move> movesTo(List<Terms> regions, double... amounts) {
        List<Terms> fixed = IntStream.range(0, amounts.length)
                .filter(region -> !Double.isNaN(amounts[region]))
                .mapToObj(region -> regions.get(region).withBounds(amounts[region], amounts[region]))
                .toList();
        StockFlow flow = new StockFlow(boundedBy(fixed, false), fixed);
        flow.solve(Collections.nCopies(places(), SavingCurve.flat()).toArray(SavingCurve[]::new));
        return flow.plan(false).moves();
    }

    int places() {
        return onHand.length;
    }

    int[] placesOf(List<Terms> regions) {
        return regions.stream().mapToInt(terms -> network.placeOf(terms.name())).toArray();
    }

    String name(int place) {
        return network.names().get(place);
    }

    /** Not a copy. */
    double[] onHand() {
        return onHand;
    }

    public double onHand(int place) {
        return onHand[place];
    }

    public double least(int place) {
        return least[place];
    }

    public double most(int place) {
        return most[place];
    }

    /** Whether leaving everything where it is keeps to the bounds. */
    public boolean canStay() {
        return IntStream.range(0, places())
                .allMatch(place -> onHand[place] >= least[place] && onHand[place] <= most[place]);
    }

    /** A copy of the costs from each place that has stock. */
    double[][] costs() {
        return Arrays.stream(FlowSimplex.homes(onHand))
                .mapToObj(home -> network.costsFrom(home).clone())
                .toArray(double[][]::new);
    }
}
