package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import credence.Cases;
import credence.scenario.Numbers;
import credence.trust.TrustRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Synthetic inputs on which a plan or a sentence could mislead. Plans are the calibrated rule's; sentences hold under all. */
class FindingsTest {
    @ParameterizedTest
    @CsvSource({
        "outlier-next-forecast.csv,       0, Plateau, 149",
        "wild-spread.csv,                 0, Plateau, 184",
        "sentinel-minus-999-forecast.csv, 0, Plateau, 149",
        "margin-blowup.json,              0, A,       142",
        "margin-blowup.json,              1, A,       147",
        "margin-blowup.json,              2, A,       157",
        "useless-source-absent.csv,       0, A,       101"
    })
    void thePlanSurvivesBadData(String file, int event, String region, double amount) {
        JsonNode result = json(file, TrustRule.CALIBRATED);
        int place = texts(result.get("regions")).indexOf(region);

        assertThat(result.get("upcoming")
                        .get(event)
                        .get("allocation")
                        .get(place)
                        .doubleValue())
                .isCloseTo(amount, within(1.0));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void aWildForecastIsNamedWithItsPlaceAndValue(TrustRule rule) {
        assertThat(warnings("outlier-next-forecast.csv", rule))
                .anySatisfy(
                        warning -> assertThat(warning).contains("Clinic forecasts 154,000 for Plateau in 2026-03-21"));
        assertThat(warnings("wild-spread.csv", rule))
                .anySatisfy(
                        warning -> assertThat(warning).contains("Clinic’s range for Plateau in 2026-03-21", "15,0"));
    }

    @Test
    void heldBackListsWhatWasStatedAndUsed() {
        JsonNode held = json("outlier-next-forecast.csv", TrustRule.CALIBRATED).get("heldBack");
        JsonNode last = held.get(held.size() - 1);

        assertThat(Stream.of("event", "region", "source", "stated", "used")
                        .map(key -> last.get(key).asText()))
                .containsExactly("2026-03-21", "Plateau", "Clinic", "154000", "null");
        assertThat(json("outlier-next-forecast.csv", TrustRule.ADAPTIVE).get("heldBack"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'1,A,Drone,,120;1,A,Clinic,,15000',                 Clinic says 15",
        "'1,A,Drone,90,95;2,A,Drone,110,100;3,A,Drone,,9900', never been above 110"
    })
    void aWildForecastThatNobodyCanOutvoteIsStillNamed(String rows, String warning, @TempDir Path folder)
            throws Exception {
        Path table = Files.writeString(
                folder.resolve("few.csv"), "event,region,source,actual,mean\n" + rows.replace(';', '\n'));

        assertThat(Invocation.of("run", table).err()).contains("Check the forecasts", warning);
    }

    @ParameterizedTest
    @EnumSource(
            value = TrustRule.class,
            names = {"ADAPTIVE", "CALIBRATED"})
    void oneMoreUnitIsWorthWhatAReplayShows(TrustRule rule) {
        double loss = meanLoss(json("one-more-unit.json", rule, "--budget", 440));
        double saving = loss - meanLoss(json("one-more-unit.json", rule, "--budget", 441));

        assertThat(text("one-more-unit.json", rule, "--budget", 440))
                .contains("one more unit would have " + (saving > 0 ? "saved " : "cost ")
                        + Numbers.money(Math.abs(saving), "$") + " an event");
    }

    @Test
    void sourcesThatBothSayDoubleAreCorrected() {
        assertThat(meanLoss(json("one-more-unit.json", TrustRule.CALIBRATED))).isCloseTo(14_000, within(1500.0));
        assertThat(text("one-more-unit.json", TrustRule.ADAPTIVE)).contains("one more unit would have cost $");
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void aRegionThatIsAlwaysShortIsNamed(TrustRule rule) {
        assertThat(warnings("all-say-zero-demand-is-not.csv", rule))
                .anySatisfy(warning -> assertThat(warning).contains("understated in Lakes", "24 of 24"));
    }

    @Test
    void thePapersBaselineStatesOneInSixAndIsAlwaysShort() {
        JsonNode result = Invocation.of("run", Cases.file("cases/baseline.json"), "--json")
                .json();

        assertThat(result.at("/reliability/statedShort").doubleValue()).isCloseTo(1.0 / 6, within(0.02));
        assertThat(result.at("/reliability/observedShort").doubleValue()).isEqualTo(1);
        assertThat(texts(result.get("warnings")))
                .anyMatch(warning -> warning.startsWith("The risk of running short is understated"));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void aCapThatCutsOffTheForecastIsNamed(TrustRule rule) {
        assertThat(warnings("cap-below-forecast.json", rule))
                .anySatisfy(
                        warning -> assertThat(warning).contains("cap cuts off the forecast for A", "capped at 100"));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void aSourceWithNextToNoForecastsIsNotNamed(TrustRule rule) {
        assertThat(sentences("ghost-source.json", rule))
                .contains("Learned trust")
                .doesNotContain("Ghost");
        assertThat(sentences("once.csv", rule)).contains("Learned trust").doesNotContain("Once");
        assertThat(sentences("sample-new-source-called-best.csv", rule))
                .contains("Learned trust")
                .doesNotContain("Newcomer");
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void eventsWithoutAnOutcomeNeitherSettleTrustNorGetAPlanPrinted(TrustRule rule) {
        assertThat(text("gap-settles.json", rule))
                .contains("Trust has not settled after 2 events with an outcome")
                .doesNotContain("Plan for");
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void missingOutcomesAreSaidToLowerTheLoss(TrustRule rule) {
        assertThat(sentences("partial-outcomes.json", rule)).containsPattern("missing in \\d+ events lower that loss");
        assertThat(warnings("partial-outcomes.json", rule))
                .anyMatch(warning -> warning.startsWith("The mean loss is too low"));
    }

    @Test
    void aSweepReportsNoDifferenceThatIsWithinChance() {
        Path file = Cases.file("findings/events-unpaired.json");

        assertThat(Invocation.of("sweep", file, "--vary", "events=10,50,100").out())
                .contains("the differences are within chance");
        assertThat(Invocation.of("sweep", file, "--vary", "budget=400,420").out())
                .contains("at 420, its least");
    }

    @Test
    void theHeadlineGoesFromWhatToSendToWhomToBelieveToHowItDid() {
        assertThat(sentences("outlier-next-forecast.csv", TrustRule.CALIBRATED))
                .containsSubsequence("For event 2026-03-21, send ", "to Plateau.", "elieve ", "Learned trust ");
    }

    private static String sentences(String file, TrustRule rule) {
        String text = text(file, rule);
        return text.substring(0, text.indexOf("Loss an event, over"));
    }

    private static String text(String file, TrustRule rule, Object... options) {
        return run(file, rule, Stream.of(options)).out().replaceAll("\\s+", " ");
    }

    private static JsonNode json(String file, TrustRule rule, Object... options) {
        return run(file, rule, Stream.concat(Stream.of(options), Stream.of("--json")))
                .json();
    }

    private static Invocation run(String file, TrustRule rule, Stream<Object> options) {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "run",
                                Cases.file("findings/" + file),
                                "--rule",
                                rule.name().toLowerCase(Locale.ROOT)),
                        options)
                .toArray());
    }

    private static List<String> warnings(String file, TrustRule rule) {
        return texts(json(file, rule).get("warnings"));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static double meanLoss(JsonNode result) {
        return result.at("/comparison/0/meanLoss").doubleValue();
    }
}
