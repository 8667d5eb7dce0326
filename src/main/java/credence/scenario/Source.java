package credence.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A forecaster. Its lists have one value a region. Only the name and the initial trust matter for records. */
public record Source(
        String name,
        List<Double> relativeError,
        List<Double> initialTrust,
        double spread,
        double noise,
        List<Change> changes) {
    public Source {
        name = Names.check(name, "source");
        relativeError = List.copyOf(relativeError);
        initialTrust = List.copyOf(initialTrust);
        changes = List.copyOf(changes);
        relativeError.forEach(Input.RELATIVE_ERROR::check);
        initialTrust.forEach(Input.INITIAL_TRUST::check);
        Input.SPREAD.check(spread);
        Input.NOISE.check(noise);
    }

    /** A source with standard settings and the same trust in every region. */
    public static Source standard(String name, int regions, double trust) {
        return new Source(
                name,
                Collections.nCopies(regions, Input.RELATIVE_ERROR.standard()),
                Collections.nCopies(regions, trust),
                Input.SPREAD.standard(),
                Input.NOISE.standard(),
                List.of());
    }

    public Source withName(String newName) {
        return new Source(newName, relativeError, initialTrust, spread, noise, changes);
    }

    public Source withChanges(List<Change> newChanges) {
        return new Source(name, relativeError, initialTrust, spread, noise, newChanges);
    }

    public Source withInitialTrust(List<Double> newTrust) {
        return new Source(name, relativeError, newTrust, spread, noise, changes);
    }

    /** The relative error at an event, counted from 1. A change that interrupts another starts from where that had got to. */
    public double relativeErrorAt(int event, int region) {
        double error = relativeError.get(region);
        if (changes.isEmpty()) {
            return error;
        }
        List<Change> begun = changes.stream()
                .filter(change -> change.event() <= event)
                .sorted(Comparator.comparingInt(Change::event))
                .toList();
        for (int i = 0; i < begun.size(); i++) {
            Change change = begun.get(i);
            int until = i + 1 < begun.size() ? begun.get(i + 1).event() - 1 : event;
            double done = Math.min(1, (until - change.event() + 1.0) / (change.over() + 1));
            error = (1 - done) * error + done * change.relativeError().get(region);
        }
        return error;
    }

    /** This source for the given regions, by their present positions; -1 makes a new one. */
    Source select(int[] regions, double newTrust) {
        double standard = Input.RELATIVE_ERROR.standard();
        return new Source(
                name,
                pick(relativeError, regions, standard),
                pick(initialTrust, regions, newTrust),
                spread,
                noise,
                changes.stream()
                        .map(change -> new Change(
                                change.event(), change.over(), pick(change.relativeError(), regions, standard)))
                        .toList());
    }

    private static List<Double> pick(List<Double> values, int[] places, double otherwise) {
        return Arrays.stream(places)
                .mapToObj(place -> place < 0 ? otherwise : values.get(place))
                .toList();
    }
}
