package credence.io.records;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. The reader works out the rest.
 *
 * @param roles by a column's header, or by its number from 1 written as {@code #3}
 */
public record TableChoices(Map<Question, String> answers, Map<String, Role> roles) {
    public static final TableChoices NONE = new TableChoices(Map.of(), Map.of());

    public TableChoices {
        answers = answers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getKey().check(entry.getValue())));
        roles = Map.copyOf(roles);
    }

    /** @param answer null to leave it to the reader */
    public TableChoices with(Question question, @Nullable String answer) {
        Map<Question, String> changed = new HashMap<>(answers);
        changed.compute(question, (same, old) -> answer);
        return new TableChoices(changed, roles);
    }

    public TableChoices with(String column, Role role) {
        Map<String, Role> changed = new HashMap<>(roles);
        changed.put(column, role);
        return new TableChoices(answers, changed);
    }

    public Optional<String> answer(Question question) {
        return Optional.ofNullable(answers.get(question));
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
}
