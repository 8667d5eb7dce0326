package credence.ui.lp;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import java.util.List;
import credence.ui.control.Listing;
import javafx.scene.Node;
import credence.scenario.Numbers;
import javafx.geometry.Pos;
import java.util.stream.Stream;
import credence.ui.control.Ui;
import javafx.scene.layout.VBox;

import credence.study.LpCheck;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.Region;

/** The layout of the LP check: the two solvers' answers side by side, and the ways to save the model. */
final class LpView {
    /** One region's amount by each solver; NaN until that solver has answered. */
    record Amounts(String region, double exact, double lp) {}

    /** Where one solver's answer goes. */
    record Answer(Label cost, Label time) {
        private static Answer named(String solver) {
            return new Answer(Ui.named(Ui.caption("–", "heading"), solver + "-cost"), Ui.named(Ui.caption("–"), solver + "-time"));
        }
    }

    final Label finding = Ui.named(Ui.paragraph("", "heading"), "lp-finding");
    final Answer exact = Answer.named("exact");
    final Answer lp = Answer.named("lp");
    final ProgressBar progress = Ui.growing(new ProgressBar());
    final Button cancel = Ui.named(new Button("Cancel"), "lp-cancel");
    final Button again = Ui.named(new Button("Solve again"), "lp-again");
    final Button saveLp = Ui.named(Ui.explained(new Button("Save as LP…"), "CPLEX's LP format, which reads like the mathematics"), "save-lp");
    final Button saveMps = Ui.named(Ui.explained(new Button("Save as MPS…"), "Free MPS, which nearly every solver reads"), "save-mps");
    final Label saving = Ui.named(Ui.paragraph("", "muted", "fine"), "lp-saving");
    final Listing<Amounts> plans = new Listing<>("lp-plans", "Each solver's plan");
    final VBox root;

    LpView(String description) {
        plans.text("Region", 200, Amounts::region);
        plans.number("Exact solver sends", 150, Amounts::exact, amount -> Numbers.fixed(amount, 3));
        plans.number("LP sends", 150, Amounts::lp, amount -> Numbers.fixed(amount, 3));
        plans.view().setPrefHeight(140);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setAccessibleText("Solving the LP");
        Stream.of(cancel, again).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        HBox status = Ui.row(new VBox(6, finding, progress), cancel, again);
        Ui.growing(status.getChildren().get(0));
        // Room for the longest message, so that nothing jumps when the answer comes.
        status.setMinHeight(66);
        saving.setPrefHeight(34);
        saving.setAlignment(Pos.TOP_LEFT);
        root = new VBox(Ui.GAP, Ui.named(Ui.paragraph(description, "muted"), "lp-description"), status, answers(), Ui.growing(plans.view()), Ui.row(saveLp, saveMps), saving);
        root.setPrefWidth(600);
    }

    private Node answers() {
        GridPane grid = Ui.styled(new GridPane(0, 6), "card-surface");
        grid.addRow(0, Ui.caption("Solver", "muted"), Ui.caption("Worst-case cost", "muted"), Ui.caption("Time", "muted"));
        grid.addRow(1, Ui.caption("Exact solver"), exact.cost(), exact.time());
        grid.addRow(2, Ui.caption("Theorem 1 on ojAlgo"), lp.cost(), lp.time());
        for (int share : List.of(40, 30, 30)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            column.setHalignment(grid.getColumnConstraints().isEmpty() ? HPos.LEFT : HPos.RIGHT);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }
}
