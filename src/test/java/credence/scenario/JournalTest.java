package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.forecast.Event;
import credence.forecast.Normal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    @ParameterizedTest
    @CsvSource({
        "2026-01-03, 2026-01-10, 2026-01-17",
        "2026-01-15, 2026-02-15, 2026-03-15",
        "Week 8, Week 9, Week 10",
        "2, 1, Event 3"
    })
    void aNewEventContinuesTheNames(String first, String second, String next) {
        assertThat(Journal.nextName(history(event(first, 5), event(second, 5)))).isEqualTo(next);
    }

    @Test
    void anEventAwaitingItsOutcomeComesNext() {
        Scenario scenario = history(event("1", 5), event("2", Double.NaN));
        assertThat(Journal.nextName(scenario)).isEqualTo("2");
        assertThat(Journal.put(scenario, "2", event("2", 7)).records()).containsExactly(event("1", 5), event("2", 7));
    }

    @Test
    void anEventCannotTakeAnothersName() {
        assertThatThrownBy(() -> Journal.put(history(event("1", 5), event("2", 6)), "2", event("1", 6)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already named \"1\"");
    }

    private static Event event(String name, double actual) {
        return new Event(name, new double[] {actual}, 1, (region, source) -> new Normal(5, 1));
    }

    private static Scenario history(Event... events) {
        return new Records(List.of("North"), List.of("Drone"), List.of(events)).toScenario("History");
    }
}
