package credence.ui.compare;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Estimate;
import credence.study.Reliability;
import credence.study.Standing;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The layout of the Compare tab: four charts, or in their place the figures behind them or the stated risk. */
final class CompareView {
    final Label headline = Ui.named(Ui.paragraph("", "headline"), "compare-headline");
    final Label savings = Ui.named(Ui.paragraph("", "muted"), "savings");
    final Label caveat = Ui.named(Ui.remark("muted"), "compare-caveat");
    final Label caution = Ui.named(Ui.remark("caution"), "short-history");
    final PinList pins;
    final ChartView means;
    final ChartView misses;
    final ChartView byEvent;
    final ChartView cumulative;
    final ChartView risk;
    final Label riskFinding = Ui.named(Ui.paragraph(""), "risk-finding");
    final Listing<RegionRisk> risks = new Listing<>("region-risks", "Stated and observed risk, by region");
    private final Listing<Standing> table = new Listing<>("standings", "Every method's loss");
    final Node root;

    /** The scenario that the table is of, whose sources may no longer be the document's. */
    private Scenario compared;

    /** One row of the table of risks. */
    record RegionRisk(String region, Reliability.Risk risk) {}

    CompareView(Workbench workbench) {
        compared = workbench.scenario();
        risk = new ChartView(workbench, "compare-risk");
        Node riskPage = riskPage();
        pins = new PinList(workbench);
        means = new ChartView(workbench, "compare-means");
        misses = new ChartView(workbench, "compare-misses");
        byEvent = new ChartView(workbench, "compare-events");
        cumulative = new ChartView(workbench, "compare-cumulative");
        DoubleFunction<String> money = amount -> workbench.scenario().labels().money(amount);
        table.text("Method", 210, standing -> standing.approach().label(compared));
        table.number("Loss an event", 100, standing -> standing.loss().mean(), money)
                .getStyleClass()
                .add("key");
        table.number("Standard error", 104, standing -> standing.loss().standardError(), money);
        table.number("Units short", 86, Standing::unmet, units -> Numbers.fixed(units, 1));
        table.number("Units over", 86, Standing::surplus, units -> Numbers.fixed(units, 1));
        Listing.explained(
                table.number(
                        "Above learned trust",
                        140,
                        standing -> isOwn(standing)
                                ? Double.NaN
                                : standing.difference().mean(),
                        money),
                "Its loss less learned trust's, paired event by event. Below 0, it did better.");
        table.text("95% interval", 200, standing -> isOwn(standing) ? "" : interval(standing.difference(), money));
        VBox charts = Ui.growing(new VBox(Ui.GAP, Ui.cards(means, misses), Ui.cards(byEvent, cumulative)));
        SegmentedButton form = Ui.choices(
                choice -> {
                    Ui.reveal(charts, choice == 0);
                    Ui.reveal(table.view(), choice == 1);
                    Ui.reveal(riskPage, choice == 2);
                },
                "Charts",
                "Table",
                "Risk");
        form.getButtons().get(2).setId("show-risk");
        Ui.reveal(riskPage, false);
        form.getButtons().get(1).setId("show-standings");
        form.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        Ui.reveal(table.view(), false);
        root = Ui.page(
                new HBox(
                        Ui.GAP,
                        Ui.growing(Ui.styled(new VBox(3, headline, savings, caveat, caution), "summary")),
                        form),
                pins.view(),
                charts,
                Ui.growing(table.view()),
                riskPage);
    }

    void showStandings(Scenario scenario, List<Standing> standings) {
        compared = scenario;
        table.show(standings);
    }

    private Node riskPage() {
        risks.text("Region", 130, RegionRisk::region);
        Listing.explained(
                risks.number("Stated", 60, row -> row.risk().stated(), Numbers::percent),
                "The chance of running short that its plans gave, on average");
        Listing.explained(
                risks.number("Ran short", 70, row -> row.risk().observed(), Numbers::percent),
                "How often demand was really above the plan");
        risks.number("Events", 56, row -> row.risk().plans(), Numbers::amount);
        risks.text(
                "The gap is",
                110,
                row -> row.risk().plans() == 0 ? "" : row.risk().isOff() ? "beyond chance" : "within chance");
        return Ui.growing(new VBox(Ui.GAP, riskFinding, Ui.cards(risk, risks.view())));
    }

    private static boolean isOwn(Standing standing) {
        return standing.approach().kind() == Approach.Kind.LEARNED;
    }

    private static String interval(Estimate difference, DoubleFunction<String> money) {
        return difference.count() < 2
                ? ""
                : money.apply(difference.low()) + " to " + money.apply(difference.high())
                        + (difference.isClear() ? "" : ", within chance");
    }
}
