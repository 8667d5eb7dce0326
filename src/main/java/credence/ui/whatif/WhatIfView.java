package credence.ui.whatif;

import credence.study.whatif.BudgetCurve;
import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import credence.ui.inquiry.InquiryView;
import credence.ui.inquiry.TypedField;
import credence.ui.model.Workbench;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.SegmentedButton;

/** The layout of the What if tab: a row of studies to choose from, and the chosen one below it. */
final class WhatIfView {
    final TypedField repeats = TypedField.narrow(
            "what-if-repeats", "Repeats", "How many seeds each case is run on, the scenario's own first");
    final NamePicker regions;
    final InquiryView curve;
    final InquiryView sweep;
    final InquiryView tornado;
    final InquiryView luck;
    final Node root;
    private final Label purpose = Ui.styled(new Label(), "muted");
    private final Label noChance = Ui.explained(
            Ui.caption("One run each", "muted"),
            "Nothing here is left to chance, so another seed would change nothing. Intervals are over the events.");

    private final Node noCurve = Ui.styled(
            new VBox(
                    6,
                    Ui.caption("No budget curve with items", "heading"),
                    Ui.named(Ui.paragraph(BudgetCurve.NOT_WITH_ITEMS), "no-budget-curve")),
            "card-surface");
    private final Node curveBody;
    private final SegmentedButton topics;
    private final Map<WhatIfStudy, Node> bodies;

    WhatIfView(Workbench workbench, Node sweepForm, Consumer<WhatIfStudy> onTopic, Runnable onRegion) {
        ChartView curveChart = new ChartView(workbench, "budget-curve");
        ChartView sweepChart = new ChartView(workbench, "sweep-chart");
        ChartView tornadoChart = new ChartView(workbench, "tornado-chart");
        ChartView trustChart = new ChartView(workbench, "repeats-trust");
        ChartView winsChart = new ChartView(workbench, "repeats-wins");
        trustChart.setPrefHeight(280);
        winsChart.setPrefHeight(200);
        curve = new InquiryView("budget", curveChart);
        sweep = new InquiryView("sweep", sweepChart);
        tornado = new InquiryView("tornado", tornadoChart);
        luck = new InquiryView("repeats", trustChart, winsChart);
        regions = new NamePicker(
                "repeats-region",
                "Trust in",
                "The region whose trust is drawn",
                Ui.styled(new SearchableComboBox<>(), "region-search"),
                onRegion);

        curveBody = column(curve.bar(), Ui.growing(curveChart));
        showCurvePossible(true);
        bodies = Map.of(
                WhatIfStudy.BUDGET, column(curveBody, noCurve),
                WhatIfStudy.SWEEP, column(sweepForm, sweep.bar(), Ui.growing(sweepChart)),
                WhatIfStudy.TORNADO, column(tornado.bar(), Ui.growing(tornadoChart)),
                WhatIfStudy.REPEATS, column(luck.bar(), Ui.growing(trustChart), Ui.growing(winsChart)));

        topics = Ui.choices(
                place -> onTopic.accept(WhatIfStudy.values()[place]),
                Arrays.stream(WhatIfStudy.values()).map(WhatIfStudy::label).toArray(String[]::new));
        topics.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        VBox page = InquiryView.page(
                Ui.row(topics, purpose, Ui.spring(), regions.view(), repeats.view(), Ui.named(noChance, "no-chance")),
                repeats.problem());
        for (WhatIfStudy topic : WhatIfStudy.values()) {
            Ui.explained(topics.getButtons().get(topic.ordinal()), topic.help())
                    .setId("show-" + topic.name().toLowerCase(Locale.ROOT));
            page.getChildren().add(bodies.get(topic));
        }
        root = page;
    }

    /** @param chancy whether repeats could differ */
    void show(WhatIfStudy topic, int count, boolean chancy, boolean manyRegions) {
        bodies.forEach((each, body) -> Ui.reveal(body, each == topic));
        topics.getButtons().get(topic.ordinal()).setSelected(true);
        purpose.setText(topic.help());
        repeats.show(Integer.toString(count));
        Ui.reveal(repeats.view(), chancy);
        Ui.reveal(noChance, !chancy);
        if (!chancy) {
            repeats.revert();
        }
        Ui.reveal(regions.view(), topic == WhatIfStudy.REPEATS && manyRegions);
    }

    /** Shows the budget curve, or in its place why there can be none. */
    void showCurvePossible(boolean possible) {
        Ui.reveal(curveBody, possible);
        Ui.reveal(noCurve, !possible);
    }

    private static Node column(Node... nodes) {
        return Ui.growing(new VBox(Ui.GAP, nodes));
    }
}
