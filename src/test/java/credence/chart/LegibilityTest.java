package credence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.Series.Style;
import credence.chart.plot.Zoom;
import credence.io.ScenarioFile;
import credence.study.Result;
import credence.study.Study;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegibilityTest {
    private static final Heading HEADING = new Heading("Title", "Subtitle");

    @Test
    void aBarsValueIsPastItsWhiskerAndInsideTheChart() {
        Figure bars = new BarFigure(
                HEADING,
                Scale.plain("Loss"),
                List.of(
                        Bar.of("Wide", Ink.LEARNED, 40, "1,234,567 EUR").withWhisker(10, 100),
                        Bar.of("Down", Ink.EQUAL, -20, "−7,654,321 EUR").withWhisker(-30, -10)));
        for (int width : List.of(300, 900)) {
            Drawing drawing = Drawing.of(bars, width, 200);
            Rectangle2D data = drawing.dataArea();
            assertThat(drawing.boxOf("1,234,567 EUR").getMinX()).isGreaterThan(data.getMaxX());
            assertThat(drawing.boxOf("1,234,567 EUR").getMaxX()).isLessThan(width);
            assertThat(drawing.boxOf("−7,654,321 EUR").getMaxX()).isLessThan(data.getMinX());
            assertThat(drawing.collisions()).isEmpty();
        }
    }

    @Test
    void aLongNameIsSetSmallerBeforeItIsCut() {
        String name = "Equal trust with a safety margin";
        Figure bars = new BarFigure(HEADING, Scale.plain("Loss"), List.of(Bar.of(name, Ink.MARGIN, 40, "$40")));

        assertThat(Drawing.of(bars, 400, 200).words()).contains(name);
    }

    @Test
    void eightSourcesAreAllNamedAndLeaveThePlotHalfOfASmallCard() {
        Drawing drawing = Drawing.of(lines(8), 410, 250);
        assertThat(drawing.dataArea().getHeight()).isGreaterThan(125);
        assertThat(drawing.words())
                .filteredOn(word -> word.startsWith("Ensemble"))
                .hasSize(8);
        assertThat(drawing.collisions()).isEmpty();
        assertThat(lines(8).heading().subtitle()).startsWith("Harbour");
    }

    @Test
    void theTrustOfEightSourcesFillsItsAxis(@TempDir Path folder) throws IOException {
        Result result = Study.run(ScenarioFile.read(
                Files.writeString(
                        folder.resolve("eight.json"),
                        IntStream.range(0, 8)
                                .mapToObj(place -> "{\"name\": \"Model " + place + "\", \"noise\": 0.1}")
                                .collect(Collectors.joining(
                                        ",",
                                        "{\"format\": 2, \"regions\": [{\"name\": \"Bay\", \"demand\": [50, 90]}], \"sources\": [",
                                        "]}"))),
                warning -> {}));

        LineFigure paths = (LineFigure)
                TrustFigures.paths(result, List.of(0), result.steps().size());

        double highest = paths.panels().get(0).series().stream()
                .flatMapToDouble(series -> IntStream.range(0, series.size()).mapToDouble(series::y))
                .max()
                .orElseThrow();
        assertThat(paths.y().high()).isLessThan(1).isBetween(highest, 1.4 * highest);
    }

    @Test
    void aZoomedFigureKeepsItsRangeAtAnySize() {
        Look look = new Look(Palette.LIGHT, 1);
        JFreeChart onScreen = lines(2).draw(look);
        assertThat(Zoom.of(onScreen)).isEqualTo(Zoom.NONE);
        onScreen.getXYPlot().getDomainAxis().setRange(22, 26);
        assertThat(Drawing.of(Zoom.of(onScreen).on(lines(2)), 900, 500).words())
                .contains("23")
                .doesNotContain("10", "40");
    }

    private static Figure lines(int count) {
        List<Series> series = IntStream.range(0, count)
                .mapToObj(place -> Series.byEvent(
                        "Ensemble model " + place, Ink.series(place), Style.LINE, 50, event -> 0.1 * place))
                .toList();
        return new LineFigure(
                HEADING,
                Scale.plain("Event").between(1, 50),
                Scale.plain("Trust").between(0, 1),
                List.of(new Panel("Harbour", series, List.of())));
    }
}
