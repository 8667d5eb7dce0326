package credence.ui.trust;

import atlantafx.base.theme.Styles;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.RegionSearch;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The layout of the Trust tab. With many regions the heat map takes the full width, and the table moves up. */
final class TrustView {
    private static final double TABLE_WIDTH = 470;
    private static final double LEAST_TABLE_WIDTH = 430;

    final Label headline = Ui.named(Ui.remark("headline"), "trust-headline");
    final Label why = Ui.named(Ui.remark("muted"), "trust-why");
    final RegionSearch search;
    final SegmentedButton kind;
    final ChartView paths;
    final ChartView heatMap;
    final ComboBox<String> scope = Ui.named(Ui.styled(new ComboBox<>(), Styles.SMALL), "source-scope");
    final Label basis = Ui.styled(new Label(), "muted", "fine");
    final Listing<SourceRow> sources = new Listing<>("source-record", "Each source's trust and track record");
    final TableColumn<SourceRow, String> settled;
    final Node root;
    private final HBox chips = new HBox(6);
    private final VBox table;
    private final HBox top;
    private final HBox bottom;
    private List<String> chipNames = List.of();

    TrustView(Workbench workbench, Consumer<String> onRegion, IntConsumer onKind) {
        search = new RegionSearch("trust-region", "Add a region…", onRegion);
        kind = Ui.choices(onKind, "Trust", "Safety margin");
        kind.getButtons().get(1).setId("show-margin");
        paths = new ChartView(workbench, "trust-paths");
        heatMap = new ChartView(workbench, "trust-heat-map");
        sources.text("Source", 150, SourceRow::name).setMinWidth(90);
        sources.number("Trust", 48, SourceRow::trust, trust -> Numbers.fixed(trust, 2));
        settled = sources.text("Settled at", 82, SourceRow::settled);
        Listing.explained(
                        sources.number(
                                "Bias", 84, row -> row.accuracy().bias(), bias -> Numbers.relativeError(1 + bias)),
                        "How far its forecasts ran above or below real demand, in total. A steady bias need not cost it trust.")
                .setMinWidth(78);
        Listing.explained(
                sources.number("Error", 50, row -> row.accuracy().error(), Numbers::percent),
                "Its misses in either direction, as a share of real demand");
        Listing.explained(
                sources.number("Within range", 84, row -> row.accuracy().hitRate(), Numbers::percent),
                "How often real demand fell inside its 90% range");
        Listing.explained(
                sources.number("Present", 62, row -> row.accuracy().coverage(), Numbers::percent),
                "The share of outcomes for which it gave a forecast");
        scope.setAccessibleText("Where the sources are judged");
        scope.setMaxWidth(190);
        table = Ui.styled(
                new VBox(
                        4,
                        Ui.row(Ui.caption("Sources in", "heading"), scope, Ui.spring(), basis),
                        Ui.growing(sources.view()),
                        Ui.row(Ui.paragraph(
                                "Within range: how often demand fell inside the source’s own 90% range.",
                                "muted", "fine"))),
                "card-surface",
                "table-card");
        table.setMinWidth(LEAST_TABLE_WIDTH);
        table.setMaxWidth(1.15 * TABLE_WIDTH);
        table.setPrefSize(TABLE_WIDTH, 240);
        chips.setAlignment(Pos.CENTER_LEFT);
        top = Ui.cards(paths);
        bottom = Ui.cards(heatMap, table);
        root = Ui.page(
                Ui.styled(new VBox(3, headline, why), "summary"),
                Ui.row(Ui.caption("Regions", "muted"), chips, search.view(), Ui.spring(), kind),
                top,
                bottom);
    }

    void arrange(boolean manyRegions) {
        HBox row = manyRegions ? top : bottom;
        if (!row.getChildren().contains(table)) {
            row.getChildren().add(table);
        }
    }

    void showChips(List<String> names, Consumer<String> onRemove) {
        if (!names.equals(chipNames)) {
            chipNames = names;
            chips.getChildren().clear();
            for (String name : names) {
                Button chip =
                        Ui.styled(Ui.button(Words.clip(name, 18), () -> onRemove.accept(name)), "chip", Styles.SMALL);
                chip.setAccessibleText("Stop showing " + name);
                chip.setGraphic(names.size() > 1 ? new FontIcon(Feather.X) : null);
                chip.setMouseTransparent(names.size() == 1);
                chip.setFocusTraversable(names.size() > 1);
                chips.getChildren().add(chip);
            }
        }
    }
}
