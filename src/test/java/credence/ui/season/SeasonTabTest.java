package credence.ui.season;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.chart.Exhibit;
import credence.chart.SeasonFigures;
import credence.forecast.Event;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Timeline;
import credence.study.Progress;
import credence.study.season.SeasonResult;
import credence.study.season.SeasonStudy;
import credence.ui.WindowTest;
import credence.ui.control.ChartView;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SeasonTabTest extends WindowTest {
    private static final Scenario SMALL = Samples.load("stock-for-a-season")
            .with(Input.SAMPLES, 8)
            .with(Input.EVENTS, 10)
            .withSeason(new Season(4, 1100));

    private static SeasonResult study(Scenario scenario, int seasons) {
        return SeasonStudy.run(scenario, seasons, Runnable::run, Progress.NONE);
    }

    private void visit(Scenario scenario) {
        open(scenario);
        click("#tab-season");
    }

    @Test
    void stockOnHandPutsTheReasonInPlaceOfTheStudy() {
        visit(Cases.scenario("coast"));
        awaitText("#no-season", "A season cannot be planned with stock on hand");
        assertThat(fx(() -> lookup("#stock").query().isDisabled())).isTrue();

        open(SMALL);
        click("#tab-season");
        awaitText("#season-finding", study(SMALL, SeasonStudy.SEASONS).finding());
        assertThat(fx(() -> lookup("#stock").query().isDisabled())).isFalse();
        open(Cases.scenario("coast"));
        assertThat(lookup(".dialog-pane").tryQuery()).isEmpty();
    }

    @Test
    void aPlannerLooksUpTheRuleAndChangesTheStock() {
        visit(SMALL);
        SeasonResult expected = study(SMALL, SeasonStudy.SEASONS);
        awaitText("#season-finding", expected.finding());
        assertThat(text("#season-rule")).isEqualTo(expected.rule(1100, 4));
        assertThat(figure("#season-losses").data().rows())
                .isEqualTo(SeasonFigures.losses(expected).data().rows());

        enter("#stock-left", "300");
        enter("#events-to-go", "2");
        awaitText("#season-rule", expected.rule(300, 2));
        enter("#stock-left", "5000");
        awaitText("#stock-left-problem", "from 0 to the season's 1,100. Still using 300.");
        push(KeyCode.ESCAPE);
        assertThat(scenario()).isEqualTo(SMALL);

        enter("#seasons", "20");
        enter("#stock", "200");
        SeasonResult poorer = study(SMALL.with(Input.STOCK, 200), 20);
        awaitText("#season-finding", poorer.finding());
        assertThat(text("#season-rule")).isEqualTo(poorer.rule(200, 2));
        assertThat(fx(workbench::exhibits))
                .singleElement()
                .extracting(Exhibit::finding)
                .asString()
                .contains(poorer.finding());

        interact(() -> {
            workbench.document().undo();
            assertThat(lookup("#season-rule").queryLabeled().getText()).isEqualTo("Not known yet.");
            assertThat(lookup("#season-finding").queryLabeled().getText()).isEqualTo("Working…");
        });
        awaitText("#season-finding", study(SMALL, 20).finding());
    }

    @Test
    void recordsWithNoSeasonGetASuggestedOneWithoutAnEdit() {
        Scenario records =
                Samples.load("season-of-records").with(Input.SAMPLES, 8).withSeason(null);
        double stock = SeasonStudy.seasonOf(records).stock();
        visit(records);
        awaitText("#season-finding", "With " + records.labels().quantity(stock) + " for 20 events");
        assertThat(text("#stock")).isEqualTo(Numbers.exact(stock));
        assertThat(text("#suggested-stock")).contains("a guess");
        assertThat(text("#season-assumption")).contains("assumes a season like the last");
        assertThat(scenario()).isEqualTo(records);

        enter("#season-events", "5");
        awaitText("#season-finding", "for 5 events");
        assertThat(scenario().season()).isEqualTo(new Season(5, stock));
        assertThat(text("#suggested-stock")).isEmpty();
    }

    @Test
    void aStoppedSeasonKeepsNoOldChart() {
        visit(SMALL);
        awaitText("#season-finding", "for 4 events");
        interact(
                () -> workbench.document().edit(SMALL.with(Input.SAMPLES, 5000).withSeason(new Season(1000, 300_000))));
        click("#season-stop");
        awaitText("#season-finding", "Stopped.");
        assertThat(fx(() -> lookup("#season-stock").<ChartView>query().figure()))
                .isEmpty();
        assertThat(fx(workbench::exhibits)).isEmpty();
    }

    @Test
    void recordsWithNoOutcomeSayWhyThereIsNoSeason() {
        Event next = new Event(
                "next", new double[] {Double.NaN, Double.NaN, Double.NaN}, 2, new Timeline(SMALL).event(0)::forecast);
        visit(SMALL.withRecords(List.of(next)));
        awaitText("#season-failure", "no recorded event has an outcome yet");
        assertThat(text("#season-finding")).isEmpty();
    }

    @Test
    void inLargeTypeTheCardsTakeTurns() {
        visit(SMALL);
        awaitText("#season-rule", "With 1,100 tonnes left");
        interact(() -> workbench.presentingProperty().set(true));
        await("the rule to give way", () -> lookup("#season-worth").tryQuery().isEmpty());
        assertThat(figure("#season-stock").heading().title()).isEqualTo("Stock over the season");
        click("#show-rule");
        assertThat(figure("#season-worth").heading().title()).isEqualTo("What a unit kept is worth");
        interact(() -> workbench.presentingProperty().set(false));
        await(
                "all cards",
                () -> lookup("#season-stock").tryQuery().isPresent()
                        && lookup("#season-worth").tryQuery().isPresent());
    }
}
