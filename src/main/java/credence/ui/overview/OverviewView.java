package credence.ui.overview;

import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The layout of the Overview tab. */
final class OverviewView {
    final Label headline = Ui.named(Ui.paragraph("", "headline"), "headline");
    final Label findings = Ui.named(Ui.paragraph("", "muted"), "findings");
    final ChartView trust;
    final ChartView allocation;
    final ChartView loss;
    final Node root;

    OverviewView(Workbench workbench) {
        trust = new ChartView(workbench, "overview-trust");
        allocation = new ChartView(workbench, "overview-allocation");
        loss = new ChartView(workbench, "overview-loss");
        root = Ui.page(
                Ui.styled(new VBox(3, headline, findings), "summary"), Ui.cards(trust), Ui.cards(allocation, loss));
    }
}
