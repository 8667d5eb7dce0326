package credence.io.records.roles;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.header.QuantileHeaders;
import credence.io.records.header.RowStatistics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns that say whose number a row holds: its event, region and source, and its quantile or sample. */
final class KeyColumns {
    private static final Set<String> LEVELS = Set.of(
            "quantile",
            "quantilelevel",
            "quantiles",
            "level",
            "percentile",
            "q",
            "tau",
            "prob",
            "probability",
            "outputtypeid");
    private static final Set<String> SERIES = Set.of("series", "variable", "type", "name", "key");
    private static final Pattern LABEL = Pattern.compile("(name|code|id|pcode)$");

    private KeyColumns() {}

    static void assign(RoleDraft draft) {
        byTags(draft);
        EventColumns.assign(draft);
        draft.claim(Kind.REGION).ifPresent(region -> addWiderAndNarrower(draft, region));
        statistic(draft);
        source(draft);
        draft.best(Kind.SAMPLE)
                .filter(column -> !draft.has(Kind.SAMPLE) && repeatsKeys(draft, column))
                .ifPresent(column -> draft.give(column, Kind.SAMPLE));
        if (!draft.has(Kind.REGION)) {
            draft.only(column -> draft.isText(column)
                            && Headers.kind(draft.header.name(column)).isEmpty()
                            && draft.header.values(column).distinct().count() > 1)
                    .ifPresent(column -> draft.guess(column, Kind.REGION, "the region"));
        }
    }

    /** Whether two of the first rows agree in the {@code others} and differ in this column. */
    static boolean divides(Header header, int column, int... others) {
        Map<List<String>, String> seen = new HashMap<>();
        for (Row row : header.sample()) {
            List<String> key = Arrays.stream(others).mapToObj(row::cell).toList();
            String value = Cells.likeness(row.cell(column));
            if (!value.isEmpty() && !value.equals(seen.computeIfAbsent(key, first -> value))) {
                return true;
            }
        }
        return false;
    }

    /** HXL tags say what a column holds where its header, often in another language, does not. */
    private static void byTags(RoleDraft draft) {
        List<String> tags = draft.header.tags();
        Map.of(
                        Kind.EVENT,
                        "#date.*",
                        Kind.REGION,
                        "#(adm\\d|loc|region).*",
                        Kind.SOURCE,
                        "#(org|meta ?\\+source).*",
                        Kind.ACTUAL,
                        "#affected[^+]*|.*\\+(actual|observed).*",
                        Kind.FORECAST,
                        ".*\\+(forecast|mean)",
                        Kind.SD,
                        ".*\\+sd")
                .forEach((kind, tag) -> draft.only(column ->
                                column < tags.size() && tags.get(column).matches(tag))
                        .filter(column -> !draft.has(kind) && draft.best(kind).isEmpty())
                        .ifPresent(column -> draft.give(column, kind)));
    }

    /** A state and a county name a region together. A code and a name for the same place do not. */
    private static void addWiderAndNarrower(RoleDraft draft, int region) {
        Header header = draft.header;
        Set<String> levels = new HashSet<>(Set.of(level(header.name(region))));
        for (int column : draft.free().toList()) {
            int[] regions = draft.with(Kind.REGION).mapToInt(place -> place).toArray();
            if (Headers.is(header.name(column), Kind.REGION)
                    && !levels.contains(level(header.name(column)))
                    && divides(header, column, regions)) {
                levels.add(level(header.name(column)));
                draft.give(column, Kind.REGION);
            }
        }
    }

    private static String level(String header) {
        return LABEL.matcher(Headers.key(header)).replaceFirst("");
    }

    private static void statistic(RoleDraft draft) {
        Header header = draft.header;
        Predicate<Integer> statistics = column -> {
            List<String> values = header.values(column).distinct().toList();
            return values.size() > 1 && values.stream().allMatch(RowStatistics.of(values)::containsKey);
        };
        draft.free()
                .filter(column -> LEVELS.contains(Headers.key(header.name(column))))
                .filter(column ->
                        statistics.test(column) || draft.holdsOnly(column, cell -> cell.matches("0?[.,]\\d+")))
                .findFirst()
                .or(() -> draft.only(column -> !Headers.is(header.name(column), Kind.SOURCE)
                        && draft.isText(column)
                        && statistics.test(column)))
                .filter(column -> !draft.has(Kind.STATISTIC))
                .ifPresent(column -> draft.give(column, Kind.STATISTIC));
    }

    private static void source(RoleDraft draft) {
        Header header = draft.header;
        if (draft.has(Kind.SOURCE)) {
            return;
        }
        boolean longColumns = QuantileHeaders.levels(header.names()).size() > 1
                || draft.has(Kind.QUANTILE)
                || draft.best(Kind.FORECAST).isPresent();
        // In a wide table, "Model" or "Expert" may be the name of a source.
        draft.best(Kind.SOURCE)
                .filter(column -> draft.isText(column) || (longColumns && !holdsAmounts(header, column)))
                .or(() -> draft.only(column -> draft.isText(column)
                        && !Headers.is(header.name(column), Kind.IGNORE)
                        && draft.best(Kind.ACTUAL).isEmpty()
                        && header.values(column).distinct().count() > 1
                        && ((SERIES.contains(Headers.key(header.name(column))) && draft.has(Kind.REGION))
                                || header.values(column).anyMatch(cell -> Headers.is(cell, Kind.ACTUAL)))))
                .ifPresent(column -> draft.give(column, Kind.SOURCE));
    }

    /** Numbers that are unlike the numbering of sources. */
    private static boolean holdsAmounts(Header header, int column) {
        return header.values(column).anyMatch(cell -> Numeral.of(cell).isPresent() && !cell.matches("\\d+"));
    }

    /** In a table sorted by sample, the first rows may all be of the first. */
    private static boolean repeatsKeys(RoleDraft draft, int column) {
        int[] keys = Stream.of(Kind.EVENT, Kind.REGION, Kind.SOURCE)
                .flatMap(draft::with)
                .mapToInt(place -> place)
                .toArray();
        return divides(draft.header, column, keys)
                || (draft.header.values(column).distinct().count() == 1
                        && draft.header.sample().size() > TableFile.HEAD_ROWS / 2);
    }
}
