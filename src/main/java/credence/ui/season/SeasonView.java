package credence.ui.season;

import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import credence.ui.inquiry.InquiryView;
import credence.ui.inquiry.TypedField;
import credence.ui.model.Workbench;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The layout of the Season tab: the season above, how the policies fare on the left, and the rule on the right. */
final class SeasonView {
    /** Below this height at normal type, four cards are too small to read. */
    private static final double ROOMY_HEIGHT = 540;

    final TypedField seasons = TypedField.narrow(
            "seasons", "Seasons to play", "How many seasons the policies are compared on. More narrows the intervals.");
    final TypedField stockLeft = TypedField.narrow("stock-left", "Stock left", "What is left of the stock today");
    final TypedField toGo =
            TypedField.narrow("events-to-go", "Events to go", "How many events will come after the one at hand");
    final Label suggested = Ui.named(Ui.remark("caution"), "suggested-stock");
    final Label assumption = Ui.named(Ui.remark("muted"), "season-assumption");
    final Label rule = Ui.named(Ui.paragraph(""), "season-rule");
    final InquiryView inquiry;
    final VBox root;
    private final SegmentedButton halves = Ui.choices(half -> arrange(), "Policies", "The rule");
    private final HBox cards = Ui.cards();
    private final Label refusalTitle = Ui.caption("", "heading");
    private final Label reason = Ui.named(Ui.paragraph(""), "no-season");
    private final Node refusal = Ui.styled(new VBox(6, refusalTitle, reason), "card-surface");
    private final List<Node> study;
    private final List<Node> parts;
    private final BooleanBinding roomy;

    SeasonView(Workbench workbench, Node stock, Node events) {
        ChartView left = new ChartView(workbench, "season-stock");
        ChartView losses = new ChartView(workbench, "season-losses");
        ChartView worth = new ChartView(workbench, "season-worth");
        inquiry = new InquiryView("season", left, losses, worth);
        losses.setPrefHeight(170);
        VBox advice = Ui.styled(
                new VBox(
                        6,
                        Ui.row(Ui.caption("The rule", "heading"), Ui.spring(), stockLeft.view(), toGo.view()),
                        stockLeft.problem(),
                        toGo.problem(),
                        rule),
                "card-surface");
        advice.setMinHeight(VBox.USE_PREF_SIZE);
        HBox inputs = new HBox(24, equal(stock), equal(events), seasons.view());
        VBox season = Ui.styled(
                new VBox(2, inputs, seasons.problem(), suggested, assumption), "card-surface", "season-inputs");
        season.setMinHeight(VBox.USE_PREF_SIZE);
        study = List.of(season, Ui.row(Ui.growing(inquiry.bar()), halves), cards);
        root = InquiryView.page(study.toArray(Node[]::new));
        root.getChildren().add(refusal);
        parts = List.of(Ui.growing(left), Ui.growing(losses), advice, Ui.growing(worth));
        halves.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        halves.getButtons().get(1).setId("show-rule");
        roomy = Bindings.createBooleanBinding(
                () -> root.getHeight() == 0
                        || root.getHeight()
                                >= ROOMY_HEIGHT * workbench.look().getValue().scale(),
                root.heightProperty(),
                workbench.look());
        roomy.addListener((property, old, now) -> Platform.runLater(this::arrange));
        arrange();
    }

    /** Shows the study, or in its place why there can be none. */
    void showPossible(boolean possible) {
        study.forEach(part -> Ui.reveal(part, possible));
        Ui.reveal(refusal, !possible);
    }

    void explain(boolean hasItems, String why) {
        refusalTitle.setText(hasItems ? "No season with items" : "No season with stock on hand");
        reason.setText(
                hasItems ? why + " To see what more of an item would save, open Plan > Outlook > More stock." : why);
    }

    /** Four cards where there is room, and otherwise the pair that is chosen. */
    private void arrange() {
        Ui.reveal(halves, !roomy.get());
        int first = halves.getButtons().get(1).isSelected() ? 2 : 0;
        cards.getChildren()
                .setAll(
                        roomy.get()
                                ? List.of(column(0), column(2))
                                : List.of(equal(parts.get(first)), equal(parts.get(first + 1))));
    }

    private Node column(int first) {
        return equal(new VBox(Ui.GAP, parts.get(first), parts.get(first + 1)));
    }

    /** Neighbours share a row evenly, whatever their text. */
    private static Node equal(Node node) {
        StackPane share = Ui.growing(new StackPane(node));
        share.setMinWidth(0);
        share.setPrefWidth(0);
        return share;
    }
}
