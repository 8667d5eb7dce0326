package credence.ui.robustness;

import credence.chart.RobustnessFigures;
import credence.scenario.Scenario;
import credence.study.robustness.Robustness;
import credence.study.robustness.RobustnessStudy;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.LearnRadiusButton;
import credence.ui.control.Page;
import credence.ui.control.Ui;
import credence.ui.inquiry.Inquiry;
import credence.ui.inquiry.InquiryView;
import credence.ui.model.Workbench;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The Robustness tab: when DRO beats the sample average on the open scenario. */
public final class RobustnessTab implements Page {
    /** The share of the width that the chart of costs takes. */
    private static final double MAIN_SHARE = 0.54;

    private final Workbench workbench;
    private final Inquiry<Robustness> inquiry;
    private final VBox offer;
    private final VBox root;

    public RobustnessTab(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        ChartView costs = new ChartView(workbench, "robustness-costs");
        ChartView covered = new ChartView(workbench, "robustness-covered");
        ChartView sets = new ChartView(workbench, "robustness-sets");
        ChartView radius = new ChartView(workbench, "robustness-radius");
        InquiryView view = new InquiryView("robustness", costs, covered, sets, radius);
        inquiry = new Inquiry<>(workbench, view, RobustnessFigures::exhibit);
        Button learnRadius = LearnRadiusButton.of(workbench, "robustness-learn");
        offer = new VBox(3, learnRadius, Ui.caption("Changes this scenario's method", "fine"));
        offer.setAlignment(Pos.TOP_RIGHT);
        Label caveat = Ui.named(Ui.remark("muted"), "robustness-caveat");
        Label advice = Ui.named(Ui.remark("muted"), "robustness-advice");
        inquiry.resultProperty().addListener((property, old, found) -> {
            advice.setText(found == null ? "" : found.advice());
            caveat.setText(found == null ? "" : found.caveat());
        });
        VBox main = column(costs, covered);
        root = InquiryView.page(
                new HBox(Ui.GAP, Ui.growing(new VBox(3, view.bar(), advice, caveat)), offer),
                Ui.cards(main, column(sets, radius)));
        main.minWidthProperty().bind(root.widthProperty().multiply(MAIN_SHARE));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public boolean showsRun() {
        return false;
    }

    @Override
    public void refresh() {
        Scenario scenario = workbench.scenario();
        Ui.reveal(offer, !scenario.method().learnsRadius());
        inquiry.ask(
                scenario.method(),
                (progress, publish) -> RobustnessStudy.run(scenario, workbench.cores(), progress, publish));
    }

    private static VBox column(ChartView upper, ChartView lower) {
        upper.setPrefHeight(270);
        lower.setPrefHeight(120);
        return new VBox(Ui.GAP, Ui.growing(upper), Ui.growing(lower));
    }
}
