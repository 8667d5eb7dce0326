package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;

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
            12%        | en | 0.12
            0,500      | en | 0.5
            """)
    void eitherDecimalMarkIsRead(String typed, Locale locale, double value) {
        assertThat(Numbers.parse(typed, locale)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.2.3", "NaN", "1e999", "5.000", "0x10", "1d"})
    void whatIsNoNumberOrCouldBeTwoIsRefused(String typed) {
        assertThat(Numbers.parse(typed, Locale.GERMANY)).isEmpty();
    }

    @Test
    void numbersReadAsPeopleSayThem() {
        assertThat(Numbers.money(140_210, "$")).isEqualTo("$140k");
        assertThat(Numbers.money(999_700, "EUR")).isEqualTo("1M EUR");
        assertThat(Numbers.relativeError(1.1)).isEqualTo("10% high");
        assertThat(Numbers.amount(1204.4)).isEqualTo("1,204");
    }
}
