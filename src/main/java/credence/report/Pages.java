package credence.report;

import credence.chart.export.PdfFile;
import credence.study.Progress;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Flows blocks onto A4 pages, and numbers them. */
final class Pages {
    /** The width between the margins, in points. */
    static final double WIDTH = 491;

    private static final Rectangle2D A4 = new Rectangle2D.Double(0, 0, 595.28, 841.89);
    private static final double TOP = 46;
    private static final double BOTTOM = A4.getHeight() - 56;

    /** The height between the margins. */
    static final double HEIGHT = BOTTOM - TOP;

    private final List<List<Placed>> pages = new ArrayList<>();
    private double down;

    private record Placed(Block block, double top) {}

    Pages(List<Block> blocks) {
        add(blocks);
    }

    /** Each part starts a page. */
    static Pages inParts(List<List<Block>> parts) {
        Pages pages = new Pages(parts.get(0));
        parts.stream().skip(1).forEach(pages::add);
        return pages;
    }

    private void add(List<Block> blocks) {
        turn();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            boolean held = index > 0 && blocks.get(index - 1).keptWithNext();
            if (down > TOP && down + (held ? block.height() : heightKeptTogether(blocks, index)) > BOTTOM) {
                turn();
                Optional.ofNullable(block.opener()).ifPresent(this::place);
            }
            place(block);
        }
    }

    void addTo(PdfFile pdf, String footer, Progress progress) {
        for (int index = 0; index < pages.size(); index++) {
            progress.checkCancelled();
            List<Placed> blocks = pages.get(index);
            String number = "Page " + (index + 1) + " of " + pages.size();
            pdf.addPage(A4, page -> paint(page, blocks, footer, number));
            blocks.stream()
                    .filter(placed -> !placed.block().bookmark().isEmpty())
                    .forEach(placed -> pdf.bookmark(placed.block().bookmark(), placed.top()));
            progress.report(index + 1L, pages.size());
        }
    }

    private static void paint(Graphics2D page, List<Placed> blocks, String footer, String number) {
        page.translate((A4.getWidth() - WIDTH) / 2, 0);
        blocks.forEach(placed -> placed.block().painter().paint(page, placed.top()));
        TextStyle.NOTE.draw(page, TextStyle.NOTE.fit(footer, WIDTH - 80), 0, BOTTOM + 16);
        TextStyle.NOTE.draw(page, number, WIDTH - TextStyle.NOTE.width(number), BOTTOM + 16);
    }

    private static double heightKeptTogether(List<Block> blocks, int first) {
        int last = first;
        while (last < blocks.size() - 1 && blocks.get(last).keptWithNext()) {
            last++;
        }
        return Block.heightOf(blocks.subList(first, last + 1));
    }

    private void turn() {
        pages.add(new ArrayList<>());
        down = TOP;
    }

    private void place(Block block) {
        pages.get(pages.size() - 1).add(new Placed(block, down));
        down += block.height();
    }
}
