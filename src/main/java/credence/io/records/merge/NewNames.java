package credence.io.records.merge;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.checks.Twins;
import credence.io.records.collect.Axis;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Warns of the regions, depots or sources that a table brings to a plan, and offers to join those that may be the plan's own. */
final class NewNames {
    private static final int MOST_WARNED = 8;
    private static final int MOST_OFFERED = 3;
    private static final int MOST_COMPARED = 200;

    private NewNames() {}

    static void warn(Axis axis, String noun, List<String> known, List<String> table, Notices notices) {
        List<String> fresh = without(table, known);
        List<String> lacking = without(known, table);
        List<String> others = new ArrayList<>();
        int warned = 0;
        for (int place = 0; place < fresh.size(); place++) {
            String name = fresh.get(place);
            List<String> twins = place >= MOST_COMPARED || warned == MOST_WARNED
                    ? List.of()
                    : lacking.stream()
                            .filter(old -> Twins.lookAlike(axis, name, old) || abbreviates(name, old))
                            .limit(MOST_OFFERED)
                            .toList();
            // One that stands in for the only one missing is suspect, however it is spelled.
            if (fresh.size() == 1 && lacking.size() == 1 && known.size() > 1) {
                twins = lacking;
            }
            if (twins.isEmpty()) {
                others.add(name);
            } else {
                notices.add(twin(noun, name, twins));
                warned++;
            }
        }
        if (!others.isEmpty()) {
            notices.add(Notice.decision("The plan has no " + noun + " named "
                            + Words.list(others.stream().map(Cells::quote).toList()) + ", so "
                            + (others.size() == 1 ? "it is" : "they are") + " added. Check the spelling.")
                    .withOption("To read one as the plan's, use --same \"OLD=NEW\"."));
        }
    }

    private static Notice twin(String noun, String name, List<String> twins) {
        Notice notice = Notice.decision(Cells.quote(name) + " is added as a new " + noun
                        + ", but may be the plan's "
                        + String.join(" or ", twins.stream().map(Cells::quote).toList()) + ", which the table lacks.")
                .withOption("If it is, add the table again with --same \"" + name + "=" + twins.get(0) + "\".");
        for (String twin : twins) {
            notice = notice.withAction("Same as " + Words.clip(twin, 30), choices -> choices.withSame(name, twin));
        }
        return notice;
    }

    /** One is the other with letters left out, as "St Marys" or "NWS" is. Ward 1 is not short for Ward 12. */
    private static boolean abbreviates(String first, String second) {
        String one = NameMatch.key(first);
        String two = NameMatch.key(second);
        String shorter = one.length() <= two.length() ? one : two;
        String longer = one.length() <= two.length() ? two : one;
        int found = 0;
        for (int place = 0; place < longer.length() && found < shorter.length(); place++) {
            found += longer.charAt(place) == shorter.charAt(found) ? 1 : 0;
        }
        return found == shorter.length()
                && found > 1
                && one.charAt(0) == two.charAt(0)
                && one.replaceAll("\\D", "").equals(two.replaceAll("\\D", ""));
    }

    private static List<String> without(List<String> names, List<String> others) {
        Set<String> gone = Set.copyOf(others);
        return names.stream().filter(name -> !gone.contains(name)).toList();
    }
}
