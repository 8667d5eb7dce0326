package credence.io;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Fusion;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.forecast.Sampling;
import credence.scenario.Change;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.SolverChoice;
import credence.scenario.Source;
import credence.scenario.World;
import credence.trust.TrustRule;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two files of format 1 were saved by version 1.0.0 and must never be edited: every later version opens them whole. */
class ScenarioFileTest {
    @TempDir
    private Path folder;

    @Test
    void aSimulationOfFormatOneOpensWhole() {
        assertThat(read(Cases.file("io/format-1-simulated.json"))).isEqualTo(simulated());
    }

    @Test
    void recordsOfFormatOneOpenWhole() {
        assertThat(read(Cases.file("io/format-1-recorded.json"))).isEqualTo(recorded());
    }

    @Test
    void whatIsSavedReadsBackEqualInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Stream.concat(
                            Stream.of(simulated(), recorded()),
                            Samples.NAMES.stream().map(Samples::load))
                    .forEach(scenario -> {
                        ScenarioFile.write(scenario, folder.resolve("saved.json"));
                        assertThat(read(folder.resolve("saved.json"))).isEqualTo(scenario);
                    });
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aMissingSpreadAndUseAsStatedAreSaved() {
        Forecast[][] forecasts = {
            {Normal.point(120), Normal.point(-7.5).asStated(true)},
            {
                new Normal(120, 12).asStated(true),
                Quantiles.of(Levels.of(0.25, 0.75), 20, 30).asStated(true)
            }
        };
        Scenario scenario = simulated()
                .withRecords(List.of(
                        new Event("1", new double[] {0, 31}, 2, (region, source) -> forecasts[region][source])));
        ScenarioFile.write(scenario, folder.resolve("saved.json"));

        Event saved = read(folder.resolve("saved.json")).records().get(0);
        assertThat(saved).isEqualTo(scenario.records().get(0));
        assertThat(saved.forecast(0, 0)).isEqualTo(new Normal(120, 12, false, false));
        assertThat(saved.forecast(1, 1).isAsStated()).isTrue();
    }

    private static Scenario read(Path file) {
        return ScenarioFile.read(file, warning -> {
            throw new AssertionError(warning);
        });
    }

    private static Scenario simulated() {
        return new Scenario(
                new Labels("Every input, in Łódź", "Synthetic.\nTwo lines.", "crews", "zł"),
                310.5,
                List.of(
                        new Region("06", 4000, 750.25, 80, 160, 10, 400),
                        new Region("=1+1", 9000, 0, 20, 40, 0, Double.POSITIVE_INFINITY)),
                List.of(
                        new Source(
                                "Drone",
                                List.of(1.1, 0.6),
                                List.of(0.25, 0.6),
                                0.05,
                                0.1,
                                List.of(new Change(5, 3, List.of(0.9, 1.3)))),
                        new Source("Team <b>", List.of(0.8, 0.8), List.of(0.75, 0.4), 0, 0, List.of())),
                new World(12, 7, 0.2, 99),
                new Method(
                        TrustRule.PAPER,
                        Fusion.INDEPENDENT,
                        Sampling.RANDOM,
                        40,
                        2.5,
                        2,
                        SolverChoice.EXACT,
                        true,
                        1,
                        0.002,
                        0.04),
                new Season(6, 900),
                List.of());
    }

    private static Scenario recorded() {
        Forecast[][] forecasts = {
            {new Normal(120.5, 0), Quantiles.of(Levels.of(0.1, 0.5, 0.9), 90, 100, 140)},
            {null, Quantiles.of(Levels.of(0.25, 0.75), 20, 20)}
        };
        return simulated()
                .withRecords(List.of(
                        new Event(
                                "2026-01-03",
                                new double[] {0, 31.25},
                                2,
                                (region, source) -> forecasts[region][source]),
                        new Event(
                                "2026-01-10",
                                new double[] {Double.NaN, 7},
                                2,
                                (region, source) -> forecasts[source][region])));
    }
}
