package credence.ui.help;

import credence.ui.control.Ui;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import javafx.stage.Screen;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.kordamp.ikonli.feather.Feather;

/** One page of the manual, drawn as a column of blocks. */
final class PageView {
    private static final double PICTURE_WIDTH = 760;

    final VBox root = Ui.styled(new VBox(), "manual-page");

    private final InlineText words;
    private final Map<Node, Region> drawn = new HashMap<>();

    PageView(ManualPage page, InlineText words) {
        this.words = words;
        fill(root, page.document());
    }

    /** Where a block or a table's row is drawn. */
    Optional<Region> place(Node block) {
        return Optional.ofNullable(drawn.get(block));
    }

    private VBox fill(VBox column, Node parent) {
        Markdown.children(parent).forEach(block -> {
            Region region = draw(block);
            drawn.put(block, region);
            column.getChildren().add(region);
        });
        return column;
    }

    private Region draw(Node block) {
        if (block instanceof Heading heading) {
            return words.flow(heading, "level" + Math.min(3, heading.getLevel()));
        } else if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image && image.getNext() == null
                    ? picture(image)
                    : words.flow(block, "running");
        } else if (block instanceof TableBlock table) {
            return TableLayout.of(table, words, drawn::put);
        } else if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
            return code(Markdown.text(block));
        } else if (block instanceof ListItem item) {
            return item(item);
        }
        return fill(Ui.styled(new VBox(), block instanceof BlockQuote ? "quote" : "blocks"), block);
    }

    private Region item(ListItem item) {
        String marker = "•";
        if (item.getParent() instanceof OrderedList list) {
            long before = Markdown.children(list)
                    .takeWhile(each -> !each.equals(item))
                    .count();
            marker = (list.getMarkerStartNumber() + before) + ".";
        }
        VBox body = Ui.growing(fill(Ui.styled(new VBox(), "blocks"), item));
        body.setMinWidth(0);
        return new HBox(Ui.styled(new Label(marker), "marker"), body);
    }

    private Region code(String text) {
        TextFlow lines = Ui.growing(new TextFlow());
        words.marked(text).forEach(run -> lines.getChildren().add(Ui.styled(run, "code")));
        return Ui.styled(
                new HBox(
                        lines,
                        Ui.iconButton(
                                Feather.COPY,
                                "Copy",
                                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)))),
                "code-block");
    }

    private Region picture(Image image) {
        VBox figure = Ui.styled(new VBox(), "blocks");
        figure.setAlignment(Pos.CENTER);
        figure.setMinWidth(0);
        Manual.resource(image.getDestination()).ifPresent(url -> {
            // Scaled while it is read, which is smoother than scaling it on the screen.
            ImageView view = new ImageView(new javafx.scene.image.Image(
                    url.toExternalForm(), PICTURE_WIDTH * Screen.getPrimary().getOutputScaleX(), 0, true, true));
            view.setPreserveRatio(true);
            view.setAccessibleText(Markdown.text(image));
            // The page's width and not the figure's, which the picture itself would hold open.
            view.fitWidthProperty()
                    .bind(root.widthProperty()
                            .map(width -> Math.max(
                                    1,
                                    Math.min(
                                            PICTURE_WIDTH,
                                            width.doubleValue()
                                                    - 2 * root.getInsets().getLeft()))));
            figure.getChildren().add(view);
        });
        figure.getChildren().add(Ui.paragraph(Markdown.text(image), "muted", "fine"));
        return figure;
    }
}
