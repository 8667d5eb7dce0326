package credence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Study;
import org.junit.jupiter.api.Test;

class HeatFigureTest {
    @Test
    void aLowChartStillNamesEachRegionInFull() {
        Scenario district = Samples.load("wildfire-district").with(Input.TEST_EVENTS, 0);

        Drawing drawing = Drawing.of(TrustFigures.heatMap(Study.run(district), 1), 716, 180);

        assertThat(drawing.words()).containsAll(district.regionNames());
        assertThat(drawing.collisions()).isEmpty();
    }
}
