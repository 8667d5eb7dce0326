package credence.ui.records;

import com.fasterxml.jackson.databind.ObjectMapper;
import credence.io.TextFile;
import credence.io.WholeFile;
import credence.io.records.Question;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.TablePreview;
import credence.io.records.Tidying;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The roles and answers given for earlier tables, by their headers, so that next week's table is read the same way. It is a
 * convenience, so a file that cannot be read or written is passed over.
 */
record SavedLayouts(Path home) {
    private static final int MOST = 30;

    /** {@link TableChoices} in a form that can be saved. */
    record Layout(
            List<String> headers,
            Map<Question, String> answers,
            Map<String, SavedRole> roles,
            Map<String, String> same,
            Map<String, String> where,
            Map<String, String> values,
            Set<Tidying> asWritten) {
        static Layout of(List<String> headers, TableChoices choices) {
            return new Layout(
                    headers,
                    choices.answers(),
                    choices.roles().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    role -> new SavedRole(
                                            role.getValue().kind(),
                                            role.getValue().level()))),
                    choices.same(),
                    choices.where(),
                    choices.values(),
                    choices.asWritten());
        }

        TableChoices choices() {
            Map<String, Role> read = new HashMap<>();
            roles.forEach((column, role) -> read.put(column, new Role(role.kind(), role.level())));
            return new TableChoices(answers, read, same, where, values, asWritten);
        }
    }

    record SavedRole(Role.Kind kind, double level) {}

    /**
     * The choices last made for a table with this one's headers. It reads the file, so call it in the background.
     *
     * @param now its sheet is kept
     */
    Optional<TableChoices> recall(Path table, TableChoices now) {
        Map<TableChoices, List<String>> headersAs = new HashMap<>();
        for (Layout layout : read()) {
            TableChoices choices = withoutStaleEncoding(layout.choices(), table)
                    .with(Question.SHEET, now.answer(Question.SHEET).orElse(null));
            if (layout.headers().equals(headersAs.computeIfAbsent(ofHeaders(choices), way -> headers(table, way)))) {
                return Optional.of(choices).filter(found -> !withoutSheet(found).equals(TableChoices.NONE));
            }
        }
        return Optional.empty();
    }

    /** With no choices, it forgets the layout. */
    void remember(List<String> headers, TableChoices choices) {
        TableChoices kept = withoutSheet(choices);
        List<Layout> known = read();
        List<Layout> layouts = Stream.concat(
                        kept.equals(TableChoices.NONE) ? Stream.empty() : Stream.of(Layout.of(headers, kept)),
                        known.stream().filter(layout -> !layout.headers().equals(headers)))
                .limit(MOST)
                .toList();
        try {
            if (!layouts.equals(known)) {
                WholeFile.makeFolder(home);
                WholeFile.write(file(), out -> out.write(new ObjectMapper().writeValueAsBytes(layouts)));
                // It names the user's regions and sources.
                WholeFile.keepPrivate(file());
            }
        } catch (UncheckedIOException unwritable) {
            // The questions are asked again next time.
        }
    }

    private List<Layout> read() {
        try {
            return Stream.of(new ObjectMapper().readValue(file().toFile(), Layout[].class))
                    .map(layout -> Layout.of(List.copyOf(layout.headers()), layout.choices()))
                    .toList();
        } catch (IOException | RuntimeException unusable) {
            return List.of();
        }
    }

    private Path file() {
        return home.resolve("layouts.json");
    }

    /** A workbook may gain a sheet each week, and last week's would then be read again. */
    private static TableChoices withoutSheet(TableChoices choices) {
        return choices.with(Question.SHEET, null);
    }

    /** A code page would garble the names of a table that is now saved as Unicode. */
    private static TableChoices withoutStaleEncoding(TableChoices choices, Path table) {
        try {
            return choices.answer(Question.ENCODING).isPresent()
                            && TextFile.unicodeOf(table).isPresent()
                    ? choices.with(Question.ENCODING, null)
                    : choices;
        } catch (IOException unreadable) {
            return choices;
        }
    }

    /** Only the choices that decide what the headers are, so that most layouts share one look at the file. */
    private static TableChoices ofHeaders(TableChoices choices) {
        return new TableChoices(choices.answers(), Map.of(), Map.of(), Map.of(), Map.of(), choices.asWritten())
                .with(Question.DECIMAL_MARK, null)
                .with(Question.DATE_ORDER, null);
    }

    private static List<String> headers(Path table, TableChoices choices) {
        try {
            return TablePreview.of(table, choices).headers();
        } catch (BadInputException unreadable) {
            return List.of();
        }
    }
}
