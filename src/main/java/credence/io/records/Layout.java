package credence.io.records;

import credence.io.Csv;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's header and what each of its columns holds. */
record Layout(Row header, List<String> headers, List<Role> roles, List<Row> sample) {
    private static final Pattern SPREAD =
            Pattern.compile("(?i)(?:sd|std|stdev|spread)[ _.-]+(.+)|(.+?)[ _.(-]+(?:sd|std|stdev|spread)\\)?");
    private static final Pattern MEAN = Pattern.compile("(?i)mean[ _.-]+(.+)|(.+?)[ _.(-]+mean\\)?");
    private static final int MOST_COLUMNS = 2_000;

    static Layout of(TableFile table, TableChoices choices) throws IOException {
        List<Row> head = table.head();
        if (head.isEmpty()) {
            throw new BadInputException("The file is empty. It should hold a header and a row for each forecast.");
        }
        int place = Headers.find(head, choices);
        Row header = head.get(place);
        List<String> headers = header.cells().stream().map(Csv::unguard).toList();
        int width = headers.size();
        while (width > MOST_COLUMNS && headers.get(width - 1).isEmpty()) {
            width--;
        }
        Limits.check(width, MOST_COLUMNS, "column");
        headers = headers.subList(0, width);
        List<Row> sample = head.subList(place + 1, head.size());
        return new Layout(header, headers, RoleGuess.of(headers, sample, choices), sample);
    }

    /** The source whose spread a wide table's column holds: Drone for "Drone sd". */
    static Optional<String> spreadOwner(String header) {
        return stem(SPREAD, header);
    }

    /** How many cells most of the first rows have. */
    int usualWidth() {
        return sample.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .skip(Math.max(0, sample.size() - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    boolean isLong() {
        return columns(Kind.SOURCE).length > 0;
    }

    int[] columns(Kind kind) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).kind() == kind)
                .toArray();
    }

    /** The one column of a kind, or -1. */
    int column(Kind kind) {
        return Arrays.stream(columns(kind)).findFirst().orElse(-1);
    }

    /** The source that a wide table's forecast column belongs to. */
    String source(int column) {
        return spreadColumn(column) < 0
                ? headers.get(column)
                : stem(MEAN, headers.get(column)).orElse(headers.get(column));
    }

    /** The column with the spread of a wide table's forecast column, or -1. */
    int spreadColumn(int forecast) {
        String source = stem(MEAN, headers.get(forecast)).orElse(headers.get(forecast));
        return Arrays.stream(columns(Kind.SD))
                .filter(column -> spreadOwner(headers.get(column))
                        .filter(source::equalsIgnoreCase)
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    String name(int column) {
        return headers.get(column).isEmpty() ? "#" + (column + 1) : Cells.quote(headers.get(column));
    }

    /** Refuses roles that do not make a long or a wide table. */
    void check(TableChoices choices) {
        for (String given : new TreeSet<>(choices.roles().keySet())) {
            if (IntStream.range(0, headers.size())
                    .noneMatch(column ->
                            given.equals("#" + (column + 1)) || given.equalsIgnoreCase(headers.get(column)))) {
                throw new BadInputException("there is no column " + Cells.quote(given) + ". Did you mean "
                        + Cells.quote(Words.nearest(given, headers)) + "?");
            }
        }
        if (headers.contains("output_type_id") && choices.roles().isEmpty()) {
            throw new BadInputException("this is one file of a forecast hub. Import the hub's folder instead.");
        }
        Stream.of(Kind.EVENT, Kind.REGION, Kind.ACTUAL).forEach(this::require);
        Map<Object, Integer> seen = new HashMap<>();
        for (int column = 0; column < roles.size(); column++) {
            Role role = roles.get(column);
            boolean several = role.kind() == Kind.EVENT
                    || (!isLong() && (role.kind() == Kind.FORECAST || role.kind() == Kind.SD));
            Integer earlier = seen.put(several ? List.of(role, headers.get(column)) : role, column);
            if (earlier != null && role.kind() != Kind.IGNORE) {
                throw new BadInputException("columns " + (earlier + 1) + " and " + (column + 1) + ", " + name(earlier)
                        + " and " + name(column) + ", hold the same thing (" + role.label()
                        + "). Rename or remove one, or give it another role (--column \"#" + (column + 1)
                        + "=ignore\").");
            }
        }
        long spreadsUsed = Arrays.stream(columns(Kind.FORECAST))
                .filter(column -> spreadColumn(column) >= 0)
                .count();
        if (columns(Kind.QUANTILE).length > 0 || spreadsUsed < columns(Kind.SD).length) {
            require(Kind.SOURCE);
        }
        if (columns(Kind.QUANTILE).length < 2 && !roles.contains(Role.quantile(0.5))) {
            require(Kind.FORECAST);
        }
    }

    private void require(Kind kind) {
        if (column(kind) < 0) {
            String word = kind.name().toLowerCase(Locale.ROOT);
            throw new BadInputException("no column holds the " + word + ". The header has " + Cells.quoteAll(headers)
                    + ". Head one \"" + word + "\", or give a column that role (--column NAME=" + word + ").");
        }
    }

    private static Optional<String> stem(Pattern pattern, String header) {
        Matcher parts = pattern.matcher(Words.clip(header, 200));
        return parts.matches() ? Optional.of(parts.group(parts.group(1) == null ? 2 : 1)) : Optional.empty();
    }
}
