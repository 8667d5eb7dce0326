package credence.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import credence.allocation.AmbiguityKind;
import credence.allocation.Move;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.items.PlannedItem;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Supply;
import credence.study.Progress;
import credence.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of format 3 were saved by Credence and must never be edited: every later version opens them whole. */
class FormatThreeTest {
    @Test
    void stockKeepsItsRevisionsReportsAndCorrections() {
        Scenario plan = read("stock");
        EventRecord first = plan.ledger().records().get(0);
        List<IssuedPlan> issued = plan.ledger().issued(first);

        assertThat(plan.method().learnsRadius()).isTrue();
        assertThat(plan.supplies().fairShare()).isEqualTo(0.25);
        assertThat(issued.get(0).time()).isEqualTo(OffsetDateTime.parse("2026-12-25T02:58:12Z"));
        assertThat(issued.get(0).plan().moves())
                .containsExactly(new Move("Base", "Hills", 33, 33), new Move("Base", "Harbour", 22, 22));
        assertThat(issued.get(1).plan().moves()).containsExactly(new Move("Base", "Harbour", 22, 22));
        assertThat(issued)
                .extracting(
                        each -> each.plan().settings().logistics().closedRoads().size())
                .containsExactly(0, 1);
        assertThat(first.reports().knownBy(LocalDate.of(2026, 3, 9).atStartOfDay(), 0))
                .isEqualTo(12);
        assertThat(first.event().actuals()).containsExactly(15, 29);
        assertThat(plan.ledger().history())
                .last()
                .isInstanceOfSatisfying(
                        Correction.class,
                        correction -> assertThat(List.of(correction.place(), correction.before(), correction.after()))
                                .containsExactly("Hills", "28", "29"));
        assertThat(((Supply.Stock) Study.run(plan)
                                .plans()
                                .require(null, Progress.NONE)
                                .own()
                                .supply())
                        .onHand())
                .isEqualTo(Map.of("Harbour", 3.0, "Hills", 0.0, "Base", 100.0 - 22 + 40));
    }

    @Test
    void itemsKeepTheirVehicleAndTheirOrdersOnTheWay() {
        Scenario plan = read("items");
        Supplies supplies = plan.supplies();
        EventRecord second = plan.ledger().records().get(1);

        assertThat(plan.method().ambiguity()).isEqualTo(AmbiguityKind.CVAR);
        assertThat(supplies.items())
                .extracting(PlannedItem::name, PlannedItem::afterEvent, PlannedItem::onHand, PlannedItem::atLeast)
                .containsExactly(
                        tuple("Water", AfterEvent.USED_UP, Map.of("Base", 400.0), Map.of()),
                        tuple("Cots", AfterEvent.STAYS, Map.of("Base", 40.0), Map.of("Harbour", 4.0)));
        assertThat(supplies.vehicle()).isEqualTo(new Vehicle(250, 50, 2, 60));
        assertThat(supplies.leadTime()).isEqualTo(1);
        assertThat(second.item("Cots").fixed().in(0)).isEqualTo(12);
        assertThat(second.item("Cots").dispatch().leaves()).isEqualTo("W1");
        assertThat(plan.ledger().issued(second).get(0).plan().loads())
                .extracting(Load::to, Load::vehicles, Load::cargo)
                .containsExactly(
                        tuple("Harbour", 1L, Map.of("Water", 71.0, "Cots", 12.0)),
                        tuple("Hills", 2L, Map.of("Water", 107.0, "Cots", 18.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stock", "items"})
    void savingAgainWritesEveryValueBack(String name, @TempDir Path folder) throws IOException {
        ScenarioFile.write(read(name), folder.resolve("saved.json"));

        assertThat(new ObjectMapper().readTree(folder.resolve("saved.json").toFile()))
                .isEqualTo(new ObjectMapper().readTree(file(name).toFile()));
    }

    private static Scenario read(String name) {
        return ScenarioFile.read(file(name), warning -> {});
    }

    private static Path file(String name) {
        return Path.of("src/test/resources/credence/io/format-3-" + name + ".json");
    }
}
