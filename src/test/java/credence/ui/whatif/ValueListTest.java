package credence.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Setting;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueListTest {
    private static List<Double> read(Input input, String typed, Locale locale) {
        return ValueList.read(Samples.baseline(), Setting.of(input), typed, locale);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 400,500            | 400, 500
            en | 400 500 ,600, 400  | 400, 500, 600
            en | 1,000, 2,500       | 1000, 2500
            en | 400, No limit      | 400, no limit
            en | 0,5; 0,75          | 0.5, 0.75
            de | 0,5                | 0.5
            de | 0,5, 1,25 2.5      | 0.5, 1.25, 2.5
            en | 400 to 800         | 400 to 800
            """)
    void aListReadsAsItIsMeant(String language, String typed, String shown) {
        Locale locale = Locale.forLanguageTag(language);
        List<Double> values = read(Input.BUDGET, typed, locale);
        assertThat(ValueList.show(Input.BUDGET, values)).isEqualTo(shown);
        assertThat(read(Input.BUDGET, shown, locale)).isEqualTo(values);
    }

    @Test
    void aRangeHasEvenStepsThatTheInputCanTake() {
        assertThat(read(Input.NOISE, "0 to 0.8", Locale.ROOT))
                .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
        assertThat(read(Input.DELAY, "0 to 2", Locale.ROOT)).containsExactly(0.0, 1.0, 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"400 to none", "1,000,2,000", "many", "-5", ",", ";", "4,,5", "1 to 2 to 3"})
    void whatIsNoListIsRefused(String typed) {
        assertThatThrownBy(() -> read(Input.BUDGET, typed, Locale.ROOT)).isInstanceOf(BadInputException.class);
    }
}
