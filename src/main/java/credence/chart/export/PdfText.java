package credence.chart.export;

import credence.chart.Typeface;
import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Sets text in a PDF, in the embedded typeface. Scripts that it lacks are shaped by Java from the system's fonts and
 * drawn as outlines over hidden text, because PDFBox can neither join Arabic letters nor embed most CJK fonts.
 */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    /** The typeface has no bold, so bold text is outlined by this share of its size. */
    private static final float BOLD_STROKE = 0.035f;

    private final PDType0Font face;
    private final CmapLookup letters;
    private final HiddenText hidden;

    PdfText(PDDocument document) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()));
        // Ligatures would change widths, and hide "fi" from a search.
        font.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(font);
        letters = font.getUnicodeCmapLookup();
        face = PDType0Font.load(document, font, true);
        hidden = new HiddenText(document);
    }

    void finish() throws IOException {
        hidden.finish();
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv place) {
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv place) {
        return Typeface.metrics(font);
    }

    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv place) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int index = characters.getBeginIndex(); index < characters.getEndIndex(); index++) {
            char letter = characters.setIndex(index);
            text.append(Character.isISOControl(letter) ? ' ' : letter);
        }
        PDPageContentStream out = place.getContentStream();
        float size = place.getFont().getSize2D();
        boolean bold = place.getFont().isBold();
        place.applyPaint(place.getPaint(), null);
        if (bold) {
            place.applyStroke(new BasicStroke(BOLD_STROKE * size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        float x = 0;
        for (String run : runs(text.toString())) {
            float width = (float) Typeface.width(run, size);
            if (needsShaping(run)) {
                outline(out, run, x, size);
                hidden.show(out, run, x, width, size);
            } else {
                out.beginText();
                out.setFont(face, size);
                out.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
                out.setTextMatrix(new Matrix(1, 0, 0, -1, x, 0));
                out.showText(run);
                out.endText();
            }
            x += width;
        }
    }

    /** The text from left to right, in pieces that the typeface either has or lacks. */
    private List<String> runs(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] order = new Integer[text.isEmpty() ? 0 : bidi.getRunCount()];
        byte[] levels = new byte[order.length];
        for (int run = 0; run < order.length; run++) {
            order[run] = run;
            levels[run] = (byte) bidi.getRunLevel(run);
        }
        if (order.length > 1) {
            Bidi.reorderVisually(levels, 0, order, 0, order.length);
        }
        List<String> runs = new ArrayList<>();
        for (int run : order) {
            String part = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run));
            if (levels[run] % 2 == 1) {
                runs.add(part);
            } else {
                splitByFont(part, runs);
            }
        }
        return runs;
    }

    private void splitByFont(String text, List<String> runs) {
        int start = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            if (has(text.codePointAt(index)) != has(text.codePointAt(start))) {
                runs.add(text.substring(start, index));
                start = index;
            }
        }
        runs.add(text.substring(start));
    }

    private boolean has(int letter) {
        return letters.getGlyphId(letter) != 0;
    }

    private boolean needsShaping(String run) {
        return !run.codePoints().allMatch(this::has) || Bidi.requiresBidi(run.toCharArray(), 0, run.length());
    }

    private static void outline(PDPageContentStream out, String run, float x, float size) throws IOException {
        Shape shape = new TextLayout(run, Typeface.font(size, run), Typeface.MEASURES)
                .getOutline(AffineTransform.getTranslateInstance(x, 0));
        PathIterator path = shape.getPathIterator(null, size / 500);
        if (path.isDone()) {
            return;
        }
        for (float[] point = new float[6]; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> out.lineTo(point[0], point[1]);
                default -> out.closePath();
            }
        }
        out.fill();
    }
}
