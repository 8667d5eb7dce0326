package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Forecast;
import credence.forecast.Normal;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTextTest {
    @Test
    void aBareNumberIsAPoint() {
        assertThat(ForecastText.parse("120")).isEqualTo(Normal.point(120));
        assertThat(ForecastText.parse("5e-1")).isEqualTo(Normal.point(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"120 ± 15", "120+-15", "120 +/- 15", "120 (15)", "120 ± 12.5%"})
    void aSpreadIsAStandardDeviation(String typed) {
        assertThat(ForecastText.parse(typed)).isEqualTo(new Normal(120, 15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4-8", "4 – 8", "4 to 8"})
    void aRangeHoldsEightyPercent(String typed) {
        Forecast range = Objects.requireNonNull(ForecastText.parse(typed));
        assertThat(range.chanceAbove(4)).isCloseTo(0.9, within(1e-9));
        assertThat(range.chanceAbove(8)).isCloseTo(0.1, within(1e-9));
        assertThat(range.median()).isCloseTo(6, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"120", "120.25 ± 0", "4–8.125"})
    void whatIsShownIsWhatWasTyped(String typed) {
        assertThat(ForecastText.exact(Objects.requireNonNull(ForecastText.parse(typed))))
                .isEqualTo(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8-4", "-3", "4-", "4-8-9", "about 40", "5%", "4 ± -1", "2026-01-03"})
    void anythingElseIsRefusedWithItsText(String typed) {
        assertThatThrownBy(() -> ForecastText.parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(typed);
    }
}
