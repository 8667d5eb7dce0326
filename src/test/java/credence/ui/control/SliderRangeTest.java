package credence.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import org.junit.jupiter.api.Test;

class SliderRangeTest {
    @Test
    void aWildForecastDoesNotStretchTheBudgetSlider() {
        // Its events need 300 to 700 pallets, and one forecast says 24,300.
        assertThat(SliderRange.of(Input.BUDGET, Samples.load("wild-forecast"))
                        .orElseThrow()
                        .most())
                .isBetween(700.0, 1400.0);
    }
}
