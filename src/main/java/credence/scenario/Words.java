package credence.scenario;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Small pieces of the sentences that users read. */
public final class Words {
    private static final int LONGEST_LIST = 6;

    private Words() {}

    /** "A, B and C", or the first few "and 46 more". */
    public static String list(List<String> names) {
        if (names.size() > LONGEST_LIST) {
            return String.join(", ", names.subList(0, LONGEST_LIST - 1)) + " and " + (names.size() - LONGEST_LIST + 1)
                    + " more";
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    /** The known word that is spelled most like the given one. */
    public static String nearest(String word, Collection<String> known) {
        String typed = clip(word, 100).toLowerCase(Locale.ROOT);
        return Collections.min(
                known,
                Comparator.comparing(
                        each -> LevenshteinDistance.getDefaultInstance().apply(typed, each.toLowerCase(Locale.ROOT))));
    }

    /** The text, cut with an ellipsis if it has more than {@code most} characters. */
    public static String clip(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
    }

    /** An event in a sentence: a name such as "Week 3" stands alone, and a bare number or date needs the word. Internal. */
    public static String event(String name) {
        return (name.isEmpty() || Character.isLetter(name.charAt(0)) ? "" : "event ") + name;
    }
}
