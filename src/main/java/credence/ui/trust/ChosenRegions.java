package credence.ui.trust;

import credence.chart.TrustFigures;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The few regions whose paths are on show. They are kept by name, so they survive edits that move the others. */
final class ChosenRegions {
    private List<String> names = List.of();
    private List<String> known = List.of();
    private String followed = "";

    /** Shows a region that has been picked elsewhere, once, unless it is on show already. */
    void follow(String picked, List<String> regions) {
        if (!picked.equals(followed)
                && regions.contains(picked)
                && !among(regions).contains(regions.indexOf(picked))) {
            names = List.of(picked);
        }
        followed = picked;
    }

    /** The chosen positions among these regions: at first all of a few, or the first of many. */
    List<Integer> among(List<String> regions) {
        boolean followsAll = names.size() == known.size() && regions.size() <= TrustFigures.MOST_PANELS;
        names = followsAll ? regions : names.stream().filter(regions::contains).toList();
        if (names.isEmpty()) {
            names = regions.size() <= TrustFigures.MOST_PANELS ? regions : regions.subList(0, 1);
        }
        known = regions;
        return names.stream().map(regions::indexOf).toList();
    }

    /** Past {@code most} regions, the one chosen longest ago gives way. */
    void add(String name, int most) {
        names = Stream.concat(names.stream().skip(Math.max(0, names.size() + 1 - most)), Stream.of(name))
                .distinct()
                .toList();
    }

    void remove(String name) {
        names = names.stream().filter(Predicate.not(name::equals)).toList();
    }
}
