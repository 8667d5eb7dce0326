package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SeasonCommandTest {
    private static final String FILE = "sample-scenarios/stock-for-a-season.json";

    @Test
    void jsonComparesTheFourPoliciesOnTheGivenSeason() {
        JsonNode json = Invocation.of(
                        "season",
                        FILE,
                        "--stock",
                        900,
                        "--season-events",
                        3,
                        "--repeats",
                        12,
                        "--samples",
                        10,
                        "--json")
                .json();
        assertThat(json.get("comparison").findValuesAsText("method"))
                .containsExactly("Hold back", "First come", "Even share", "All forecasts known");
        assertThat(json.get("repeats").asInt()).isEqualTo(12);
        assertThat(json.get("comparison")).allSatisfy(entry -> {
            assertThat(entry.get("meanLoss").asDouble())
                    .isGreaterThan(entry.get("standardError").asDouble());
            assertThat(entry.get("stockLeft")).hasSize(4).first().hasToString("900");
        });
    }

    @Test
    void withNoStockOneIsSuggestedForTheSeasonsLength() {
        Invocation run = Invocation.of(
                "season",
                "sample-scenarios/wildfire-baseline.json",
                "--season-events",
                2,
                "--repeats",
                3,
                "--samples",
                10);
        assertThat(run.err()).contains("720 units", "--stock");
        assertThat(run.out()).contains("With 720 units for 2 events", "What a unit kept is worth", "1 to go");
    }

    @Test
    void badValuesAreRefusedByName() {
        Map.of(
                        "--stock=-5",
                        "--stock: Stock for the season",
                        "--season-events=0",
                        "--season-events: ",
                        "--repeats=0",
                        "seasons is 0")
                .forEach((option, message) -> {
                    Invocation run = Invocation.of("season", FILE, option);
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(message);
                });
    }
}
