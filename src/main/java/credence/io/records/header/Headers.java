package credence.io.records.header;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Row;
import credence.scenario.Limits;
import credence.scenario.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What headers mean, and which row of a table is the header. Internal. */
public final class Headers {
    /** In each kind the earlier word wins, where a table has several. */
    private static final Map<Kind, List<String>> SYNONYMS = new EnumMap<>(Map.of(
            Kind.EVENT,
            words(
                    "event eventid eventname targetenddate targetdate date eventdate datetime timestamp weekending"
                            + " weekendingdate weekstarting week weeknumber epiweek day period month quarter time round incident year datum"),
            Kind.REGION,
            words(
                    "region regionname regionid regioncode location locationname area zone district site place state county"
                            + " province city country jurisdiction ward fips"),
            Kind.SOURCE,
            words("source sourcename sourceid model modelid modelname forecaster provider team expert method"),
            Kind.ACTUAL,
            words("actual actuals actualdemand actualvalue observed observeddemand observedvalue observation obs truth"
                    + " truevalue oraclevalue outcome realised realized real demand"),
            Kind.FORECAST,
            words(
                    "mean forecastmean forecast forecastvalue pointforecast prediction predicted estimate expected point mu value median"),
            Kind.SD,
            words("sd forecastsd std stdev stddev standarddeviation sigma spread se standarderror"),
            Kind.IGNORE,
            words("note notes comment comments remark remarks id index row unnamed0 unit units population total horizon"
                    + " referencedate forecastdate origindate target")));

    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<Kind> REQUIRED = Set.of(Kind.EVENT, Kind.REGION, Kind.ACTUAL);
    private static final int FEWEST_COLUMNS = 4;
    private static final int LONGEST = 60;

    private Headers() {}

    /** The header without case, punctuation or a unit in brackets. */
    public static String key(String header) {
        String bare = UNIT.matcher(Words.clip(header, LONGEST)).replaceFirst("");
        return PUNCTUATION.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public static Optional<Kind> kind(String header) {
        String key = key(header);
        return SYNONYMS.keySet().stream()
                .filter(kind -> synonyms(kind).contains(key))
                .findFirst();
    }

    /** Lower for a header that names its kind more surely. */
    public static int rank(String header, Kind kind) {
        return synonyms(kind).indexOf(key(header));
    }

    /** The place of the header among a table's first rows, which may start with a title. */
    public static int find(List<Row> rows, TableChoices choices) {
        int best = -1;
        for (int place = 0; place < rows.size(); place++) {
            Row row = rows.get(place);
            if (known(row, choices) >= 2 && (best < 0 || score(row, choices) > score(rows.get(best), choices))) {
                best = place;
            }
            if (best >= 0 && place > best + FEWEST_COLUMNS && isComplete(rows.get(best), choices)) {
                break;
            }
        }
        return best >= 0
                ? best
                : IntStream.range(0, rows.size())
                        .filter(place -> rows.get(place).filled() >= FEWEST_COLUMNS)
                        .findFirst()
                        .orElse(0);
    }

    /** Higher for a row that is more like a header. */
    public static int score(Row row, TableChoices choices) {
        return 1000 * known(row, choices) + Math.min(999, row.filled());
    }

    public static boolean isComplete(Row header, TableChoices choices) {
        return known(header, choices) == REQUIRED.size();
    }

    /** How many of the kinds that every table needs the row names. */
    private static int known(Row row, TableChoices choices) {
        return (int) row.cells().stream()
                .limit(2L * Limits.SOURCES + 100)
                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                .flatMap(cell -> choices.role(-1, cell).map(Role::kind).or(() -> kind(cell)).stream())
                .filter(REQUIRED::contains)
                .distinct()
                .count();
    }

    private static List<String> synonyms(Kind kind) {
        return SYNONYMS.getOrDefault(kind, List.of());
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }
}
