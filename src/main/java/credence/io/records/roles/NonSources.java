package credence.io.records.roles;

import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Columns of numbers whose header or first values show that they are no source. This needs no outcome, so it holds for
 * a table of one event too. What only the outcomes show is left to the checks.
 */
final class NonSources {
    /** Any of these words marks a header. */
    private static final Set<String> WORDS = Set.of(
            "lat",
            "latitude",
            "lon",
            "long",
            "lng",
            "longitude",
            "easting",
            "northing",
            "pcode",
            "postcode",
            "zipcode",
            "fips",
            "geoid",
            "objectid",
            "fid",
            "unnamed",
            "error",
            "err",
            "errors",
            "residual",
            "resid",
            "mae",
            "mape",
            "smape",
            "rmse",
            "mse",
            "wis",
            "crps",
            "diff",
            "difference",
            "variance",
            "capacity",
            "population",
            "households",
            "cumulative",
            "%",
            "horizon");

    /** These do as the last word, since "Code Red" is a name. */
    private static final Set<String> LAST_WORDS = Set.of("code", "id", "zip", "rank", "no", "nr");

    /** These do only as the whole header, since "Last year" and "Lead agency" are sources. */
    private static final Set<String> WHOLE = Set.of(
            "no",
            "nr",
            "sn",
            "sno",
            "slno",
            "num",
            "number",
            "rownumber",
            "rowno",
            "rownum",
            "serial",
            "pop",
            "elevation",
            "altitude",
            "lead",
            "leadtime",
            "step",
            "weeksahead",
            "daysahead",
            "bias",
            "hour",
            "doy",
            "dayofyear",
            "weekday",
            "dayofweek",
            "level0",
            "version");

    private static final Set<String> MODELS = Set.of("model", "forecast", "estimate", "range", "term", "run");
    private static final int FEWEST_TO_COUNT = 6;

    private NonSources() {}

    static boolean includes(Header header, int column) {
        String name = header.name(column);
        List<String> words = Headers.wordsOf(name);
        boolean marked = (!Collections.disjoint(words, WORDS)
                        || (!words.isEmpty() && LAST_WORDS.contains(words.get(words.size() - 1))))
                && (Collections.disjoint(words, MODELS) || words.contains("error"))
                && (!words.contains("long") || (words.size() <= 2 && hasLatitude(header)));
        return marked
                || (header.values(column).findAny().isPresent()
                        && header.values(column).allMatch(cell -> cell.endsWith("%")))
                || WHOLE.contains(Headers.key(name))
                || countsRows(header.values(column).toList(), Headers.key(name).matches("x?\\d*"));
    }

    private static boolean hasLatitude(Header header) {
        return header.names().stream()
                .flatMap(name -> Headers.wordsOf(name).stream())
                .anyMatch(word -> word.startsWith("lat"));
    }

    /** @param unnamed whether the header is one that programs give to row numbers, so that a few suffice */
    private static boolean countsRows(List<String> values, boolean unnamed) {
        if (values.size() < (unnamed ? 2 : FEWEST_TO_COUNT)
                || !values.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
            return false;
        }
        return IntStream.range(1, values.size())
                .allMatch(row -> Integer.parseInt(values.get(row)) == Integer.parseInt(values.get(row - 1)) + 1);
    }
}
