package credence.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableItemsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event,region,item,actual,Drone;1,Coast,Water,300,310;1,Coast,Cots,60,55",
                "event,item,actual,Drone;1,Water,300,310;1,Cots,60,55",
                "event,region,item_id,actual,Drone;1,Coast,Water,300,310;1,Coast,Cots,60,55",
                "event,region,Relief item,actual,Drone;1,Coast,Water,300,310;1,Hills,Cots,60,55",
                "event,region,commodity,source,actual,mean;1,Coast,Water,Drone,,310;1,Coast,Cots,Ranger,,55",
                "event,region,product,actual,Drone;1,Coast,Water,300,310;2,Coast,Cots,60,55"
            })
    void needsThatDifferByItemAreRefusedAndOneCanBeChosen(String table) throws IOException {
        BadInputException refused = catchThrowableOfType(BadInputException.class, () -> read(table, TableChoices.NONE));
        assertThat(refused)
                .hasMessageContainingAll("\"Cots\" and \"Water\", which cannot be added up", "one need", "--where");
        Notice.Action water = Refusal.behind(refused).actions().get(1);
        assertThat(water.label()).isEqualTo("Only Water");
        Records chosen = read(table, water.change().apply(TableChoices.NONE));
        assertThat(chosen.events()).hasSize(1);
        assertThat(chosen.regions()).hasSize(1);
        assertThat(chosen.events().get(0).forecast(0, 0).median()).isEqualTo(310);
    }

    @Test
    void oneNeedMayBeRepeatedForEachItem() throws IOException {
        assertThat(read("event,region,item,actual,Drone;1,Coast,Water,100,90;1,Coast,Cots,100,90", TableChoices.NONE))
                .isEqualTo(read("event,region,actual,Drone;1,Coast,100,90", TableChoices.NONE));
    }

    @Test
    void choosingAnItemKeepsTheRowsThatNameNone() throws IOException {
        String table = "event,region,item,actual,Drone,on hand;1,Coast,,100,90,;1,Port,Water,,,300;1,Port,Cots,,,60";
        Records water = read(table, TableChoices.NONE.withWhere("item", "water"));
        assertThat(water.toScenario("Plan").ledger().records().get(0).item().counted())
                .isEqualTo(Map.of("Port", 300.0));
        assertThat(water.events().get(0).actuals()).containsExactly(100);
        assertThatThrownBy(() -> read(table, TableChoices.NONE.withWhere("item", "Watter")))
                .hasMessageContaining("No row has");
        assertThatThrownBy(() -> read(table, TableChoices.NONE).toScenario("Plan"))
                .hasMessageContaining("--where");
    }

    private Records read(String table, TableChoices choices) throws IOException {
        return RecordsFile.read(
                Files.writeString(folder.resolve("table.csv"), table.replace(';', '\n')),
                choices,
                Progress.NONE,
                warning -> {});
    }
}
