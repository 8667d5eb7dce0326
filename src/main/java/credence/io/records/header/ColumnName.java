package credence.io.records.header;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A header of numbers in its two parts: "Drone low" is a range's lower end, and its owner is Drone. Internal.
 *
 * @param owner nothing where the header is only a statistic, and the whole header where it names none
 */
public record ColumnName(String owner, Statistic statistic) {
    private record Split(String owner, String phrase) {}

    private static final Pattern EDGES = Pattern.compile("^[\\s_.:/)\\]\\p{Pd}]+|[\\s_.:/(\\[\\p{Pd}]+$");
    private static final Pattern REPEAT = Pattern.compile("(?<=\\p{L})(?:\\.[1-9]|\\.\\.\\.\\d+)$");
    private static final int LONGEST_PHRASE = 6;

    /** A mean and a median alone make no one forecast, so "Ensemble mean" and "Ensemble median" are two sources. */
    private static final Set<Role> TWO_POINTS = Set.of(Role.of(Kind.FORECAST), Role.quantile(0.5));

    /** One for each header. A statistic is split off only where its owner has another column too. */
    public static List<ColumnName> of(List<String> headers) {
        List<List<Split>> splits = headers.stream().map(ColumnName::splits).toList();
        Map<String, Statistic> statistics = Statistic.of(
                splits.stream().flatMap(List::stream).map(Split::phrase).toList());
        List<List<ColumnName>> readings = splits.stream()
                .map(each -> each.stream()
                        .filter(split -> statistics.containsKey(split.phrase()))
                        .map(split ->
                                new ColumnName(split.owner(), Objects.requireNonNull(statistics.get(split.phrase()))))
                        .toList())
                .toList();
        Set<String> whole = headers.stream().map(ColumnName::fold).collect(Collectors.toSet());
        Map<String, Set<Role>> owned =
                rolesByOwner(readings.stream().flatMap(List::stream).toList());
        List<ColumnName> names = new ArrayList<>();
        for (int column = 0; column < headers.size(); column++) {
            List<ColumnName> possible = readings.get(column);
            names.add(Stream.of(
                            possible.stream().filter(name -> name.owner().isEmpty()),
                            possible.stream()
                                    .filter(name -> !name.is(Kind.FORECAST) && whole.contains(fold(name.owner()))),
                            possible.stream()
                                    .filter(name -> name.is(Kind.ACTUAL)
                                            || owned.getOrDefault(fold(name.owner()), Set.of())
                                                            .size()
                                                    > 1))
                    .flatMap(each -> each)
                    .findFirst()
                    .orElse(plain(headers.get(column))));
        }
        // Beside "Drone forecast sd", "Drone forecast" is the whole name.
        Set<String> owners = names.stream()
                .filter(name -> !name.is(Kind.ACTUAL))
                .map(name -> fold(name.owner()))
                .collect(Collectors.toSet());
        Map<String, Set<Role>> roles = rolesByOwner(names);
        return IntStream.range(0, names.size())
                .mapToObj(column -> {
                    ColumnName name = names.get(column);
                    boolean isWhole = (name.is(Kind.FORECAST) && owners.contains(fold(headers.get(column))))
                            || (TWO_POINTS.equals(roles.get(fold(name.owner()))) && !Periods.isDated(name.owner()));
                    return isWhole && !name.owner().isEmpty() ? plain(headers.get(column)) : name;
                })
                .toList();
    }

    /** The roles that each owner has, by its folded name. */
    public static Map<String, Set<Role>> rolesByOwner(List<ColumnName> names) {
        return names.stream()
                .collect(Collectors.groupingBy(
                        name -> fold(name.owner()), Collectors.mapping(ColumnName::role, Collectors.toSet())));
    }

    /** One for each column. In a header of several rows, any of them may say that a column holds outcomes. */
    public static List<ColumnName> of(Header header) {
        List<ColumnName> names = new ArrayList<>(of(withOwners(header.names())));
        for (int column = 0; column < names.size(); column++) {
            List<String> parts = header.parts().get(column);
            List<String> others = parts.stream()
                    .filter(part -> !Headers.speaksOfOutcomes(part))
                    .toList();
            if (parts.size() > 1 && others.size() == parts.size() - 1) {
                names.set(column, new ColumnName(String.join(" ", others), Statistic.stated(Role.of(Kind.ACTUAL))));
            }
        }
        return names;
    }

    /** A header that is a source's name and no more. */
    public static ColumnName plain(String header) {
        return new ColumnName(header, Statistic.stated(Role.of(Kind.FORECAST)));
    }

    /** What is left of a name without a group's name at its start or end, if it has that. */
    public static Optional<String> without(String name, String group) {
        int rest = name.length() - group.length();
        if (name.regionMatches(true, 0, group, 0, group.length())
                && (rest == 0 || !Character.isLetterOrDigit(name.charAt(group.length())))) {
            return Optional.of(trim(name.substring(group.length())));
        }
        return rest > 0
                        && name.regionMatches(true, rest, group, 0, group.length())
                        && !Character.isLetterOrDigit(name.charAt(rest - 1))
                ? Optional.of(trim(name.substring(0, rest)))
                : Optional.empty();
    }

    /** Equal for two spellings of one owner. */
    public static String fold(String owner) {
        return owner.toLowerCase(Locale.ROOT);
    }

    public Role role() {
        return statistic.role();
    }

    public boolean is(Kind kind) {
        return role().kind() == kind;
    }

    /** An "sd" or a "low" that comes again after each source is that source's. Programs number the repeats, as in "low.1". */
    private static List<String> withOwners(List<String> headers) {
        List<String> bare = headers.stream()
                .map(header -> REPEAT.matcher(header).replaceFirst(""))
                .toList();
        Map<String, Statistic> statistics = Statistic.of(bare);
        List<String> owned = new ArrayList<>();
        String owner = "";
        for (int column = 0; column < bare.size(); column++) {
            String name = bare.get(column);
            boolean repeated = statistics.containsKey(name) && bare.indexOf(name) != bare.lastIndexOf(name);
            owner = repeated ? owner : headers.get(column);
            owned.add(repeated ? owner + " " + name : headers.get(column));
            if (repeated
                    && (owner.isEmpty()
                            || Headers.kind(owner)
                                    .filter(kind -> kind != Kind.SOURCE)
                                    .isPresent())) {
                return headers;
            }
        }
        return owned;
    }

    /** Every way to take a few words off the header's end or start, the most words first. */
    private static List<Split> splits(String header) {
        var words = Headers.split(header);
        List<Split> splits = new ArrayList<>(List.of(new Split("", header)));
        for (int taken = Math.min(LONGEST_PHRASE, words.size() - 1); taken > 0; taken--) {
            int start = words.get(words.size() - taken).start();
            int end = words.get(taken - 1).end();
            splits.add(new Split(trim(header.substring(0, start)), header.substring(start)));
            splits.add(new Split(trim(header.substring(end)), header.substring(0, end)));
        }
        return splits;
    }

    private static String trim(String text) {
        return EDGES.matcher(text).replaceAll("");
    }
}
