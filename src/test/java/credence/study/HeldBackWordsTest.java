package credence.study;

import static org.assertj.core.api.Assertions.assertThat;

import credence.trust.HeldBack;
import org.junit.jupiter.api.Test;

class HeldBackWordsTest {
    @Test
    void aValueHeldBackToMoreThanWasStatedShowsItsCorrection() {
        HeldBack held = new HeldBack(0, 0, 0.5, 800, 1700, 1400, 300);

        assertThat(HeldBackWords.value(held)).isEqualTo("800 (1,700 with its bias corrected)");
        assertThat(HeldBackWords.change(held)).isEqualTo("held back to 1,400");
    }

    @Test
    void aForecastFarBelowTheOthersIsPulledUp() {
        HeldBack held = new HeldBack(0, 0, 0.5, 20, 20.1, 60, 100);

        assertThat(HeldBackWords.value(held)).isEqualTo("20");
        assertThat(HeldBackWords.change(held)).isEqualTo("pulled up to 60");
    }
}
