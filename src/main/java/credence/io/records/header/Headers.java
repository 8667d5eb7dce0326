package credence.io.records.header;

import credence.io.records.Role.Kind;
import credence.scenario.Words;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the words of a header mean. Internal. */
public final class Headers {
    private static final String WEEK =
            "week weeknumber epiweek isoweek mmwrweek epidemiologicalweek epiwk weekno weeknum weekofyear calendarweek wk"
                    + " woche kw semana semaine";
    private static final String YEAR =
            "year epiyear isoyear mmwryear epidemiologicalyear calendaryear yr jahr ano año année";

    /** In each kind the earlier word wins, where a table has several. */
    private static final Map<Kind, List<String>> SYNONYMS = new EnumMap<>(Map.of(
            Kind.EVENT,
            words("event eventid eventname targetenddate targetdate date eventdate datetime timestamp weekending"
                    + " weekendingdate weekstarting ds weekcommencing weekbeginning weekstart weekenddate weekstartdate"
                    + " validtime validdate yearweek " + WEEK + " day period month quarter time round incident " + YEAR
                    + " datum fecha season"),
            Kind.REGION,
            words(
                    "region regionname regionid regioncode location locationname area zone district site place state county"
                            + " province city country jurisdiction ward fips uniqueid itemid seriesid geovalue locationid"
                            + " districtname statename countyname provincename countryname adm0 adm1 adm2 adm3 adm1name adm2name"
                            + " admin1 admin2 admin3 admin1name admin2name municipality orgunit orgunitname organisationunit"
                            + " facility hospital station town village"),
            Kind.SOURCE,
            words("source sourcename sourceid model modelid modelname forecaster provider team expert method modeldesc"
                    + " agency organisation organization org"),
            Kind.ACTUAL,
            words("actual actuals actualdemand actualvalue observed observeddemand observedvalue observation obs truth"
                    + " truevalue oraclevalue outcome realised realized real demand observations outcomes groundtruth"
                    + " ytrue"),
            Kind.FORECAST,
            words(
                    "mean forecastmean forecast forecastvalue pointforecast prediction predicted estimate expected point mu"
                            + " value median yhat ypred pred predictedmean fcst forecasts fit"),
            Kind.SD,
            words("sd forecastsd std stdev stddev standarddeviation sigma spread se standarderror stderr"),
            Kind.SENT,
            words("sent amountsent unitssent dispatched"),
            Kind.BUDGET,
            words("budget eventbudget"),
            Kind.SAMPLE,
            words(
                    "sampleid sample samplenumber draw drawid member ensemblemember simulation sim trajectory replicate rep"),
            Kind.IGNORE,
            words("note notes comment comments remark remarks id index row unnamed0 unit units population total horizon"
                    + " referencedate forecastdate origindate target cutoff")));

    private static final Map<String, Kind> KINDS = SYNONYMS.entrySet().stream()
            .flatMap(entry -> entry.getValue().stream().map(word -> Map.entry(word, entry.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final List<String> WEEKS = words(WEEK);
    private static final List<String> YEARS = words(YEAR);
    private static final List<String> OUTCOME_WORDS = words(
            "actual actuals observed outcome outcomes truth needed reported realised realized confirmed recorded");
    private static final List<String> FORECAST_WORDS =
            words("forecast predicted prediction estimate estimated expected model last previous prior lag");
    private static final List<String> DEMANDS =
            words("cases admissions hospitalisations hospitalizations deaths visits calls need sales used");
    private static final List<String> TIMES = words("time hour hr hourofday timeofday hourending");
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD =
            Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+(?:[.,]\\d+)?|[%±]");
    private static final int LONGEST = 60;

    private Headers() {}

    /** The header without case, punctuation or a unit in brackets. */
    public static String key(String header) {
        String bare = UNIT.matcher(Words.clip(header, LONGEST)).replaceFirst("");
        return PUNCTUATION.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public static Optional<Kind> kind(String header) {
        return Optional.ofNullable(KINDS.get(key(header)));
    }

    public static boolean is(String header, Kind kind) {
        return KINDS.get(key(header)) == kind;
    }

    /** Lower for a header that names its kind more surely, and -1 for one that does not. */
    public static int rank(String header, Kind kind) {
        return SYNONYMS.getOrDefault(kind, List.of()).indexOf(key(header));
    }

    public static boolean isWeek(String header) {
        return WEEKS.contains(key(header));
    }

    public static boolean isYear(String header) {
        return YEARS.contains(key(header));
    }

    /** Whether a name such as "Observed" or "Boats needed" speaks of what really happened. */
    public static boolean speaksOfOutcomes(String name) {
        List<String> words = wordsOf(name);
        return is(name, Kind.ACTUAL)
                || (!Collections.disjoint(words, OUTCOME_WORDS) && Collections.disjoint(words, FORECAST_WORDS));
    }

    /** Whether a header such as "Cases" names what is counted, and no source. */
    public static boolean countsDemand(String header) {
        return DEMANDS.contains(key(header));
    }

    /** Whether the column holds notes or row numbers, which never divide a forecast. */
    public static boolean isRemark(String header) {
        return key(header).matches("(note|comment|remark)s?|id|index|row|unnamed0|x");
    }

    public static boolean isTimeOfDay(String header) {
        return TIMES.contains(key(header));
    }

    /** In lower case: "SurveyLow_80" has survey, low and 80. */
    public static List<String> wordsOf(String header) {
        return split(header).stream()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    static List<MatchResult> split(String header) {
        return WORD.matcher(Words.clip(header, 2 * LONGEST)).results().toList();
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }
}
