package credence.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules for the names of regions and sources. */
final class Names {
    private Names() {}

    static String check(String name, String noun) {
        if (name.isBlank()) {
            throw new BadInputException("A " + noun + "'s name is empty. Give it one.");
        }
        return name.strip();
    }

    static void checkDistinct(List<String> names, String noun) {
        if (names.isEmpty()) {
            throw new BadInputException("There are no " + noun + "s. A scenario needs at least one.");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInputException("Two " + noun + "s are named \"" + name + "\". Give each its own name.");
            }
        }
    }

    /** The first of "Region 4", "Region 5", … that is free. */
    static String fresh(String stem, List<String> taken) {
        int number = taken.size() + 1;
        while (taken.contains(stem + " " + number)) {
            number++;
        }
        return stem + " " + number;
    }
}
