package credence.io.records.header;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.scenario.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** What the words of a header mean. Internal. */
public final class Headers {
    private static final String WEEK =
            "week weeknumber epiweek isoweek mmwrweek epidemiologicalweek epiwk weekno weeknum weekofyear calendarweek wk"
                    + " woche kw semana semaine";
    private static final String YEAR =
            "year epiyear isoyear mmwryear epidemiologicalyear calendaryear yr jahr ano annee";

    /** In each kind the earlier word wins, where a table has several. */
    private static final Map<Kind, List<String>> SYNONYMS = Map.ofEntries(
            synonyms(
                    Kind.EVENT,
                    "event eventid eventname targetenddate targetdate date eventdate datetime timestamp weekending"
                            + " weekendingdate weekstarting ds weekcommencing weekbeginning weekstart weekenddate weekstartdate"
                            + " validtime validdate yearweek " + WEEK + " day period month quarter time round incident "
                            + YEAR
                            + " datum fecha season"),
            synonyms(
                    Kind.REGION,
                    "region regionname regionid regioncode location locationname area zone district site place state county"
                            + " province city country jurisdiction ward fips uniqueid itemid seriesid geovalue locationid"
                            + " districtname statename countyname provincename countryname adm0 adm1 adm2 adm3 adm1name adm2name"
                            + " admin1 admin2 admin3 admin1name admin2name municipality orgunit orgunitname organisationunit"
                            + " facility hospital station town village"),
            synonyms(
                    Kind.SOURCE,
                    "source sourcename sourceid model modelid modelname forecaster provider team expert method modeldesc"
                            + " agency organisation organization org"),
            synonyms(
                    Kind.ACTUAL,
                    "actual actuals actualdemand actualvalue observed observeddemand observedvalue observation obs truth"
                            + " truevalue oraclevalue outcome realised realized real demand observations outcomes groundtruth"
                            + " ytrue ist"),
            synonyms(
                    Kind.FORECAST,
                    "mean forecastmean forecast forecastvalue pointforecast prediction predicted estimate expected point mu"
                            + " value median yhat ypred pred predictedmean fcst forecasts fit pronostico prevision previsao previsione prognose vorhersage"),
            synonyms(Kind.SD, "sd forecastsd std stdev stddev standarddeviation sigma spread se standarderror stderr"),
            synonyms(Kind.SENT, "sent amountsent unitssent dispatched"),
            synonyms(Kind.BUDGET, "budget eventbudget"),
            synonyms(
                    Kind.SAMPLE,
                    "sampleid sample samplenumber draw drawid member ensemblemember simulation sim trajectory replicate rep"),
            synonyms(
                    Kind.AS_OF,
                    "asof asofdate dateasof reportedasof reportdate datereported reporteddate reportedon reportedat revisiondate vintage"),
            synonyms(
                    Kind.ON_HAND,
                    "onhand stockonhand onhandstock unitsonhand quantityonhand qtyonhand onhandqty stocktake stockcount instock stock inventory"),
            synonyms(
                    Kind.RECEIVED,
                    "received stockreceived unitsreceived amountreceived quantityreceived qtyreceived receivedqty receipts delivery deliveries resupply"),
            synonyms(Kind.ITEM, "item itemname items commodity product article material goods supplies sku"),
            synonyms(
                    Kind.IGNORE,
                    "note notes comment comments remark remarks id index row unnamed0 unit units population total horizon"
                            + " referencedate forecastdate origindate target cutoff"));

    /** Words that only suggest a kind. They count where no header names it, and the column's values fit. */
    private static final Map<Kind, List<String>> HINTS = Map.of(
            Kind.EVENT, words("periodname periode periodo mois mes monat tag jour dia data storm flood fire"),
            Kind.REGION,
                    words(
                            "subregion subcounty subdistrict lga woreda kebele governorate department commune division upazila"
                                    + " trust board authority borough parish prefecture oblast canton township territory camp clinic depot warehouse basin"
                                    + " catchment landkreis kreis bezirk gemeinde bundesland ort provincia departamento departement municipio"
                                    + " comuna distrito zona regione regiao gemeente"),
            Kind.SOURCE, words("modelo modele modell modello quelle fuente fonte bron"),
            Kind.SAMPLE, words("run iteration iter path realization realisation ens"),
            Kind.SENT, words("delivered allocated shipped deployed distributed"));

    private static final Map<String, Kind> KINDS = SYNONYMS.entrySet().stream()
            .flatMap(entry -> entry.getValue().stream().map(word -> Map.entry(word, entry.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final List<String> WEEKS = words(WEEK);
    private static final List<String> YEARS = words(YEAR);
    private static final List<String> OUTCOME_WORDS = words(
            "actual actuals observed outcome outcomes truth needed reported realised realized confirmed recorded measured outturn happened observado observados observe observes osservato beobachtet");
    private static final List<String> FORECAST_WORDS = words(
            "forecast predicted prediction estimate estimated expected model last previous prior lag ahead cumulative by");
    private static final List<String> DEMANDS =
            words("cases admissions hospitalisations hospitalizations deaths visits calls need sales used");
    private static final List<String> TIMES = words("time hour hr hourofday timeofday hourending");
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD =
            Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+(?:[.,]\\d+)?|[%±]|\\+/?-");
    private static final int LONGEST = 60;

    private Headers() {}

    /** The header without case, punctuation or a unit in brackets. */
    public static String key(String header) {
        if (header.length() <= LONGEST && StringUtils.isAsciiPrintable(header) && StringUtils.isAlphanumeric(header)) {
            return header.toLowerCase(Locale.ROOT);
        }
        String bare = UNIT.matcher(Words.clip(header, LONGEST)).replaceFirst("");
        return PUNCTUATION.matcher(plain(bare)).replaceAll("");
    }

    public static Optional<Kind> kind(String header) {
        return Optional.ofNullable(KINDS.get(key(header)));
    }

    public static boolean is(String header, Kind kind) {
        return KINDS.get(key(header)) == kind;
    }

    /** Whether one of the header's words suggests the kind, as in "Reporting week" or "Health board". */
    public static boolean hints(String header, Kind kind) {
        List<String> words = wordsOf(header);
        if (kind == Kind.REGION && key(header).matches("adm(in)?\\d(en|fr|es|pt|name.*)")) {
            return true;
        }
        return kind == Kind.SOURCE
                ? !Collections.disjoint(words, SYNONYMS.getOrDefault(kind, List.of()))
                        || !Collections.disjoint(words, HINTS.getOrDefault(kind, List.of()))
                : mentions(header, SYNONYMS.getOrDefault(kind, List.of()))
                        || mentions(header, HINTS.getOrDefault(kind, List.of()));
    }

    /** Lower for a header that names its kind more surely, and -1 for one that does not. */
    public static int rank(String header, Kind kind) {
        return SYNONYMS.getOrDefault(kind, List.of()).indexOf(key(header));
    }

    public static boolean isWeek(String header) {
        return WEEKS.contains(key(header)) || mentions(header, WEEKS);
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
        return DEMANDS.contains(key(header)) || mentions(header, DEMANDS);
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
        return split(header).stream().map(word -> plain(word.group())).toList();
    }

    static List<MatchResult> split(String header) {
        return WORD.matcher(Words.clip(header, 2 * LONGEST)).results().toList();
    }

    /** "Last week" is a source and "Week 5" an event, so neither speaks of a column of weeks. */
    private static boolean mentions(String header, List<String> wanted) {
        List<String> words = wordsOf(header);
        return !Collections.disjoint(words, wanted)
                && Collections.disjoint(words, FORECAST_WORDS)
                && words.stream().noneMatch(word -> Character.isDigit(word.charAt(0)));
    }

    private static String plain(String text) {
        return Cells.withoutAccents(text).toLowerCase(Locale.ROOT);
    }

    private static Map.Entry<Kind, List<String>> synonyms(Kind kind, String spaced) {
        return Map.entry(kind, words(spaced));
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }
}
