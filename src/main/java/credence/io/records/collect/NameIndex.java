package credence.io.records.collect;

import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers names in their order of first appearance, up to a limit. */
final class NameIndex {
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final String noun;
    private final int limit;
    private final Map<String, String> same = new HashMap<>();
    private final Set<String> replaced = new HashSet<>();
    private @Nullable String last;
    private int lastPlace;

    /** @param same the name to number in place of another */
    NameIndex(String noun, int limit, Map<String, String> same) {
        same.forEach((written, name) -> this.same.put(Spellings.key(written), name));
        this.noun = noun;
        this.limit = limit;
    }

    int place(String written) {
        // Rows come in runs of one event and one region.
        if (!written.equals(last)) {
            Integer known = places.get(written);
            lastPlace = known == null ? add(written) : known;
            last = written;
        }
        return lastPlace;
    }

    /** Whether a name that was to be replaced has turned up. */
    boolean replaced(String written) {
        return replaced.contains(Spellings.key(written));
    }

    private int add(String written) {
        String name = written;
        // One replacement may lead to another, but never in a circle.
        Set<String> met = new HashSet<>();
        while (!same.isEmpty() && same.containsKey(Spellings.key(name)) && met.add(Spellings.key(name))) {
            name = same.getOrDefault(Spellings.key(name), name);
        }
        replaced.addAll(met);
        int place = places.containsKey(name) ? places.get(name) : number(name);
        places.put(written, place);
        return place;
    }

    private int number(String name) {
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
        return Cells.order(names);
    }
}
