package credence.io.records.collect;

import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.scenario.Records;
import credence.scenario.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Joins names that differ only by case, accents, width, a footnote's mark or a lost leading zero. Internal. */
public final class Spellings {

    private static final Pattern LEADING_ZEROS = Pattern.compile("0(?<![\\d.,]0)0*(?=\\d)|\\.0$(?<=^\\d{1,15}\\.0)");
    private static final Pattern NOTE_IN_BRACKETS =
            Pattern.compile(" ?(?:\\([a-z1-9]\\)|[(\\[]note \\d{1,2}[)\\]]|[#^+])$|^[*†‡] ?");
    private static final int MOST_LISTED = 3;

    private Spellings() {}

    /** Equal for two spellings of one name. */
    public static String key(String name) {
        String bare = Cells.withoutFootnote(name);
        String plain = StringUtils.isAsciiPrintable(bare)
                ? bare
                : Cells.withoutAccents(Normalizer.normalize(bare, Normalizer.Form.NFKD));
        return LEADING_ZEROS
                .matcher(plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Spellings that give different values for one event stay apart, since they cannot be one. */
    public static Records join(Records records, Axis axis, TableChoices choices, Notices notices) {
        if (!choices.allows(Tidying.NAMES)) {
            return records;
        }
        List<String> names = axis.names(records);
        List<String> ownKeys = names.stream().map(Spellings::key).toList();
        Set<String> keys = new HashSet<>(ownKeys);
        Map<String, List<Integer>> alike = IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(place -> {
                    // "Lakes (a)" has a footnote only if there is a plain "Lakes" too.
                    String key = ownKeys.get(place);
                    String bare = StringUtils.isAlphanumericSpace(key)
                            ? key
                            : NOTE_IN_BRACKETS.matcher(key).replaceFirst("");
                    return keys.contains(bare) ? bare : key;
                }));
        List<String> joined = new ArrayList<>(names);
        for (List<Integer> group : alike.values()) {
            if (group.size() == 1) {
                joined.set(group.get(0), Cells.withoutFootnote(names.get(group.get(0))));
            } else if (agree(records, axis, group)) {
                String best =
                        Cells.withoutFootnote(names.get(Collections.max(group, preference(records, axis, choices))));
                group.forEach(place -> joined.set(place, best));
            }
        }
        List<String> changes = IntStream.range(0, names.size())
                .filter(place -> !joined.get(place).equals(names.get(place)))
                .mapToObj(place -> Cells.quote(names.get(place)) + " as " + Cells.quote(joined.get(place)))
                .toList();
        if (!changes.isEmpty()) {
            notices.add(Tidying.NAMES.notice("Read as the same " + axis.noun() + ": " + Words.list(changes) + "."));
        }
        Records result = axis.renamed(records, joined);
        if (keys.size() < names.size()) {
            warnOfLookalikes(axis.names(result), Spellings::key, axis, notices);
        }
        return result;
    }

    static void warnOfLookalikes(
            List<String> names, Function<String, String> key, Axis axis, Consumer<String> warnings) {
        names.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toCollection(TreeSet::new)))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .limit(MOST_LISTED)
                .forEach(alike -> warnings.accept(Cells.quoteAll(alike) + " were read as different " + axis.noun()
                        + "s. If they are one, spell them alike."));
    }

    private static boolean agree(Records records, Axis axis, List<Integer> group) {
        return IntStream.range(0, group.size())
                .noneMatch(first -> IntStream.range(0, first)
                        .anyMatch(second -> axis.disagree(records, group.get(first), group.get(second))));
    }

    /** The fullest spelling is best, whichever is the more common, so that more rows seldom change it. */
    private static Comparator<Integer> preference(Records records, Axis axis, TableChoices choices) {
        Comparator<String> fullness = Comparator.comparing(
                        (String name) -> choices.same().containsValue(name))
                .thenComparing(name -> !NOTE_IN_BRACKETS.matcher(name).find() && !name.endsWith(".0"))
                .thenComparing(name -> Normalizer.isNormalized(name, Normalizer.Form.NFKC))
                .thenComparing(name ->
                        !name.equals(name.toUpperCase(Locale.ROOT)) && !name.equals(name.toLowerCase(Locale.ROOT)))
                .thenComparing(
                        name -> Normalizer.normalize(name, Normalizer.Form.NFD).length());
        return Comparator.comparing(
                        (Integer place) ->
                                Cells.withoutFootnote(axis.names(records).get(place)),
                        fullness)
                .thenComparing(place -> records.events().stream()
                        .mapToInt(event -> axis.count(event, place))
                        .sum());
    }
}
