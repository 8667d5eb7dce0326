package credence.io.records.roles;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.collect.ReportDates;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.header.QuantileHeaders;
import credence.io.records.header.RowStatistics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that say whose number a row holds: its event, region and source, and its quantile or sample. */
final class KeyColumns {
    private static final Set<String> LEVELS = Set.of(
            "quantile",
            "quantilelevel",
            "quantiles",
            "problevel",
            "quantileprob",
            "percentile",
            "q",
            "tau",
            "prob",
            "probability",
            "outputtypeid");
    private static final Set<String> STATISTICS = Set.of("stat", "statistic", "bound", "level", "alpha", "p");
    private static final Set<String> SERIES = Set.of("series", "variable", "type", "name", "key");
    private static final Pattern LABEL = Pattern.compile("(name|code|id|pcode)$");

    private static final int FEWEST_SAMPLES = 5;

    private KeyColumns() {}

    static void assign(RoleDraft draft) {
        byTags(draft);
        EventColumns.assign(draft);
        draft.best(Kind.AS_OF)
                .filter(column -> draft.header.values(column).findAny().isEmpty()
                        || draft.header.values(column).anyMatch(ReportDates::isDate))
                .ifPresent(column -> draft.claim(Kind.AS_OF));
        draft.free().filter(column -> isPlacesForecast(draft, column)).toList().forEach(draft::noteForecaster);
        item(draft);
        draft.claim(Kind.REGION).ifPresent(region -> addWiderAndNarrower(draft, region));
        if (!draft.has(Kind.REGION)) {
            draft.free()
                    .filter(column -> Headers.hints(draft.header.name(column), Kind.REGION) && draft.isText(column))
                    .findFirst()
                    .ifPresent(column -> draft.guess(column, Kind.REGION, "the region"));
        }
        statistic(draft);
        source(draft);
        draft.best(Kind.SAMPLE)
                .filter(column ->
                        !draft.has(Kind.SAMPLE) && (draft.dividesRows(column) || draft.startsWithOneValue(column)))
                .or(() -> draft.hinted(Kind.SAMPLE, column -> numbersSamples(draft, column)))
                .ifPresent(column -> draft.give(column, Kind.SAMPLE));
        if (!draft.has(Kind.REGION)) {
            Predicate<Integer> names = column -> draft.isText(column)
                    && draft.header.values(column).distinct().count() > 1;
            draft.only(names.and(
                            column -> Headers.kind(draft.header.name(column)).isEmpty()))
                    .or(() -> draft.only(names.and(column ->
                            Headers.key(draft.header.name(column)).equals("id") && draft.dividesRows(column))))
                    .ifPresent(column -> draft.guess(column, Kind.REGION, "the region"));
        }
        // Only rows that would otherwise clash show that a column with a less usual header is part of the region.
        draft.free().toList().stream()
                .filter(column -> draft.has(Kind.REGION)
                        && Headers.hints(draft.header.name(column), Kind.REGION)
                        && draft.isText(column)
                        && draft.dividesRows(column))
                .forEachOrdered(column -> draft.give(column, Kind.REGION));
    }

    /** Whether two of the first rows agree in the {@code others} and differ in this column. */
    static boolean divides(Header header, int column, int... others) {
        Map<List<String>, String> seen = new HashMap<>();
        String[] above = new String[others.length];
        Arrays.fill(above, "");
        for (Row row : header.sample()) {
            // An empty cell may be merged with the one above.
            Arrays.setAll(above, place -> row.cell(others[place]).isEmpty() ? above[place] : row.cell(others[place]));
            List<String> key = List.of(above);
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

    /** Taken for a region or for part of one, items would be summed. Packages call any series an item_id, if nothing else names it. */
    private static void item(RoleDraft draft) {
        Header header = draft.header;
        boolean hasRegion = draft.has(Kind.REGION)
                || draft.free()
                        .anyMatch(column -> Headers.is(header.name(column), Kind.REGION)
                                && !Headers.hints(header.name(column), Kind.ITEM));
        draft.best(Kind.ITEM)
                .or(() -> draft.hinted(
                        Kind.ITEM,
                        column -> Headers.is(header.name(column), Kind.REGION)
                                ? hasRegion
                                : draft.isText(column) && draft.named(column).isEmpty()))
                .filter(column -> !draft.has(Kind.ITEM))
                .ifPresent(column -> draft.give(column, Kind.ITEM));
    }

    /** "State" may head the state's forecast. Unlike a code, that changes within a region and tells no rows apart. */
    private static boolean isPlacesForecast(RoleDraft draft, int column) {
        Header header = draft.header;
        if (!Headers.is(header.name(column), Kind.REGION)
                || !draft.holdsOnly(column, cell -> Amounts.isWritten(cell) || Amounts.isWithheld(cell))) {
            return false;
        }
        long values = header.values(column).distinct().count();
        int[] regions = IntStream.range(0, header.width())
                .filter(other -> draft.role(other).kind() == Kind.REGION
                        || (Headers.hints(header.name(other), Kind.REGION) && draft.isText(other))
                        || (Headers.is(header.name(other), Kind.REGION)
                                && (draft.isText(other)
                                        || 2 * header.values(other).distinct().count() <= values)))
                .toArray();
        return regions.length > 0 && divides(header, column, regions) && !draft.dividesRows(column, regions);
    }

    /** A state and a county name a region together. A code and a name for the same place do not. */
    private static void addWiderAndNarrower(RoleDraft draft, int region) {
        Header header = draft.header;
        Set<String> levels = new HashSet<>(Set.of(level(header.name(region))));
        for (int column : draft.free().toList()) {
            int[] regions = draft.with(Kind.REGION).mapToInt(place -> place).toArray();
            if (draft.named(column).equals(Optional.of(Kind.REGION))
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
            return !values.isEmpty() && values.stream().allMatch(RowStatistics.of(values)::containsKey);
        };
        draft.free()
                .filter(column -> LEVELS.contains(Headers.key(header.name(column))))
                .filter(statistics)
                .findFirst()
                // Low and High may be a region's priority, so any other column must tell rows apart.
                .or(() -> draft.only(column -> {
                    boolean named = STATISTICS.contains(Headers.key(header.name(column)));
                    return !Headers.is(header.name(column), Kind.SOURCE)
                            && (named || draft.isText(column))
                            && statistics.test(column)
                            && (draft.dividesRows(column)
                                    || marksOutcomes(draft, column)
                                    || (named
                                            && draft.startsWithOneValue(column)
                                            && !draft.holdsOnly(column, cell -> cell.matches("\\d+"))));
                }))
                .filter(column -> !draft.has(Kind.STATISTIC))
                .ifPresent(column -> draft.give(column, Kind.STATISTIC));
    }

    private static boolean marksOutcomes(RoleDraft draft, int column) {
        return draft.best(Kind.ACTUAL).isEmpty()
                && draft.header.values(column).anyMatch(cell -> Headers.is(cell, Kind.ACTUAL));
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
                .filter(column -> draft.isText(column) || (longColumns && !holdsAmounts(draft, column)))
                .or(() -> draft.hinted(Kind.SOURCE, column -> draft.isText(column) && draft.dividesRows(column)))
                .or(() -> draft.only(column -> draft.isText(column)
                        && !Headers.is(header.name(column), Kind.IGNORE)
                        && draft.best(Kind.ACTUAL).isEmpty()
                        && header.values(column).distinct().count() > 1
                        && ((SERIES.contains(Headers.key(header.name(column))) && draft.has(Kind.REGION))
                                || header.values(column).anyMatch(cell -> Headers.is(cell, Kind.ACTUAL)))))
                .ifPresent(column -> draft.give(column, Kind.SOURCE));
    }

    /** Numbers that are unlike the numbering of sources: fractions, or whole ones that vary and tell no rows apart. */
    private static boolean holdsAmounts(RoleDraft draft, int column) {
        List<String> values = draft.header.values(column).toList();
        long different = values.stream().distinct().count();
        return values.stream().anyMatch(cell -> Numeral.of(cell).isPresent() && !cell.matches("\\d+"))
                || ((different > 2 || (different == 2 && values.size() == 2))
                        && values.stream().allMatch(cell -> Amounts.isWritten(cell) || Amounts.isWithheld(cell))
                        && !Headers.key(draft.header.name(column)).matches("source|.*(id|name)")
                        && !draft.dividesRows(column));
    }

    /** Two or three runs are more likely versions of a forecast than its samples. */
    private static boolean numbersSamples(RoleDraft draft, int column) {
        return draft.holdsOnly(column, cell -> cell.matches("\\d{1,6}"))
                && draft.header.values(column).distinct().count() >= FEWEST_SAMPLES
                && draft.dividesRows(column);
    }
}
