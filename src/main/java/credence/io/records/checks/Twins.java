package credence.io.records.checks;

import credence.forecast.Event;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.collect.Axis;
import credence.io.records.collect.Spellings;
import credence.io.records.header.Headers;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Warns of two names that may be one region or source: they look alike, and each has only what the other lacks. Internal. */
public final class Twins {
    private static final int MOST_WARNED = 5;
    private static final int MOST_COMPARED = 200;
    private static final int FEWEST_OUTCOMES = 4;
    private static final int LARGE = 20_000;
    private static final int EVENTS_TRIED = 12;
    private static final int SHORTEST_MISSPELLED = 5;
    private static final LevenshteinDistance TYPING = new LevenshteinDistance(2);

    private final Records records;
    private final Axis axis;
    private final List<String> names;
    private final int[] counts;
    private final int[] firsts;
    private final int[] lasts;

    private Twins(Records records, Axis axis) {
        this.records = records;
        this.axis = axis;
        names = axis.names(records);
        counts = new int[names.size()];
        firsts = new int[names.size()];
        lasts = new int[names.size()];
        for (int step = 0; step < records.events().size(); step++) {
            for (int place = 0; place < counts.length; place++) {
                int count = axis.count(records.events().get(step), place);
                firsts[place] = counts[place] == 0 ? step : firsts[place];
                lasts[place] = count > 0 ? step : lasts[place];
                counts[place] += count;
            }
        }
    }

    public static void warn(Records records, Axis axis, Notices notices) {
        if (!isFull(records, axis)) {
            new Twins(records, axis).find().limit(MOST_WARNED).forEach(notices::add);
        }
    }

    /** Whether a few events, spread over a long history, show that no name lacks half of its forecasts. */
    private static boolean isFull(Records records, Axis axis) {
        List<Event> events = records.events();
        if ((long) events.size() * records.regions().size() < LARGE || events.size() < 2 * EVENTS_TRIED) {
            return false;
        }
        int names = axis.names(records).size();
        long room = (long) EVENTS_TRIED
                * records.regions().size()
                * records.sources().size()
                / names;
        for (int place = 0; place < names; place++) {
            long count = 0;
            for (int step = 0; step < EVENTS_TRIED; step++) {
                count += axis.count(events.get(step * (events.size() - 1) / (EVENTS_TRIED - 1)), place);
            }
            if (4 * count <= 3 * room) {
                return false;
            }
        }
        return true;
    }

    private Stream<Notice> find() {
        long room = (long) records.events().size()
                * records.regions().size()
                * records.sources().size()
                / names.size();
        // Of two that share one name's room, the lesser has at most half of it.
        List<Integer> sparse = IntStream.range(0, names.size())
                .filter(place -> 2L * counts[place] <= room)
                .boxed()
                .sorted(Comparator.comparing(place -> counts[place]))
                .limit(MOST_COMPARED)
                .toList();
        List<List<String>> words = sparse.isEmpty()
                ? List.of()
                : names.stream()
                        .map(name -> Headers.wordsOf(Spellings.key(name)))
                        .toList();
        return sparse.stream()
                .flatMap(lesser -> IntStream.range(0, names.size())
                        .filter(other ->
                                counts[other] > counts[lesser] || (counts[other] == counts[lesser] && other < lesser))
                        .filter(other -> counts[other] + counts[lesser] <= room)
                        .filter(other -> lookAlike(axis, words.get(lesser), words.get(other))
                                || shareOutcomes(lesser, other)
                                || handsOver(lesser, other)
                                || handsOver(other, lesser))
                        .filter(other -> !axis.disagree(records, lesser, other))
                        .limit(1)
                        .mapToObj(other -> notice(lesser, other)));
    }

    /** Whether two names may be spellings of one. */
    public static boolean lookAlike(Axis axis, String first, String second) {
        return lookAlike(axis, Headers.wordsOf(Spellings.key(first)), Headers.wordsOf(Spellings.key(second)));
    }

    /** One is the other with a word more, or with a slip of the keys. Ward 1 and Ward 2 are not alike. */
    private static boolean lookAlike(Axis axis, List<String> first, List<String> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return false;
        }
        if (first.containsAll(second) || second.containsAll(first)) {
            return true;
        }
        String one = String.join("", first);
        String two = String.join("", second);
        int distance = TYPING.apply(one, two);
        boolean sameDigits = axis == Axis.SOURCE || digits(one).equals(digits(two));
        return distance == 0
                || (distance > 0
                        && sameDigits
                        && Math.min(one.length(), two.length()) >= SHORTEST_MISSPELLED + 2 * (distance - 1));
    }

    /** Two regions whose outcomes are the same, event after event, however unlike their names are. */
    private boolean shareOutcomes(int first, int second) {
        return axis == Axis.REGION
                && records.events().stream()
                                .filter(event -> !Double.isNaN(event.actual(first) + event.actual(second)))
                                .takeWhile(event -> event.actual(first) == event.actual(second))
                                .mapToDouble(event -> event.actual(first))
                                .distinct()
                                .limit(FEWEST_OUTCOMES)
                                .count()
                        == FEWEST_OUTCOMES;
    }

    /** A source that starts in the very event after another stops, while no other starts or stops there. */
    private boolean handsOver(int earlier, int later) {
        return axis == Axis.SOURCE
                && firsts[later] == lasts[earlier] + 1
                && Arrays.stream(firsts).filter(first -> first == firsts[later]).count() == 1
                && Arrays.stream(lasts).filter(last -> last == lasts[earlier]).count() == 1;
    }

    private Notice notice(int lesser, int other) {
        // The name that came first stays, so that a table of later events reads to it too.
        int kept = lasts[lesser] < firsts[other] && counts[lesser] > 0 && axis == Axis.SOURCE ? lesser : other;
        String name = names.get(kept);
        String twin = names.get(lesser + other - kept);
        return Notice.of(Cells.quote(twin) + " and " + Cells.quote(name) + " may be one " + axis.noun()
                        + ": each has forecasts only where the other has none.")
                .withOption("If they are, use --same " + Cells.quote(twin + "=" + name) + ".")
                .withAction("Join them", choices -> choices.withSame(twin, name));
    }

    private static String digits(String name) {
        return name.replaceAll("\\D", "");
    }
}
