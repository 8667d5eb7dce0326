package credence.supply;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.scenario.BadInputException;
import credence.scenario.items.Load;
import credence.supply.mip.Effort;
import credence.supply.mip.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans items that share vehicles, and turns the shipments into loads and each item's moves. */
final class TripPlanner {
    private static final int MOST_REPRICINGS = 2;
    private static final double WORTH_REPRICING = 5e-4;

    private final List<Holding> holdings;
    private final Fleet fleet;
    private final List<String> names;

    TripPlanner(List<ItemProblem> supplies, Fleet fleet) {
        this.holdings = Holding.of(supplies);
        this.fleet = fleet;
        this.names = holdings.get(0).names();
    }

    SupplyPlan solve(Effort effort) {
        TripLimits limits = new TripLimits(holdings, fleet);
        List<Shipment> fallback = limits.anyPlan().orElseThrow(() -> new BadInputException(limits.explain()));
        Relaxation<TripModel> relaxation = Relaxation.solve(
                holdings.stream()
                        .map(holding -> Relaxation.capped(holding.problem, holding.stock.total()))
                        .toList(),
                costs -> new TripModel(holdings, fleet, costs),
                effort);
        if (!relaxation.model().roads().isEmpty()) {
            relaxation.search().start(new NearbyTrips(relaxation.model().roads()));
            // On many roads, the search for whole units can run out of effort with nothing found.
            relaxation
                    .search()
                    .nearlyWhole()
                    .flatMap(relaxation.model()::roundedDown)
                    .ifPresent(relaxation.search()::offer);
        }
        SupplyPlan plan = improve(relaxation, fallback, effort);
        // Whole trips move the plan, and with it the best transport price of a Wasserstein ball.
        for (int round = 0; round < MOST_REPRICINGS && !plan.cancelled(); round++) {
            double[] best = relaxation.search().best();
            if (relaxation.overstatement(best) <= WORTH_REPRICING * plan.objective()) {
                break;
            }
            relaxation = relaxation.answering(best);
            plan = improve(relaxation, relaxation.model().shipments(best), effort);
        }
        if (relaxation.isGeneral() || plan.cancelled()) {
            return plan;
        }
        // At one transport price, branching proves nothing of the others. Under one distribution, it does.
        Relaxation<TripModel> lower =
                relaxation.underWorstCase(relaxation.search().best());
        if (lower.search().findSolution()) {
            lower.search().finish();
        }
        return new SupplyPlan(
                plan.allocations(), plan.loads(), plan.objective(), Math.max(plan.bound(), lower.bound()), false);
    }

    private SupplyPlan improve(Relaxation<TripModel> relaxation, List<Shipment> start, Effort effort) {
        TripModel model = relaxation.model();
        Search search = relaxation.search();
        search.offer(model.solution(start));
        if (!model.roads().isEmpty()) {
            search.improve(new NearbyTrips(model.roads()));
        }
        List<Shipment> shipments = model.shipments(search.best());
        List<Load> loads = shipments.stream().map(this::load).toList();
        List<Allocation> allocations = new ArrayList<>();
        double objective = loads.stream().mapToDouble(Load::cost).sum();
        for (int item = 0; item < holdings.size(); item++) {
            allocations.add(allocation(item, shipments));
            objective += holdings.get(item)
                    .problem
                    .worstCaseCost(allocations.get(item).amounts());
        }
        return new SupplyPlan(allocations, loads, objective, relaxation.bound(), effort.wasCancelled());
    }

    private Load load(Shipment shipment) {
        String from = names.get(shipment.from());
        String to = names.get(shipment.to());
        double km = fleet.km(from, to);
        double cost = (double) shipment.trips() * fleet.vehicle().tripCost(km);
        double weight = 0;
        Map<String, Double> cargo = new LinkedHashMap<>();
        for (int item = 0; item < holdings.size(); item++) {
            double amount = shipment.cargo().get(item);
            if (amount > 0) {
                cargo.put(holdings.get(item).item.name(), amount);
                weight += amount * holdings.get(item).item.weight();
                cost += move(item, shipment).cost();
            }
        }
        return new Load(
                from,
                to,
                shipment.trips(),
                cargo,
                weight,
                km,
                km / fleet.vehicle().kmh(),
                cost);
    }

    private Allocation allocation(int item, List<Shipment> shipments) {
        Holding holding = holdings.get(item);
        double[] ends = new double[names.size()];
        Arrays.setAll(ends, holding.stock::onHand);
        List<Move> moves = new ArrayList<>();
        for (Shipment shipment : shipments) {
            double amount = shipment.cargo().get(item);
            if (amount > 0) {
                ends[shipment.from()] -= amount;
                ends[shipment.to()] += amount;
                moves.add(move(item, shipment));
            }
        }
        double[] amounts = Arrays.stream(holding.places)
                .mapToDouble(
                        place -> Math.max(holding.stock.least(place), Math.min(holding.stock.most(place), ends[place])))
                .toArray();
        return new Allocation(amounts, Double.NaN, moves);
    }

    private Move move(int item, Shipment shipment) {
        double amount = shipment.cargo().get(item);
        double each = holdings.get(item).stock.network().cost(shipment.from(), shipment.to());
        return new Move(names.get(shipment.from()), names.get(shipment.to()), amount, amount * each);
    }
}
