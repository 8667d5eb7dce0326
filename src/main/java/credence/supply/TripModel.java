package credence.supply;

import credence.allocation.Need;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.items.Vehicle;
import credence.supply.mip.ConvexCost;
import credence.supply.mip.Program;
import credence.supply.mip.Program.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Items that share vehicles. Each road has a whole number of trips, and a flow of each item that those must carry. A place
 * sends only its own stock. The trips into each place are a variable too, as branching on them raises the bound most.
 */
final class TripModel implements SupplyModel {
    static final int NO_FLOW = -1;

    private static final int MOST_ROADS = 20_000;

    /** Each unit moved costs about this share of its losses, so that a move that saves nothing is not made. */
    private static final double TIE_BREAK = 1e-9;

    /** A way that may be worth using, with its variables; {@code flows} has one for each item, or {@link #NO_FLOW}. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Road(int from, int to, double tripCost, int trips, int[] flows) {}

    private final List<Holding> holdings;
    private final Fleet fleet;
    private final List<String> names;
    private final Program program = new Program();
    private final List<Road> roads = new ArrayList<>();
    private final Random ties = new Random(0);
    private final List<Balance> balances = new ArrayList<>();
    private final int[] arrivals;

    /** One item's variables and rows, by place. */
    private final class Balance {
        final Holding holding;
        final boolean isGeneral;
        final double unit;
        final double tieBreak;
        final int rank;
        final ConvexCost[] costs = new ConvexCost[names.size()];
        final int[] amounts = new int[names.size()];
        final Row[] ends = new Row[names.size()];
        final Row[] sent = new Row[names.size()];
        double mostMoved;

        Balance(Holding holding, ItemCosts given) {
            this.holding = holding;
            isGeneral = given.isGeneral();
            unit = ItemCosts.unit(holding.problem);
            tieBreak = TIE_BREAK
                    * holding.problem.needs().stream()
                            .map(Need::terms)
                            .mapToDouble(terms -> terms.unmetCost() + terms.surplusCost())
                            .min()
                            .orElse(1);
            // Heavy units are rounded first, and light ones fill what room is left.
            long heavier = holdings.stream()
                    .filter(other -> other.item.weight() > holding.item.weight())
                    .count();
            rank = holding.problem.wholeUnits() ? Program.WHOLE + 1 + (int) heavier : Program.FRACTIONAL;
            Arrays.fill(costs, ConvexCost.linear(0));
            for (int region = 0; region < holding.places.length; region++) {
                costs[holding.places[region]] = given.regions().get(region);
            }
            double total = holding.stock.total();
            for (int place = 0; place < costs.length; place++) {
                double least = holding.stock.least(place);
                double most = Math.max(least, Math.min(total, holding.stock.most(place)));
                double has = holding.stock.onHand(place);
                amounts[place] = program.variable(costs[place], least, most, unit, Program.FRACTIONAL);
                ends[place] = program.row(has, has).add(amounts[place], 1);
                if (has > 0) {
                    sent[place] = program.row(Double.NEGATIVE_INFINITY, has);
                }
            }
        }

        /** The most that a best plan sends one way: past that, a unit would do as well to stay. */
        double mostFlow(int from, int to) {
            if (!holding.canSend(from, to)) {
                return 0;
            }
            double most = Math.min(holding.stock.onHand(from), holding.stock.most(to));
            if (Double.isFinite(holding.stock.most(from))
                    || (!isGeneral && costs[to].lastSlope() > costs[to].firstSlope())) {
                return most;
            }
            double useful = costs[to].bestAt(
                    costs[from].lastSlope() - holding.stock.network().cost(from, to));
            return Math.min(most, Math.max(holding.stock.least(to), useful));
        }

        int addFlow(int from, int to, double most) {
            double cost = holding.stock.network().cost(from, to) + tieBreak * (1 + ties.nextDouble());
            int flow = program.variable(ConvexCost.linear(cost), 0, most, unit, rank);
            ends[from].add(flow, 1);
            ends[to].add(flow, -1);
            sent[from].add(flow, 1);
            mostMoved += most;
            return flow;
        }
    }

    TripModel(List<Holding> holdings, Fleet fleet, List<ItemCosts> costs) {
        this.holdings = holdings;
        this.fleet = fleet;
        names = holdings.get(0).names();
        for (int item = 0; item < holdings.size(); item++) {
            balances.add(new Balance(holdings.get(item), costs.get(item)));
        }
        for (int from = 0; from < names.size(); from++) {
            addRoadsFrom(from);
        }
        arrivals = new int[names.size()];
        addArrivals();
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public int amount(int item, int region) {
        return balances.get(item).amounts[holdings.get(item).places[region]];
    }

    @Override
    public double tieBreaking() {
        return balances.stream()
                .mapToDouble(each -> 2 * each.tieBreak * Math.min(each.mostMoved, each.holding.stock.total()))
                .sum();
    }

    /** In the order of their starts, then of their ends. */
    List<Road> roads() {
        return roads;
    }

    /** A solution's shipments, without flows that are only rounding, and with no more trips than they take. */
    List<Shipment> shipments(double[] values) {
        List<Shipment> shipments = new ArrayList<>();
        for (Road road : roads) {
            double[] cargo = new double[holdings.size()];
            for (int item = 0; item < cargo.length && values[road.trips()] > 0; item++) {
                int flow = road.flows()[item];
                cargo[item] = flow != NO_FLOW && values[flow] > 1e-9 * balances.get(item).unit ? values[flow] : 0;
            }
            double trips = Math.min(values[road.trips()], Holding.tripsFor(holdings, fleet.vehicle(), cargo));
            if (trips > 0) {
                shipments.add(new Shipment(
                        road.from(),
                        road.to(),
                        (long) trips,
                        Arrays.stream(cargo).boxed().toList()));
            }
        }
        return shipments;
    }

    /** The solution that makes these shipments, which come in the order of the roads and use no others. */
    double[] solution(List<Shipment> shipments) {
        double[] values = new double[program.size()];
        for (Balance balance : balances) {
            for (int place = 0; place < names.size(); place++) {
                values[balance.amounts[place]] = balance.holding.stock.onHand(place);
            }
        }
        int next = 0;
        for (Shipment shipment : shipments) {
            while (roads.get(next).from() != shipment.from() || roads.get(next).to() != shipment.to()) {
                next++;
            }
            Road road = roads.get(next);
            values[road.trips()] = (double) shipment.trips();
            values[arrivals[road.to()]] += (double) shipment.trips();
            for (int item = 0; item < balances.size(); item++) {
                double amount = shipment.cargo().get(item);
                if (amount > 0) {
                    values[road.flows()[item]] = amount;
                    values[balances.get(item).amounts[road.from()]] -= amount;
                    values[balances.get(item).amounts[road.to()]] += amount;
                }
            }
        }
        return values;
    }

    /** A solution with whole trips, without its fractions of units; empty if that would break a place's limit. */
    Optional<double[]> roundedDown(double[] values) {
        double[] whole = values.clone();
        for (Road road : roads) {
            for (int item = 0; item < holdings.size(); item++) {
                int flow = road.flows()[item];
                if (flow != NO_FLOW && holdings.get(item).problem.wholeUnits()) {
                    whole[flow] = Math.floor(values[flow] + 1e-9);
                }
            }
        }
        double[] solution = solution(shipments(whole));
        return Optional.of(solution)
                .filter(each -> balances.stream()
                        .allMatch(balance -> IntStream.range(0, names.size())
                                .allMatch(place -> each[balance.amounts[place]] >= balance.holding.stock.least(place)
                                        && each[balance.amounts[place]] <= balance.holding.stock.most(place))));
    }

    private void addRoadsFrom(int from) {
        double allowed = fleet.tripsFrom(names.get(from));
        int first = roads.size();
        for (int to = 0; to < names.size() && allowed > 0; to++) {
            int end = to;
            double[] most = balances.stream()
                    .mapToDouble(each -> each.mostFlow(from, end))
                    .toArray();
            double trips = Math.min(allowed, Holding.tripsFor(holdings, fleet.vehicle(), most));
            if (trips > 0) {
                addRoad(from, to, trips, most);
            }
        }
        if (Double.isFinite(allowed) && roads.size() > first) {
            Row departures = program.row(0, allowed);
            roads.subList(first, roads.size()).forEach(road -> departures.add(road.trips(), 1));
        }
        if (roads.size() > MOST_ROADS) {
            throw new BadInputException("Vehicles could take more than " + Numbers.count(MOST_ROADS, "route")
                    + ", which is the limit. Set a longest move (maxKm), or give places that should not send 0 trips.");
        }
    }

    private void addRoad(int from, int to, double mostTrips, double[] most) {
        Vehicle vehicle = fleet.vehicle();
        double cost = vehicle.tripCost(fleet.km(names.get(from), names.get(to)));
        int trips = program.variable(ConvexCost.linear(cost), 0, mostTrips, 1, Program.WHOLE);
        int[] flows = new int[most.length];
        double heaviest = 0;
        boolean allHaveRows = true;
        for (int item = 0; item < most.length; item++) {
            Holding holding = holdings.get(item);
            flows[item] = most[item] > 0 ? balances.get(item).addFlow(from, to, most[item]) : NO_FLOW;
            heaviest += most[item] * holding.item.weight();
            // Less than a vehicle's worth still takes a whole vehicle, and a whole unit is not split between two.
            double aTrip = Math.min(most[item], vehicle.holds(holding.item, holding.problem.wholeUnits()));
            if (most[item] > 0 && aTrip < vehicle.holds(holding.item, false)) {
                program.row(Double.NEGATIVE_INFINITY, 0).add(flows[item], 1).add(trips, -aTrip);
            } else if (most[item] > 0) {
                allHaveRows = false;
            }
        }
        if (!allHaveRows || heaviest > vehicle.capacity()) {
            Row weight = program.row(Double.NEGATIVE_INFINITY, 0)
                    .add(trips, -vehicle.capacity())
                    .setting(trips);
            for (int item = 0; item < most.length; item++) {
                weight.add(flows[item], most[item] > 0 ? holdings.get(item).item.weight() : 0);
            }
        }
        roads.add(new Road(from, to, cost, trips, flows));
    }

    private void addArrivals() {
        double[] most = new double[names.size()];
        roads.forEach(road -> most[road.to()] += program.most(road.trips()));
        Row[] sums = new Row[names.size()];
        for (int place = 0; place < sums.length; place++) {
            int end = place;
            double least = fewestTrips(holdings, fleet, holding -> holding.lacking(end));
            arrivals[place] =
                    program.variable(ConvexCost.linear(0), least, Math.max(least, most[place]), 1, Program.SUM);
            sums[place] = program.row(0, 0).add(arrivals[place], -1).setting(arrivals[place]);
        }
        roads.forEach(road -> sums[road.to()].add(road.trips(), 1));
    }

    static double fewestTrips(List<Holding> holdings, Fleet fleet, ToDoubleFunction<Holding> amount) {
        return Holding.tripsFor(
                holdings, fleet.vehicle(), holdings.stream().mapToDouble(amount).toArray());
    }
}
