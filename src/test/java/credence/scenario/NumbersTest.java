package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.30       | de | 1.3
            1,30       | en | 1.3
            1,234      | en | 1234
            1,234      | de | 1.234
            1.125      | de | 1.125
            1.234,5    | en | 1234.5
            $1,234.5   | de | 1234.5
            1 234 567  | fr | 1234567
            400 500    | fr | 400500
            20 000     | en | 20000
            400\u202F500 | en | 400500
            1’234.5    | en | 1234.5
            -$5        | en | -5
            5,5 €      | de | 5.5
            12 %       | de | 0.12
            12%        | en | 0.12
            0,500      | en | 0.5
            """)
    void eitherDecimalMarkIsRead(String typed, Locale locale, double value) {
        assertThat(Numbers.parse(typed, locale)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "abc", "1.2.3", "NaN", "1e999", "5.000", "0x10", "1d", "1$2", "400 500", "4 5", "12 34", "1_2",
                "1'0", "5%0", "--5", "1. 5", "1e 3"
            })
    void whatIsNoNumberOrCouldBeTwoIsRefused(String typed) {
        assertThat(Numbers.parse(typed, Locale.GERMANY)).isEmpty();
    }

    @Test
    void anAmbiguousNumberIsRefusedWithBothReadings() {
        assertThatThrownBy(() -> Input.BUDGET.parse("5.000", Locale.GERMANY))
                .hasMessageContaining("could mean 5000, or 5.");
        assertThatThrownBy(() -> Input.BUDGET.parse("400 500", Locale.ROOT))
                .hasMessageContaining("could mean 400500, or 400 and 500.");
    }

    @Test
    void numbersReadAsPeopleSayThem() {
        assertThat(Numbers.money(140_210, "$")).isEqualTo("$140k");
        assertThat(Numbers.money(999_700, "EUR")).isEqualTo("1M EUR");
        assertThat(Numbers.relativeError(1.1)).isEqualTo("10% high");
        assertThat(Numbers.amount(1204.4)).isEqualTo("1,204");
    }
}
