package credence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.study.Result;
import credence.study.Study;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.ChartEntity;
import org.junit.jupiter.api.Test;

class HoverTest {
    private static final Result RESULT = Study.run(Samples.baseline().with(Input.EVENTS, 3));

    @Test
    void aPointGivesItsValues() {
        assertThat(tooltips(TrustFigures.paths(RESULT, List.of(0), 3))).contains("Drone\nEvent: 1\nTrust: 0.50");
    }

    @Test
    void aCellOfTheHeatMapGivesItsValue() {
        assertThat(tooltips(TrustFigures.heatMap(RESULT, 1)))
                .anySatisfy(text -> assertThat(text).contains("South", "Satellite", "0.50"));
    }

    private static List<String> tooltips(Figure figure) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        figure.draw(new Look(Palette.LIGHT, 1)).createBufferedImage(600, 400, info);
        return IntStream.range(0, info.getEntityCollection().getEntityCount())
                .mapToObj(info.getEntityCollection()::getEntity)
                .map(ChartEntity::getToolTipText)
                .filter(Objects::nonNull)
                .toList();
    }
}
