package credence.ui.help;

import credence.ui.control.Ui;
import java.util.Objects;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The manual's layout: the search and a list on the left, and a page on the right. */
final class ManualView {
    private static final double SCROLL_MARGIN = 12;

    final TextField search = Ui.named(Ui.growing(new TextField()), "manual-search");
    final Button back = Ui.named(Ui.iconButton(Feather.ARROW_LEFT, "Back (Alt+Left)", () -> {}), "manual-back");
    final ListView<ManualPage> pages = list("manual-pages", "Pages", page -> Ui.paragraph(page.title()));
    final ListView<Passage> found;
    final ScrollPane reader = Ui.named(new ScrollPane(), "manual-reader");
    final BorderPane root = Ui.styled(new BorderPane(reader), "manual");

    private final StackPane sheet = new StackPane();

    /** @param excerpt the words to show for a passage that was found */
    ManualView(Function<Passage, String> excerpt) {
        found = list(
                "manual-found",
                "Search results",
                passage -> new VBox(
                        2,
                        Ui.paragraph(passage.page().title(), "muted", "fine"),
                        Ui.paragraph(excerpt.apply(passage))));
        found.setPlaceholder(Ui.paragraph("No passage has all these words.", "muted"));
        search.setPromptText("Search (Ctrl+F)");
        search.setAccessibleText("Search the manual");
        pages.visibleProperty().bind(found.visibleProperty().not());
        sheet.setAlignment(Pos.TOP_CENTER);
        reader.setContent(sheet);
        reader.setFitToWidth(true);
        reader.setFocusTraversable(true);
        root.setLeft(Ui.styled(new VBox(Ui.row(back, search), Ui.growing(new StackPane(pages, found))), "side"));
        root.getStylesheets()
                .add(Objects.requireNonNull(ManualView.class.getResource("manual.css"))
                        .toExternalForm());
    }

    void show(PageView page) {
        sheet.getChildren().setAll(page.root);
        root.applyCss();
        // Twice, because a picture takes its size from the first pass.
        root.layout();
        root.layout();
        reader.setVvalue(0);
    }

    /** Brings a part of the page to the top, or as near as the page's length allows. */
    void scrollTo(Node part) {
        double top = sheet.sceneToLocal(part.localToScene(0, 0)).getY() - SCROLL_MARGIN;
        reader.setVvalue(Math.max(0, Math.min(1, top / hiddenHeight())));
    }

    /** Scrolls only if the part is out of sight. */
    void reveal(Node part) {
        double top =
                reader.sceneToLocal(part.localToScene(part.getLayoutBounds())).getMinY();
        if (top < 0 || top + part.getLayoutBounds().getHeight() > reader.getHeight()) {
            scrollTo(part);
        }
    }

    /** Scrolls by so many windows, less a little that stays in sight. */
    void turn(int windows) {
        double step = 0.9 * reader.getViewportBounds().getHeight() / hiddenHeight();
        reader.setVvalue(Math.max(0, Math.min(1, reader.getVvalue() + windows * step)));
    }

    private double hiddenHeight() {
        return Math.max(1, sheet.getHeight() - reader.getViewportBounds().getHeight());
    }

    private static <T> ListView<T> list(String id, String name, Function<T, Region> draw) {
        ListView<T> list = Ui.named(new ListView<>(), id);
        list.setAccessibleText(name);
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    Region graphic = empty || item == null ? null : draw.apply(item);
                    if (graphic != null) {
                        // Less the padding and a scroll bar.
                        graphic.prefWidthProperty().bind(view.widthProperty().subtract(36));
                    }
                    setGraphic(graphic);
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        return list;
    }
}
