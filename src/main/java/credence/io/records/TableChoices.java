package credence.io.records;

import credence.io.records.cells.Cells;
import credence.scenario.Words;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. The reader works out the rest.
 *
 * @param roles by a column's header, or by its number from 1 written as {@code #3}
 * @param same the name to read in place of a region's, a source's or an event's
 * @param where by a column's header, the value that a row must have there to be read
 * @param values what to read in place of a cell among the numbers, such as 2 for {@code <5} or NA for 9999
 * @param asWritten what the reader must not put right
 */
public record TableChoices(
        Map<Question, String> answers,
        Map<String, Role> roles,
        Map<String, String> same,
        Map<String, String> where,
        Map<String, String> values,
        Set<Tidying> asWritten) {
    public static final TableChoices NONE = new TableChoices(Map.of(), Map.of());

    public TableChoices {
        answers = answers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getKey().check(entry.getValue())));
        roles = Map.copyOf(roles);
        same = Map.copyOf(same);
        where = Map.copyOf(where);
        values = Map.copyOf(values);
        asWritten = Set.copyOf(asWritten);
    }

    public TableChoices(Map<Question, String> answers, Map<String, Role> roles) {
        this(answers, roles, Map.of(), Map.of(), Map.of(), Set.of());
    }

    /** @param answer null to leave it to the reader */
    public TableChoices with(Question question, @Nullable String answer) {
        return new TableChoices(changed(answers, question, answer), roles, same, where, values, asWritten);
    }

    public TableChoices with(String column, Role role) {
        return withRoles(changed(roles, column, role));
    }

    /** @param place the column's, from 0 */
    public TableChoices with(int place, Role role) {
        return with("#" + (place + 1), role);
    }

    public TableChoices withRoles(Map<String, Role> newRoles) {
        return new TableChoices(answers, newRoles, same, where, values, asWritten);
    }

    /** @param name null to read it as written again */
    public TableChoices withSame(String written, @Nullable String name) {
        return withSame(changed(same, written, name));
    }

    public TableChoices withSame(Map<String, String> names) {
        return new TableChoices(answers, roles, names, where, values, asWritten);
    }

    /** @param value null to read every row again */
    public TableChoices withWhere(String column, @Nullable String value) {
        return new TableChoices(answers, roles, same, changed(where, column, value), values, asWritten);
    }

    /** @param value null to read it as written again */
    public TableChoices withValue(String written, @Nullable String value) {
        return new TableChoices(answers, roles, same, where, changed(values, written, value), asWritten);
    }

    public TableChoices withAsWritten(Tidying kind, boolean chosen) {
        Set<Tidying> kinds = new HashSet<>(asWritten);
        kinds.remove(kind);
        kinds.addAll(chosen ? Set.of(kind) : Set.of());
        return new TableChoices(answers, roles, same, where, values, kinds);
    }

    public Optional<String> answer(Question question) {
        return Optional.ofNullable(answers.get(question));
    }

    public boolean allows(Tidying kind) {
        return !asWritten.contains(kind);
    }

    /** The role given to the column at this place, from 0. Internal. */
    public Optional<Role> role(int place, String header) {
        return Optional.ofNullable(roles.get("#" + (place + 1)))
                .or(() -> Optional.ofNullable(roles.get(header)))
                .or(() -> roles.keySet().stream()
                        .filter(header::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .map(roles::get));
    }

    /** The choices other than answers and roles, each with the way to take it back. Internal. */
    public List<Notice> inWords() {
        List<Notice> chosen = new ArrayList<>();
        new TreeMap<>(where)
                .forEach((column, value) -> chosen.add(chosen(
                        "read only the rows where " + Cells.quote(column) + " is " + Cells.quote(value),
                        choices -> choices.withWhere(column, null))));
        new TreeMap<>(same).forEach((written, name) -> {
            if (!Periods.isDated(written)) {
                chosen.add(chosen(
                        "read " + Cells.quote(written) + " as " + Cells.quote(name),
                        choices -> choices.withSame(written, null)));
            }
        });
        // Dates are corrected many at a time.
        List<String> dates =
                same.keySet().stream().filter(Periods::isDated).sorted().toList();
        if (!dates.isEmpty()) {
            chosen.add(chosen(
                    "read "
                            + Words.list(dates.stream()
                                    .map(date -> date + " as " + same.get(date))
                                    .toList()),
                    choices -> {
                        Map<String, String> rest = new HashMap<>(choices.same());
                        dates.forEach(rest::remove);
                        return choices.withSame(rest);
                    }));
        }
        new TreeMap<>(values)
                .forEach((written, value) -> chosen.add(chosen(
                        "read " + Cells.quote(written) + " as " + (Cells.isMissing(value) ? "not known" : value),
                        choices -> choices.withValue(written, null))));
        new TreeSet<>(asWritten)
                .forEach(kind -> chosen.add(chosen(kind.opposite(), choices -> choices.withAsWritten(kind, false))));
        return chosen;
    }

    private static Notice chosen(String what, UnaryOperator<TableChoices> undo) {
        return Notice.decision("You chose to " + what + ".").withAction("Undo", undo);
    }

    private static <K, V> Map<K, V> changed(Map<K, V> map, K key, @Nullable V value) {
        Map<K, V> changed = new HashMap<>(map);
        changed.compute(key, (unused, old) -> value);
        return changed;
    }
}
