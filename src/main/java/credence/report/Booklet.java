package credence.report;

import credence.chart.Figure;
import credence.chart.export.PdfFile;
import credence.io.WholeFile;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.List;

/** Builds a PDF in the report's type, in which each section starts a page and may leave room to write in. Internal. */
public final class Booklet {
    /** A position among the blocks, which takes a share of whatever its page has left. */
    private final List<Integer> spaces = new ArrayList<>();

    private final List<Block> blocks = new ArrayList<>();
    private int pageStart;

    public void title(String text) {
        blocks.addAll(Block.paragraph(TextStyle.TITLE, text));
    }

    public void heading(String text) {
        blocks.add(Block.heading(text));
    }

    public void subheading(String text) {
        blocks.add(Block.gap(5));
        Block.paragraph(TextStyle.BODY.inBold(), text).forEach(line -> blocks.add(line.keptWithNext(true)));
    }

    public void paragraph(String text) {
        blocks.addAll(Block.paragraph(TextStyle.BODY, text));
    }

    public void note(String text) {
        blocks.addAll(Block.paragraph(TextStyle.NOTE, text));
    }

    public void bullet(String text) {
        blocks.addAll(Block.bullet(text));
    }

    /** Side by side. The height is in points. */
    public void figures(List<Figure> figures, double height) {
        blocks.add(Block.figures(figures, height));
    }

    public void roomToWrite() {
        spaces.add(blocks.size());
        blocks.add(Block.gap(0));
    }

    /** Gives the rest of the page to its rooms to write, or else leaves it blank. */
    public void endPage() {
        if (spaces.isEmpty()) {
            roomToWrite();
        }
        double used = Block.heightOf(blocks.subList(pageStart, blocks.size()));
        // A point is kept back, so that rounding cannot push the last gap onto a page of its own.
        double each = Math.max(0, Pages.HEIGHT - 1 - used) / spaces.size();
        spaces.forEach(place -> blocks.set(place, Block.gap(each)));
        spaces.clear();
        pageStart = blocks.size();
    }

    public WholeFile.Content content(String title, String footer, Progress progress) {
        Pages pages = new Pages(blocks);
        return PdfFile.of(title, pdf -> pages.addTo(pdf, footer, progress));
    }
}
