package credence.io.records;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.header.Headers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out each column's role from its header and first values, around the roles that the user has given. */
final class RoleGuess {
    private final List<String> headers;
    private final List<Row> sample;
    private final Map<Integer, Role> roles = new HashMap<>();

    private RoleGuess(List<String> headers, List<Row> sample) {
        this.headers = headers;
        this.sample = sample;
    }

    static List<Role> of(List<String> headers, List<Row> sample, TableChoices choices) {
        RoleGuess guess = new RoleGuess(headers, sample);
        for (int column = 0; column < headers.size(); column++) {
            int place = column;
            choices.role(column, headers.get(column)).ifPresent(role -> guess.roles.put(place, role));
        }
        guess.fill();
        return IntStream.range(0, headers.size())
                .mapToObj(column -> guess.roles.getOrDefault(column, Role.of(Kind.IGNORE)))
                .toList();
    }

    private void fill() {
        claim(Kind.EVENT).ifPresent(this::addYear);
        claim(Kind.REGION);
        claim(Kind.ACTUAL);
        Map<Integer, Double> levels = QuantileHeaders.levels(headers);
        boolean longColumns =
                levels.size() > 1 || has(Kind.QUANTILE) || best(Kind.FORECAST).isPresent();
        // In a wide table, "Model" or "Expert" may be the name of a source.
        best(Kind.SOURCE)
                .filter(column -> !has(Kind.SOURCE))
                .filter(column -> isText(column) || (longColumns && !holdsAmounts(column)))
                .ifPresent(column -> roles.put(column, Role.of(Kind.SOURCE)));
        if (has(Kind.SOURCE) || levels.size() > 1) {
            levels.forEach((column, level) -> roles.putIfAbsent(column, Role.quantile(level)));
        }
        if (has(Kind.QUANTILE) && !roles.containsValue(Role.quantile(0.5))) {
            free().filter(column -> Headers.key(headers.get(column)).equals("median"))
                    .findFirst()
                    .ifPresent(column -> roles.put(column, Role.quantile(0.5)));
        }
        claim(Kind.SD);
        if (has(Kind.SOURCE)) {
            claim(Kind.FORECAST);
        } else {
            free().filter(this::couldBeSource)
                    .toList()
                    .forEach(column -> roles.put(
                            column,
                            Role.of(Layout.spreadOwner(headers.get(column)).isPresent() ? Kind.SD : Kind.FORECAST)));
        }
    }

    /** Weeks and months repeat, so they name an event only together with the year. */
    private void addYear(int event) {
        if (Headers.key(headers.get(event)).matches("(epi)?week(number)?|month|quarter|period")
                && values(event).allMatch(cell -> cell.matches("\\D*\\d{0,2}"))) {
            free().filter(column -> Headers.key(headers.get(column)).equals("year"))
                    .findFirst()
                    .ifPresent(column -> roles.put(column, Role.of(Kind.EVENT)));
        }
    }

    private boolean couldBeSource(int column) {
        String header = headers.get(column);
        Kind kind = Headers.kind(header).orElse(Kind.FORECAST);
        return !header.isEmpty() && (kind == Kind.FORECAST || kind == Kind.SOURCE) && !isText(column);
    }

    private Optional<Integer> claim(Kind kind) {
        Optional<Integer> column = has(kind) ? Optional.empty() : best(kind);
        column.ifPresent(place -> roles.put(place, Role.of(kind)));
        // A second column with the very same header is no lesser synonym: the layout refuses the pair.
        column.ifPresent(place -> free().filter(other -> headers.get(other).equalsIgnoreCase(headers.get(place)))
                .toList()
                .forEach(other -> roles.put(other, Role.of(kind))));
        return column;
    }

    private Optional<Integer> best(Kind kind) {
        return free().filter(column -> Headers.rank(headers.get(column), kind) >= 0)
                .min(Comparator.comparing((Integer column) -> Headers.rank(headers.get(column), kind))
                        .thenComparing(headers::get));
    }

    private boolean has(Kind kind) {
        return roles.values().stream().anyMatch(role -> role.kind() == kind);
    }

    private Stream<Integer> free() {
        return IntStream.range(0, headers.size()).boxed().filter(column -> !roles.containsKey(column));
    }

    private boolean isText(int column) {
        return values(column).findAny().isPresent()
                && values(column)
                        .noneMatch(cell ->
                                Numeral.of(cell).isPresent() || cell.matches("[=#].*|\\W*\\d[\\d.,]* ?(%| \\p{L}+)"))
                && values(column).anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    /** Numbers that are unlike the numbering of sources. */
    private boolean holdsAmounts(int column) {
        return values(column).anyMatch(cell -> Numeral.of(cell).isPresent() && !cell.matches("\\d+"));
    }

    private Stream<String> values(int column) {
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !Cells.isMissing(cell));
    }
}
