package credence.io;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.scenario.Labels;
import credence.scenario.Moving;
import credence.scenario.Position;
import credence.scenario.Region;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.ledger.Ledger;
import credence.trust.TrustRule;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of format 2 were saved by Credence and must never be edited: every later version opens them whole. */
class FormatTwoTest {
    private static final Levels RANGE = Levels.of(0.1, 0.9);

    @Test
    void aPlanKeepsEachEventsBudgetAmountsAndKindsOfForecast() {
        Scenario plan = read("plan");

        assertThat(plan.labels()).isEqualTo(new Labels("A season, week by week", "Synthetic.", "crews", "€"));
        assertThat(plan.method().rule()).isEqualTo(TrustRule.CALIBRATED);
        assertThat(plan.season()).isEqualTo(new Season(4, 100));
        assertThat(plan.ledger().seasonAfter()).isEqualTo("W00");
        assertThat(plan.regions()).extracting(Region::atLeast).containsExactly(2.0, 0.0);
        assertThat(plan.regions()).extracting(Region::atMost).containsExactly(25.0, POSITIVE_INFINITY);
        assertThat(Recorded.all(plan))
                .containsExactly(
                        event("W00", 9, 14, new Normal(10, 2), Normal.point(8), new Normal(15, 0), null)
                                .withBudget(POSITIVE_INFINITY),
                        event(
                                        "W01",
                                        12,
                                        11,
                                        Normal.point(10),
                                        Quantiles.of(RANGE, 8, 14),
                                        new Normal(12, 2),
                                        Normal.point(14))
                                .withBudget(24)
                                .withFixed(region -> region == 0 ? NaN : 15)
                                .withSent(region -> region == 0 ? 9 : 15),
                        event(
                                        "W02",
                                        NaN,
                                        NaN,
                                        Normal.point(11),
                                        Normal.point(90).asStated(true),
                                        new Normal(12, 2).asStated(true),
                                        Quantiles.of(RANGE, 9, 13).asStated(true))
                                .withFixed(region -> region == 0 ? 7 : NaN));
    }

    @Test
    void stockKeepsItsPlacesRoutesAndOutlines() {
        Scenario plan = read("stock");

        assertThat(plan.logistics().onHand()).isEqualTo(Map.of("Harbour", 2.0, "Hills", 9.0, "Base", 7.0));
        assertThat(plan.logistics().depots()).containsExactly("Base");
        assertThat(plan.logistics().positions()).containsEntry("Base", new Position(44, 10));
        assertThat(plan.logistics().moving()).isEqualTo(new Moving(100, 2, 300));
        assertThat(plan.logistics().routes())
                .containsExactlyInAnyOrder(
                        new Route("Hills", "Harbour", POSITIVE_INFINITY), new Route("Base", "Harbour", 50));
        assertThat(plan.regions().stream()
                        .flatMap(region -> Objects.requireNonNull(region.outline()).parts().stream())
                        .map(part -> part.getArea()))
                .containsExactlyInAnyOrder(0.75, 0.75, 0.03125);
        assertThat(Recorded.all(plan))
                .containsExactly(
                        event("Day 1", 4, 3, Normal.point(4), new Normal(5, 1), Normal.point(3), null)
                                .withOnHand(plan.placeNames(), 0, 5, 6)
                                .withSent(region -> 4 + region),
                        event(
                                        "Day 2",
                                        NaN,
                                        NaN,
                                        Normal.point(6),
                                        Normal.point(40).asStated(true),
                                        new Normal(4, 1),
                                        Normal.point(5))
                                .withFixed(region -> region == 0 ? 8 : NaN));
    }

    @Test
    void aSimulationKeepsItsTrial() {
        Recorded trial = event("Tomorrow", NaN, NaN, new Normal(20, 3), Normal.point(12))
                .withFixed(region -> region == 0 ? NaN : 6);

        assertThat(read("trial").ledger()).isEqualTo(Ledger.SIMULATION.withTrial(trial.record()));
        assertThat(read("trial").settings().oneBudget()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "stock", "trial"})
    void savingAgainLosesNothing(String name, @TempDir Path folder) {
        ScenarioFile.write(read(name), folder.resolve("saved.json"));

        assertThat(ScenarioFile.read(folder.resolve("saved.json"), warning -> {}))
                .isEqualTo(read(name));
    }

    /** @param forecasts the first region's, and then the second's */
    private static Recorded event(String name, double first, double second, @Nullable Forecast... forecasts) {
        int sources = forecasts.length / 2;
        return Recorded.of(new Event(
                name, new double[] {first, second}, sources, (region, source) -> forecasts[region * sources + source]));
    }

    private static Scenario read(String name) {
        return ScenarioFile.read(Cases.file("io/format-2-" + name + ".json"), warning -> {
            throw new AssertionError(warning);
        });
    }
}
