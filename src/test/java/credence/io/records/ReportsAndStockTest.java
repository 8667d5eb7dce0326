package credence.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.forecast.Normal;
import credence.io.Csv;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Reports;
import credence.study.Progress;
import credence.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsAndStockTest {
    private static final String FORECASTS = """
event,region,source,actual,mean,sd
2026-04-06,Coast,Drone,,120,8
2026-04-06,Hills,Drone,,70,8
""";

    @TempDir
    Path folder;

    private final List<Notice> notices = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"as_of", "As of", "Report date", "vintage"})
    void theLastReportIsTheOutcomeAndOneWithNoDateCorrectsIt(String header) throws IOException {
        EventRecord record =
                part("event,region," + header + """
,actual
2026-04-06,Coast,2026-04-20,109
2026-04-06,Coast,9 Apr 2026,90
2026-04-06,Hills,2026-04-09,60
2026-04-06,Hills,,75
""").ledger().records().get(0);
        assertThat(record.event().actuals()).containsExactly(109, 75);
        assertThat(record.reports().versions())
                .extracting(version -> version.asOf() + " " + version.demand())
                .containsExactly("2026-04-09T00:00 [90.0, 60.0]", "2026-04-20T00:00 [109.0, NaN]");
        assertThat(notices).isEmpty();
    }

    @Test
    void theEventsSettleTheOrderOfAReportsDayAndMonth() throws IOException {
        Records read = part("event,region,as_of,actual\n28/04/2026,Coast,02/05/2026,9");
        assertThat(read.ledger().records().get(0).reports().versions().get(0).asOf())
                .isEqualTo("2026-05-02T00:00");
        assertThatThrownBy(() -> part("event,region,as_of,actual\nFlood,Coast,02/05/2026,9"))
                .hasMessageContaining("--date-order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "as_of,actual|2026-04-09,90|9 Apr 2026,91|line 2 and line 3 disagree on the report of",
                "as_of,actual|2026-04-09,90|soon,91|is no date of a report",
                "as_of,actual|2026-04-09,90|2026-02-30,91|line 3: the report's date",
                "on hand|90|91|disagree on the stock on hand",
                "received|90|-1|is negative, and stock cannot be"
            })
    void faultsNameTheirLine(String header, String first, String second, String error) {
        assertThatThrownBy(() -> part("event,region," + header + "\nFlood,Coast," + first + "\nFlood,Coast," + second))
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource({"2026-07-01,2026-07-01", "2026-04-03,2026-04-10"})
    void datesOfTheTableOrOfItsForecastsAreNoReports(String first, String second) throws IOException {
        String table = "event,region,source,actual,mean,sd,as_of\n2026-04-06,Coast,Drone,109,120,8," + first
                + "\n2026-04-13,Coast,Drone,99,110,8," + second;
        assertThat(whole(table, TableChoices.NONE).ledger().records())
                .allMatch(record -> record.reports().isEmpty());
        assertThat(notices)
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .startsWith("Not used: column \"as_of\"");
        TableChoices reversed = notices.get(0).actions().get(0).change().apply(TableChoices.NONE);
        assertThat(whole(table, reversed).ledger().records())
                .noneMatch(record -> record.reports().isEmpty());
    }

    @Test
    void asOfStaysTheEventWhereNothingElseIsAndStillDividesForecasts() throws IOException {
        assertThat(whole("as_of,region,actual,Drone\n2026-04-06,Coast,109,120", TableChoices.NONE)
                        .events()
                        .get(0)
                        .name())
                .isEqualTo("2026-04-06");
        String versions =
                "event,region,source,actual,mean,sd,as_of\n2026-04-06,Coast,Drone,109,120,8,2026-04-01\n2026-04-06,Coast,Drone,109,125,8,2026-04-03";
        assertThatThrownBy(() -> whole(versions, TableChoices.NONE))
                .hasMessageContaining("--where \"as_of=2026-04-01\"");
        Records chosen = whole(versions, TableChoices.NONE.withWhere("as_of", "2026-04-03"));
        assertThat(chosen.events().get(0).forecast(0, 0)).isEqualTo(new Normal(125, 8));
        assertThat(chosen.ledger().records().get(0).reports()).isEqualTo(Reports.NONE);
    }

    @Test
    void aNameWithOnlyStockIsADepot() throws IOException {
        Records read = whole("""
event,region,source,actual,mean,sd,on hand,received
1,Coast,Drone,,120,8,,
1,coast,,,,,5,
1,Port,,,,,300,40
""", TableChoices.NONE);
        assertThat(read.regions()).containsExactly("Coast");
        assertThat(read.ledger().records().get(0).item().counted()).isEqualTo(Map.of("Coast", 5.0, "Port", 300.0));
        assertThat(read.ledger().records().get(0).item().delivered()).isEqualTo(Map.of("Port", 40.0));
        assertThat(read.toScenario("Plan").logistics().depots()).containsExactly("Port");
        assertThat(said())
                .contains("300 + 40", "\"on hand\" was read as stocktakes")
                .doesNotContain("merged");
    }

    @Test
    void receivedAloneBesideForecastsDoesNotStartStock() throws IOException {
        Records read =
                whole("event,region,actual,Drone,received\n1,Coast,109,120,100\n2,Coast,99,110,90", TableChoices.NONE);
        assertThat(read.stockedPlaces()).isEmpty();
        assertThat(read.sources()).containsExactly("Drone");
        assertThat(said()).contains("Not used: column \"received\"", "--column \"received=received\"");
    }

    @Test
    void stockAloneIsAddedAtThePlansOwnPlacesAndAtNewDepots() throws IOException {
        String table =
                "event,place,stock,deliveries\n2026-04-06,HILLS,7,\n2026-04-06,Port,,50\n2026-04-06,Port,,50\n2026-04-06,Yard,,";
        Scenario plan = add(whole(FORECASTS, TableChoices.NONE).toScenario("Plan"), table, TableChoices.NONE);
        assertThat(plan.placeNames()).containsExactly("Coast", "Hills", "Port");
        assertThat(plan.regionNames()).containsExactly("Coast", "Hills");
        assertThat(plan.ledger().records().get(0).item().counted()).isEqualTo(Map.of("Hills", 7.0));
        assertThat(plan.ledger().records().get(0).item().delivered()).isEqualTo(Map.of("Port", 50.0));
        assertThat(said()).contains("counted once");
        assertThatThrownBy(() -> whole(table, TableChoices.NONE)).hasMessageContaining("can only be added to a plan");
    }

    @Test
    void historyBeforeTheFirstStocktakeIsReplayedWithThatStock() throws IOException {
        Scenario plan = whole("event,region,actual,Drone\n1,Coast,100,100\n2,Coast,,90", TableChoices.NONE)
                .toScenario("Plan");
        Scenario stocked = add(plan, "event,region,on hand,received\n2,Port,60,15", TableChoices.NONE);
        assertThat(Study.run(stocked).steps())
                .extracting(step -> step.plan().moved())
                .containsExactly(60.0, 75.0);
    }

    @Test
    void stockThatNamesNoEventIsForTheOpenOne() throws IOException {
        Scenario plan = add(
                whole(FORECASTS, TableChoices.NONE).toScenario("Plan"), "depot,on hand\nPort,300", TableChoices.NONE);
        assertThat(plan.ledger().records())
                .singleElement()
                .extracting(record -> record.item().counted())
                .isEqualTo(Map.of("Port", 300.0));
        assertThat(said()).contains("counts for event 2026-04-06");
    }

    @Test
    void aMisspelledDepotIsOfferedAsThePlansAndThenTakenOut() throws IOException {
        Scenario plan = add(
                whole(FORECASTS, TableChoices.NONE).toScenario("Plan"),
                "region,on hand\nHarbour,300",
                TableChoices.NONE);
        String delivery = "event,region,received\n2026-04-06,Harbor,40";
        Scenario mistaken = add(plan, delivery, TableChoices.NONE);
        Notice.Action same = notices.get(0).actions().get(0);
        assertThat(same.label()).isEqualTo("Same as Harbour");
        TableChoices choices = same.change().apply(TableChoices.NONE);
        assertThat(add(mistaken, delivery, choices)).isEqualTo(add(plan, delivery, choices));
    }

    @Test
    void aWrittenTableReadsBackEqual() throws IOException {
        Records records = whole("""
event,region,source,actual,mean,sd,sent,as_of,received
Flood,Coast,Drone,109,120,8,115,,
Flood,Hills,Drone,75,70,8,,,
Flood,Coast,,100,,,,all along,
Flood,Coast,,109,,,,2026-05-01 14:30,
Flood,Hills,,60,,,,2026-05-01 14:30,
Lull,Port,,,,,,,40
Storm,Coast,Drone,,90,8,,,3
""", TableChoices.NONE);
        assertThat(records.ledger().records().get(0).reports().versions()).hasSize(2);
        Path file = folder.resolve("written.csv");
        Csv.write(RecordsTables.of(records), file);
        assertThat(RecordsFile.read(file, TableChoices.NONE, Progress.NONE, warning -> {}))
                .isEqualTo(records);
    }

    @Test
    void everyRoleIsReadFromItsKey() {
        assertThat(Stream.of(Role.Kind.values()).filter(kind -> kind != Role.Kind.QUANTILE))
                .allMatch(kind -> Role.parse(kind.key()).kind() == kind);
        assertThat(Role.parse("On_Hand")).isEqualTo(Role.of(Role.Kind.ON_HAND));
    }

    private Scenario add(Scenario plan, String table, TableChoices choices) throws IOException {
        Addition addition = Addition.of(plan, read(table, choices, true), choices, Placement.LIKELIEST);
        notices.addAll(addition.notices());
        return addition.scenario();
    }

    private Records part(String table) throws IOException {
        return read(table, TableChoices.NONE, true);
    }

    private Records whole(String table, TableChoices choices) throws IOException {
        return read(table, choices, false);
    }

    private Records read(String table, TableChoices choices, boolean isPart) throws IOException {
        notices.clear();
        return TableImport.of(
                        Files.writeString(folder.resolve("table.csv"), table),
                        choices,
                        isPart,
                        Progress.NONE,
                        notices::add)
                .records();
    }

    private String said() {
        return notices.stream().map(Notice::message).collect(Collectors.joining(" "));
    }
}
