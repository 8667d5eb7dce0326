package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import credence.io.Csv;
import credence.io.ScenarioFile;
import credence.io.records.Horizons;
import credence.io.records.RecordsFile;
import credence.io.records.RecordsTables;
import credence.io.records.TableChoices;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are added to a plan of water and cots. */
class AddItemsTest {
    private static final String HORIZONS = """
event,region,source,horizon,mean,sd,item,on hand
1,Coast,Drone,0,10,0,,
2,Coast,Drone,0,20,0,,
2,Coast,Drone,1,25,0,,
3,Coast,Drone,1,35,0,,
2,Port,,,,,Water,70
""";

    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        plan = Files.writeString(folder.resolve("plan.json"), """
{"format": 3, "regions": [{"name": "Coast"}], "sources": [{"name": "Drone"}], "records": [],
 "items": [{"name": "Water", "perNeed": 3, "unmetCost": 12, "surplusCost": 1},
           {"name": "Cots", "perNeed": 0.5, "unmetCost": 200, "surplusCost": 20}],
 "depots": [{"name": "Port", "onHand": {"Water": 900, "Cots": 300}}]}""");
    }

    @Test
    void eachRowsAmountsGoToItsItemAndReadBackFromAWrittenTable() throws IOException {
        Invocation added = add("""
event,region,item,actual,Drone,sent,on hand,received
1,Coast,Water,100,90,280,,
1,Coast,cots,100,90,45,,
2,Coast,,,100,,,
2,Port,Water,,,,200,
2,Port,Cots,,,,20,
2,Yard,WATER,,,,,40
""");
        assertThat(added.status()).as(added.err()).isZero();
        Scenario saved = ScenarioFile.read(plan, warning -> {});
        List<EventRecord> records = saved.ledger().records();
        assertThat(List.of(
                        records.get(0).item("Water").sent(0),
                        records.get(0).item("Cots").sent(0)))
                .containsExactly(280.0, 45.0);
        assertThat(records.get(1).item("Water").delivered()).isEqualTo(Map.of("Yard", 40.0));
        JsonNode items = Invocation.of("plan", plan, "--json").json().get("items");
        assertThat(List.of(
                        items.at("/0/allocation/0").asDouble(),
                        items.at("/1/allocation/0").asDouble()))
                .containsExactly(240.0, 20.0);

        Records written = new Records(
                saved.regionNames(), saved.sourceNames(), saved.ledger().withHistory(List.of()));
        Csv.write(RecordsTables.of(written), folder.resolve("written.csv"));
        assertThat(RecordsFile.read(folder.resolve("written.csv"), TableChoices.NONE, Progress.NONE, warning -> {}))
                .isEqualTo(written);
    }

    @Test
    void eachItemHasItsOwnBudget() throws IOException {
        Files.writeString(plan, Files.readString(plan).replaceFirst(",\\s*\"depots\".*", "}"));
        assertThat(add("event,region,item,Drone,budget\n1,Coast,Water,100,120\n1,Coast,Cots,100,30")
                        .status())
                .isZero();
        JsonNode items = Invocation.of("plan", plan, "--json").json().get("items");
        assertThat(items.at("/0/allocation/0").asDouble()).isCloseTo(120, within(1e-9));
        assertThat(items.at("/1/allocation/0").asDouble()).isCloseTo(30, within(1e-9));
    }

    @Test
    void anUnknownOrUnnamedItemIsRefusedWithTheRemedy() throws IOException {
        String before = Files.readString(plan);
        String misspelled = "event,region,item,received\n1,Port,Watter,5";
        assertThat(add(misspelled).err()).contains("\"Watter\"", "Water and Cots", "--same \"Watter=Water\"");
        assertThat(add("event,region,received\n1,Port,5").err()).contains("name no item", "column \"item\"");
        assertThat(plan).hasContent(before);
        assertThat(add(misspelled, "--same", "Watter=Water").err()).isEmpty();
        assertThat(ScenarioFile.read(plan, warning -> {})
                        .ledger()
                        .records()
                        .get(0)
                        .item("Water")
                        .delivered())
                .isEqualTo(Map.of("Port", 5.0));
    }

    @Test
    void theLeadTimePicksTheHorizonUnlessTheUserDoes() throws IOException {
        setLeadTime(1);
        assertThat(add(HORIZONS).err()).contains("calls for horizon 1");
        assertThat(medians()).containsExactly(25.0, 35.0);
        assertThat(ScenarioFile.read(plan, warning -> {})
                        .ledger()
                        .records()
                        .get(0)
                        .item("Water")
                        .counted())
                .containsKey("Port");
        add(HORIZONS, "--where", "horizon=0");
        assertThat(medians()).containsExactly(10.0, 20.0, 35.0);
        assertThat(Horizons.forLeadTime(List.of("1", "2", "3"), 1)).isEqualTo("2");
    }

    @Test
    void aLeadTimePastEveryHorizonIsRefused() throws IOException {
        setLeadTime(3);
        assertThat(add(HORIZONS).err()).contains("horizon 3", "only 0 and 1", "Shorten the lead time");
        assertThat(Invocation.of("plan", plan, "--records", folder.resolve("table.csv"))
                        .err())
                .contains("horizon 3");
    }

    private void setLeadTime(int events) throws IOException {
        Files.writeString(plan, Files.readString(plan).replace("[],", "[], \"leadTime\": " + events + ","));
    }

    private List<Double> medians() {
        return ScenarioFile.read(plan, warning -> {}).records().stream()
                .map(event -> event.forecast(0, 0).median())
                .toList();
    }

    private Invocation add(String table, String... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("add", plan, Files.writeString(folder.resolve("table.csv"), table)),
                        Stream.of(options))
                .toArray());
    }
}
