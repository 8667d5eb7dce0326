package credence.report;

import credence.chart.Figure;
import credence.chart.Palette;
import credence.chart.export.ChartExport;
import credence.chart.export.PrintSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A strip across the page that is never split.
 *
 * @param keptWithNext whether it must be on the same page as the block after it
 * @param opener what goes above it when it starts a page, such as a table's header
 * @param bookmark its entry in the table of contents, or empty
 */
record Block(
        double height,
        Painter painter,
        boolean keptWithNext,
        @Nullable Block opener,
        String bookmark) {
    private static final double POINT_IN_MILLIMETRES = 25.4 / 72;
    private static final double CHART_TYPE = 8.5;
    private static final double BETWEEN_LINES = 18;

    /** Draws a block, with x counted from the left margin. */
    @FunctionalInterface
    interface Painter {
        void paint(Graphics2D page, double top);
    }

    Block(double height, Painter painter) {
        this(height, painter, false, null, "");
    }

    static Block gap(double height) {
        return new Block(height, (page, top) -> {});
    }

    static double heightOf(List<Block> blocks) {
        return blocks.stream().mapToDouble(Block::height).sum();
    }

    /** Lines to write on, side by side, each over its caption. */
    static Block toSign(List<String> captions) {
        double width = (Pages.WIDTH + BETWEEN_LINES) / captions.size();
        return new Block(44, (page, top) -> {
            for (int place = 0; place < captions.size(); place++) {
                page.setPaint(Palette.LIGHT.text());
                page.fill(new Rectangle2D.Double(place * width, top + 30, width - BETWEEN_LINES, 0.5));
                TextStyle.NOTE.draw(page, captions.get(place), place * width, top + 32);
            }
        });
    }

    static Block heading(String title) {
        return new Block(
                42,
                (page, top) -> {
                    TextStyle.HEADING.draw(page, TextStyle.HEADING.fit(title, Pages.WIDTH), 0, top + 15);
                    rule(page, top + 35, Palette.LIGHT.grid());
                },
                true,
                null,
                title);
    }

    /** A heading for a page with little room. */
    static Block smallHeading(String title) {
        TextStyle type = new TextStyle(11, TextStyle.ACCENT, true);
        return new Block(
                21, (page, top) -> type.draw(page, type.fit(title, Pages.WIDTH), 0, top + 5), true, null, title);
    }

    /** Blocks one under another as one, drawn at a share of their size. */
    static Block column(List<Block> blocks, double scale) {
        return new Block(scale * heightOf(blocks), (page, top) -> {
            AffineTransform before = page.getTransform();
            page.translate(0, top);
            page.scale(scale, scale);
            double down = 0;
            for (Block block : blocks) {
                block.painter().paint(page, down);
                down += block.height();
            }
            page.setTransform(before);
        });
    }

    /** This block with another on its right, which starts {@code across} points from the margin. */
    Block beside(Block right, double across) {
        return new Block(Math.max(height, right.height), (page, top) -> {
            painter.paint(page, top);
            page.translate(across, 0);
            right.painter.paint(page, top);
            page.translate(-across, 0);
        });
    }

    /** A line a block, so that a long text can cross pages, though never by one line alone. */
    static List<Block> paragraph(TextStyle type, String text) {
        return lines(type, text, "");
    }

    static List<Block> bullet(String text) {
        return bullet(TextStyle.BODY, text);
    }

    static List<Block> bullet(TextStyle type, String text) {
        return lines(type, text, "•");
    }

    static Block figure(Figure figure, double height) {
        return figures(List.of(figure), height);
    }

    /** Side by side, in equal widths. */
    static Block figures(List<Figure> figures, double height) {
        return figures(figures, Pages.WIDTH / figures.size(), height);
    }

    /** Side by side, each this wide. */
    static Block figures(List<Figure> figures, double width, double height) {
        PrintSize size = new PrintSize(width * POINT_IN_MILLIMETRES, height * POINT_IN_MILLIMETRES, 300, CHART_TYPE);
        List<ChartExport> charts =
                figures.stream().map(figure -> ChartExport.of(figure, size)).toList();
        return new Block(height + 8, (page, top) -> {
            for (int place = 0; place < charts.size(); place++) {
                charts.get(place).draw(page, new Rectangle2D.Double(place * width, top + 2, width, height));
            }
        });
    }

    static void rule(Graphics2D page, double down, Color color) {
        page.setPaint(color);
        page.fill(new Rectangle2D.Double(0, down, Pages.WIDTH, 0.6));
    }

    Block keptWithNext(boolean kept) {
        return new Block(height, painter, kept, opener, bookmark);
    }

    Block bookmarked(String title) {
        return new Block(height, painter, keptWithNext, opener, title);
    }

    private static List<Block> lines(TextStyle type, String text, String mark) {
        double indent = mark.isEmpty() ? 0 : 11;
        List<String> lines = type.wrap(text, Pages.WIDTH - indent, Integer.MAX_VALUE);
        int last = lines.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(line -> new Block(type.lineHeight() + (line == last ? 4 : 0), (page, top) -> {
                            type.draw(page, line == 0 ? mark : "", 1, top);
                            type.draw(page, lines.get(line), indent, top);
                        })
                        .keptWithNext(line < last && (line == 0 || line == last - 1)))
                .toList();
    }
}
