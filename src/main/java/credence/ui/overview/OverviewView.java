package credence.ui.overview;

import credence.ui.control.ChartView;
import credence.ui.control.LearnRadiusButton;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The layout of the Overview tab. */
final class OverviewView {
    /** The map's share of the width. */
    private static final double MAP_SHARE = 0.63;

    final Label headline = Ui.named(Ui.paragraph("", "headline"), "headline");
    final Label findings = Ui.named(Ui.paragraph("", "muted"), "findings");
    final ChartView trust;
    final ChartView allocation;
    final ChartView loss;
    final VBox root;
    final Button learnRadius;
    private final Node summary;
    private final Supplier<MapCard> mapMaker;
    private @Nullable MapCard map;
    private List<Node> arranged = List.of();

    OverviewView(Workbench workbench, Runnable refresh) {
        trust = new ChartView(workbench, "overview-trust");
        allocation = new ChartView(workbench, "overview-allocation");
        loss = new ChartView(workbench, "overview-loss");
        learnRadius = LearnRadiusButton.of(workbench, "learn-radius");
        Ui.reveal(learnRadius, false);
        summary = new HBox(Ui.GAP, Ui.growing(Ui.styled(new VBox(3, headline, findings), "summary")), learnRadius);
        mapMaker = () -> new MapCard(workbench, refresh);
        root = Ui.page();
        arrange(false, false);
    }

    /** Made when first needed, since most scenarios have no map and a launch should not wait for one. */
    MapCard map() {
        if (map == null) {
            map = mapMaker.get();
            map.view().minWidthProperty().bind(root.widthProperty().multiply(MAP_SHARE));
            map.view().maxWidthProperty().bind(map.view().minWidthProperty());
        }
        return map;
    }

    void clearMap() {
        if (map != null) {
            map.clear();
        }
    }

    /** A map comes first, and the charts beside it are of the picked region if there is one. */
    void arrange(boolean mapped, boolean picked) {
        List<Node> cards =
                mapped ? List.of(map().view(), allocation, picked ? trust : loss) : List.of(trust, allocation, loss);
        if (cards.equals(arranged)) {
            return;
        }
        arranged = cards;
        if (mapped) {
            VBox side = new VBox(Ui.GAP, Ui.growing(allocation), Ui.growing(cards.get(2)));
            root.getChildren().setAll(summary, Ui.cards(map().view(), side));
        } else {
            root.getChildren().setAll(summary, Ui.cards(trust), Ui.cards(allocation, loss));
        }
    }
}
