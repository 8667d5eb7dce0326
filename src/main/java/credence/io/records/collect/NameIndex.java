package credence.io.records.collect;

import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Numbers names in their order of first appearance, up to a limit. */
final class NameIndex {
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final String noun;
    private final int limit;

    NameIndex(String noun, int limit) {
        this.noun = noun;
        this.limit = limit;
    }

    int place(String name) {
        Integer known = places.get(name);
        if (known != null) {
            return known;
        }
        if (names.size() == limit) {
            throw new BadInputException("There are more " + noun + "s than the limit of " + Numbers.fixed(limit, 0)
                    + "; the next is " + Cells.quote(name) + ". Use fewer.");
        }
        places.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    int size() {
        return names.size();
    }

    List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** The places of the names, in the names' natural order. */
    int[] sorted() {
        return names.stream().sorted(Cells.NATURAL_ORDER).mapToInt(this::place).toArray();
    }

    void warnOfLookalikes(Consumer<String> warnings) {
        names.stream()
                .collect(Collectors.groupingBy(Cells::likeness, TreeMap::new, Collectors.toCollection(TreeSet::new)))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .limit(3)
                .forEach(alike -> warnings.accept(Cells.quoteAll(alike) + " were read as different " + noun
                        + "s. If they are one, spell them alike."));
    }
}
