package credence.io.records.roles;

import credence.io.records.Notice;
import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.TableFile;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The roles given so far, starting with the user's, and what there is to say about them. */
final class RoleDraft {
    final Header header;
    final List<Notice> notices = new ArrayList<>();

    private final TableChoices choices;
    private final Map<Integer, Role> roles = new HashMap<>();
    private final Set<Integer> forecasters = new HashSet<>();

    RoleDraft(Header header, TableChoices choices) {
        this.header = header;
        this.choices = choices;
        for (int column = 0; column < header.width(); column++) {
            int place = column;
            choices.role(column, header.name(column)).ifPresent(role -> roles.put(place, role));
        }
        choices.where().keySet().stream()
                .map(header::find)
                .filter(column ->
                        column >= 0 && Headers.kind(header.name(column)).orElse(Kind.IGNORE) == Kind.IGNORE)
                .forEach(column -> give(column, Kind.IGNORE));
    }

    void give(int column, Role role) {
        roles.putIfAbsent(column, role);
    }

    void give(int column, Kind kind) {
        give(column, Role.of(kind));
    }

    /** Takes back a guess, but never what the user gave. */
    void takeBack(int column) {
        if (choices.role(column, header.name(column)).isEmpty()) {
            roles.remove(column);
        }
    }

    /** Gives a role that the header does not plainly name, and says so. */
    void guess(int column, Kind kind, String what) {
        give(column, kind);
        notices.add(Notice.decision("Column " + header.quoted(column) + " was taken for " + what + ".")
                .withOption("If another holds that, give it the role with --column NAME=" + kind.key() + "."));
    }

    /** Gives the role to the column whose header names it best, unless a column has it. */
    Optional<Integer> claim(Kind kind) {
        Optional<Integer> column = has(kind) ? Optional.empty() : best(kind);
        // A second column with the very same header is no lesser synonym: the pair is refused later.
        column.ifPresent(place -> free().filter(other -> header.name(other).equalsIgnoreCase(header.name(place)))
                .forEach(other -> give(other, kind)));
        return column;
    }

    /** Notes that a column's header is a forecaster's name, whatever else the word can mean. */
    void noteForecaster(int column) {
        forecasters.add(column);
    }

    /** The kind that a column's header names. */
    Optional<Kind> named(int column) {
        return forecasters.contains(column) ? Optional.empty() : Headers.kind(header.name(column));
    }

    Optional<Integer> best(Kind kind) {
        return free().filter(column -> named(column).equals(Optional.of(kind)))
                .min(Comparator.comparing((Integer column) -> Headers.rank(header.name(column), kind))
                        .thenComparing(header::name));
    }

    /** The free column that passes, if just one does. */
    Optional<Integer> only(Predicate<Integer> test) {
        List<Integer> passing = free().filter(test).limit(2).toList();
        return passing.size() == 1 ? Optional.of(passing.get(0)) : Optional.empty();
    }

    /** The free column whose header suggests the kind and that passes, if no column has the kind and just one does. */
    Optional<Integer> hinted(Kind kind, Predicate<Integer> test) {
        return has(kind)
                ? Optional.empty()
                : only(column -> Headers.hints(header.name(column), kind) && test.test(column));
    }

    boolean has(Kind kind) {
        return with(kind).findAny().isPresent();
    }

    boolean has(Role role) {
        return roles.containsValue(role);
    }

    Stream<Integer> with(Kind kind) {
        return roles.keySet().stream()
                .filter(column -> role(column).kind() == kind)
                .sorted();
    }

    Stream<Integer> free() {
        return IntStream.range(0, header.width()).boxed().filter(this::isFree);
    }

    boolean isFree(int column) {
        return !roles.containsKey(column);
    }

    Role role(int column) {
        return roles.getOrDefault(column, Role.of(Kind.IGNORE));
    }

    /** Whether the column's first values are words, with no number among them. */
    boolean isText(int column) {
        return header.values(column).noneMatch(Amounts::isWritten)
                && header.values(column)
                        .anyMatch(cell ->
                                !Amounts.isWithheld(cell) && cell.chars().anyMatch(Character::isLetter));
    }

    /** Whether the column holds words or dates, and so no amounts. */
    boolean holdsNoAmounts(int column) {
        return isText(column) || holdsOnly(column, cell -> !Amounts.isWritten(cell) && Periods.isDated(cell));
    }

    /** Whether two of the first rows have the same event, region, source and further cells, and differ in this column. */
    boolean dividesRows(int column, int... further) {
        return KeyColumns.divides(
                header,
                column,
                Stream.of(
                                Stream.of(Kind.EVENT, Kind.REGION, Kind.SOURCE).flatMap(this::with),
                                best(Kind.SOURCE).filter(this::isText).stream(),
                                IntStream.of(further).boxed())
                        .flatMap(places -> places)
                        .mapToInt(place -> place)
                        .filter(place -> place != column)
                        .toArray());
    }

    /** Whether the first rows are not all, and have one value here, as when the table is sorted by this column. */
    boolean startsWithOneValue(int column) {
        return header.values(column).distinct().count() == 1 && header.sample().size() > TableFile.HEAD_ROWS / 2;
    }

    /** Whether the column has first values, and all of them pass. */
    boolean holdsOnly(int column, Predicate<String> test) {
        return header.values(column).findAny().isPresent()
                && header.values(column).allMatch(test);
    }
}
