package credence.ui.season;

import credence.chart.SeasonFigures;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.study.plan.SeasonStock;
import credence.study.season.SeasonResult;
import credence.study.season.SeasonStudy;
import credence.ui.control.Dialogs;
import credence.ui.control.InputField;
import credence.ui.control.Page;
import credence.ui.inquiry.Inquiry;
import credence.ui.inquiry.TypedField;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;

/** The Season tab's controller. A scenario with no season is shown with a suggested one, and gets it once that is edited. */
public final class SeasonTab implements Page {
    private final Workbench workbench;
    private final SeasonView view;
    private final Inquiry<SeasonResult> inquiry;
    private int seasons = SeasonStudy.SEASONS;

    /** Where the rule is looked up. They are kept within the season, so at first they are its start. */
    private double stockLeft = Double.POSITIVE_INFINITY;

    private int toGo = Integer.MAX_VALUE;

    public SeasonTab(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        view = new SeasonView(workbench, field(Input.STOCK), field(Input.SEASON_EVENTS));
        inquiry = new Inquiry<>(workbench, view.inquiry, SeasonFigures::exhibit, (result, exhibit) -> result.finding());
        inquiry.resultProperty().addListener((property, old, result) -> showRule());
        view.seasons.onCommit(typed -> {
            seasons = TypedField.whole(typed, 1, SeasonStudy.MOST_SEASONS);
            refresh();
        });
        view.stockLeft.onCommit(typed -> {
            stockLeft = readStock(typed);
            showRule();
        });
        view.toGo.onCommit(typed -> {
            toGo = TypedField.whole(typed, 0, season().events());
            showRule();
        });
        workbench.document().openings().addListener((property, old, count) -> {
            stockLeft = Double.POSITIVE_INFINITY;
            toGo = Integer.MAX_VALUE;
        });
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    public boolean showsRun() {
        return false;
    }

    @Override
    public void refresh() {
        Scenario scenario = workbench.scenario();
        boolean possible = SeasonStudy.isPossible(scenario);
        view.showPossible(possible);
        if (!possible) {
            view.explain(scenario.supplies().hasItems(), SeasonStudy.whyImpossible(scenario));
            return;
        }
        int count = seasons;
        view.seasons.show(Integer.toString(count));
        view.suggested.setText(
                scenario.season() == null
                        ? "This stock is a guess: about 80% of what the season would use. Enter yours, or see “Stock for a season” in the Gallery."
                        : "");
        view.assumption.setText(scenario.isRecorded() ? SeasonStudy.assumption(scenario) : "");
        inquiry.ask(
                count, (progress, publish) -> SeasonStudy.run(scenario, count, workbench.cores(), progress, publish));
        showRule();
    }

    private Node field(Input input) {
        return new InputField(workbench.document(), input, SeasonTab::withSeason);
    }

    /** A new season starts with the next event, so that what was sent before does not come off its stock. */
    private static Scenario withSeason(Scenario scenario) {
        return scenario.season() != null
                ? scenario
                : Journal.startSeasonAt(scenario, Journal.nextName(scenario))
                        .withSeason(SeasonStudy.seasonOf(scenario));
    }

    private Season season() {
        SeasonResult result = inquiry.resultProperty().get();
        return result == null ? SeasonStudy.seasonOf(workbench.scenario()) : result.season();
    }

    private double readStock(String typed) {
        double most = season().stock();
        double stock =
                Numbers.parse(typed, Locale.getDefault(Locale.Category.FORMAT)).orElse(Double.NaN);
        if (!(stock >= 0 && stock <= most)) {
            throw new BadInputException("Use a number from 0 to the season's " + Numbers.amount(most) + ".");
        }
        return stock;
    }

    private void showRule() {
        SeasonResult result = inquiry.resultProperty().get();
        Season season = season();
        SeasonStock today = SeasonStock.today(workbench.scenario()).orElse(new SeasonStock(season, 0, 0, List.of()));
        double stock = Math.min(Double.isInfinite(stockLeft) ? today.left() : stockLeft, season.stock());
        int events = Math.min(
                toGo == Integer.MAX_VALUE ? Math.max(0, season.events() - today.elapsed()) : toGo, season.events());
        view.stockLeft.show(Numbers.exact(stock));
        view.toGo.show(Integer.toString(events));
        view.rule.setText(result == null ? "Not known yet." : result.rule(stock, events));
    }
}
