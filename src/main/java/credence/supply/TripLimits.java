package credence.supply;

import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.supply.mip.Effort;
import credence.supply.mip.Search;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds trips that keep the regions' minimums and maximums at any cost, or says which places have too few. */
final class TripLimits {
    private final List<Holding> holdings;
    private final Fleet fleet;
    private final List<String> names;

    TripLimits(List<Holding> holdings, Fleet fleet) {
        this.holdings = holdings;
        this.fleet = fleet;
        this.names = holdings.get(0).names();
    }

    static Optional<String> obstacle(List<ItemProblem> supplies, Fleet fleet) {
        TripLimits limits = new TripLimits(Holding.of(supplies), fleet);
        return limits.anyPlan().isPresent() ? Optional.empty() : Optional.of(limits.explain());
    }

    Optional<List<Shipment>> anyPlan() {
        if (holdings.stream().allMatch(holding -> holding.stock.canStay())) {
            return Optional.of(List.of());
        }
        if (tooFewTrips().isPresent()) {
            return Optional.empty();
        }
        TripModel model = new TripModel(
                holdings,
                fleet,
                holdings.stream()
                        .map(holding -> ItemCosts.none(holding.problem))
                        .toList());
        Search search = new Search(model.program(), Effort.unwatched());
        return search.findSolution() ? Optional.of(model.shipments(search.best())) : Optional.empty();
    }

    /** The cause and the remedy, where there is no plan. */
    String explain() {
        return tooFewTrips().orElseGet(() -> {
            List<Integer> outside = places(place -> tripsIn(place) + tripsOut(place) > 0);
            List<Integer> limited = places(place -> Double.isFinite(fleet.tripsFrom(names.get(place)))
                    && (tripsOut(place) > 0 || reaches(place, outside)));
            return "No way was found to keep the limits of " + list(outside) + " with the trips that " + list(limited)
                    + " can make. Allow more trips, use a larger vehicle, or ease a limit.";
        });
    }

    /** What counting alone shows: for each place, and then for all together. */
    private Optional<String> tooFewTrips() {
        List<Integer> full = places(place -> tripsOut(place) > fleet.tripsFrom(names.get(place)));
        if (!full.isEmpty()) {
            int place = full.get(0);
            return Optional.of(names.get(place) + " needs " + Numbers.count((long) tripsOut(place), "trip")
                    + " to come down to its maximum, and can make " + Numbers.amount(fleet.tripsFrom(names.get(place)))
                    + ". Allow more trips, use a larger vehicle, or raise its maximum.");
        }
        List<Integer> needy = places(place -> tripsIn(place) > 0);
        return needy.stream()
                .flatMap(place -> tooFewTrips(List.of(place)).stream())
                .findFirst()
                .or(() -> tooFewTrips(needy));
    }

    private Optional<String> tooFewTrips(List<Integer> needy) {
        List<Integer> senders = places(place -> reaches(place, needy));
        double needed = needy.stream().mapToDouble(this::tripsIn).sum();
        double allowed = senders.stream()
                .mapToDouble(place -> fleet.tripsFrom(names.get(place)))
                .sum();
        if (needed <= allowed) {
            return Optional.empty();
        }
        boolean one = needy.size() == 1;
        return Optional.of(list(needy) + (one ? " needs " : " need ") + Numbers.count((long) needed, "trip")
                + (one ? " for its minimum" : " for their minimums") + ", and " + list(senders) + " can make "
                + Numbers.amount(allowed) + ". Allow more trips, use a larger vehicle, or lower " + (one ? "its" : "a")
                + " minimum.");
    }

    private boolean reaches(int from, List<Integer> needy) {
        return holdings.stream()
                .anyMatch(holding ->
                        holding.stock.onHand(from) > 0 && needy.stream().anyMatch(to -> holding.canSend(from, to)));
    }

    private double tripsIn(int place) {
        return TripModel.fewestTrips(holdings, fleet, holding -> holding.lacking(place));
    }

    private double tripsOut(int place) {
        return TripModel.fewestTrips(holdings, fleet, holding -> holding.excess(place));
    }

    private List<Integer> places(IntPredicate chosen) {
        return IntStream.range(0, names.size()).filter(chosen).boxed().toList();
    }

    private String list(List<Integer> places) {
        return Words.list(places.stream().map(names::get).toList());
    }
}
