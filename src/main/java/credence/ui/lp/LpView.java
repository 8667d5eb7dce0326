package credence.ui.lp;

import credence.scenario.Numbers;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The layout of the LP check: the two solvers' answers side by side, and the ways to save the model. */
final class LpView {
    /** One region's amount by each solver; NaN until that solver has answered. */
    record Amounts(String region, double exact, double lp) {}

    /** Where one solver's answer goes. */
    record Answer(Label cost, Label time) {
        private static Answer named(String solver) {
            return new Answer(
                    Ui.named(Ui.caption("–", "heading"), solver + "-cost"),
                    Ui.named(Ui.caption("–"), solver + "-time"));
        }
    }

    final Label finding = Ui.named(Ui.paragraph("", "heading"), "lp-finding");
    final Answer exact = Answer.named("exact");
    final Answer lp = Answer.named("lp");
    final ProgressBar progress = new ProgressBar();
    final Button cancel = Ui.named(new Button("Cancel"), "lp-cancel");
    final Button again = Ui.named(new Button("Solve again"), "lp-again");
    final Button saveLp = Ui.named(
            Ui.explained(new Button("Save as LP…"), "CPLEX's LP format, which reads like the mathematics"), "save-lp");
    final Button saveMps =
            Ui.named(Ui.explained(new Button("Save as MPS…"), "Free MPS, which nearly every solver reads"), "save-mps");
    final Label saving = Ui.named(Ui.paragraph("", "muted", "fine"), "lp-saving");
    final Listing<Amounts> plans = new Listing<>("lp-plans", "Each solver's plan");
    final VBox root;

    LpView(String description) {
        plans.text("Region", 200, Amounts::region);
        plans.number("Exact solver sends", 150, Amounts::exact, amount -> Numbers.fixed(amount, 3));
        plans.number("LP sends", 150, Amounts::lp, amount -> Numbers.fixed(amount, 3));
        plans.view().setPrefHeight(150);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setAccessibleText("Solving the LP");
        Stream.of(cancel, again).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        VBox news = Ui.growing(new VBox(6, finding, progress));
        news.setAlignment(Pos.CENTER_LEFT);
        HBox status = Ui.row(news, cancel, again);
        // Room for a message of three lines, so that nothing jumps when the answer comes.
        status.setPrefHeight(52);

        saving.setPrefHeight(34);
        saving.setAlignment(Pos.TOP_LEFT);
        root = new VBox(
                Ui.GAP,
                Ui.named(Ui.paragraph(description, "muted"), "lp-description"),
                status,
                answers(),
                Ui.growing(plans.view()),
                Ui.row(saveLp, saveMps),
                saving);
        root.setPrefWidth(620);
        root.getStylesheets()
                .add(Objects.requireNonNull(LpView.class.getResource("lp.css")).toExternalForm());
        root.setId("lp-check");
    }

    private Node answers() {
        GridPane grid = Ui.styled(new GridPane(0, 6), "card-surface");
        grid.addRow(
                0, Ui.caption("Solver", "muted"), Ui.caption("Worst-case cost", "muted"), Ui.caption("Time", "muted"));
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
