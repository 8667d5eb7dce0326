package credence.chart.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/** Text that can be searched and copied but leaves no ink, in fonts of blank glyphs that each stand for one letter. */
final class HiddenText {
    /** A Type 3 font has one-byte codes, and its map to Unicode takes 100 entries a block. */
    private static final int LETTERS_A_FONT = 90;

    /** Past the space, which readers treat specially. */
    private static final int FIRST_CODE = 33;

    private final PDDocument document;
    private final List<Integer> letters = new ArrayList<>();
    private final Map<Integer, Integer> places = new HashMap<>();
    private final List<PDType3Font> fonts = new ArrayList<>();

    HiddenText(PDDocument document) {
        this.document = document;
    }

    /** Spreads a run of one direction over a width, from the left, which is the order in which readers expect it. */
    void show(PDPageContentStream out, String run, float x, float width, float size) throws IOException {
        boolean backwards = new Bidi(run, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).isRightToLeft();
        int[] shown = (backwards ? new StringBuilder(run).reverse().toString() : run)
                .codePoints()
                .toArray();
        out.beginText();
        out.setTextMatrix(new Matrix(Math.max(0.01f, 2 * width / (size * shown.length)), 0, 0, -1, x, 0));
        for (int letter : shown) {
            out.setFont(fontOf(letter), size);
            out.showText(Character.toString(letter));
        }
        out.endText();
    }

    /** Says which letter each glyph stands for. Call it once all text is shown. */
    void finish() throws IOException {
        for (int font = 0; font < fonts.size(); font++) {
            List<Integer> own =
                    letters.subList(font * LETTERS_A_FONT, Math.min(letters.size(), (font + 1) * LETTERS_A_FONT));
            StringBuilder map = new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                    + "/CMapName /Hidden def /CMapType 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n"
                    + own.size() + " beginbfchar\n");
            for (int place = 0; place < own.size(); place++) {
                map.append('<')
                        .append(Integer.toHexString(FIRST_CODE + place))
                        .append("> <")
                        .append(HexFormat.of()
                                .formatHex(Character.toString(own.get(place)).getBytes(StandardCharsets.UTF_16BE)))
                        .append(">\n");
            }
            map.append("endbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end\n");
            fonts.get(font).getCOSObject().setItem(COSName.TO_UNICODE, stream(map.toString()));
        }
    }

    private PDType3Font fontOf(int letter) throws IOException {
        if (places.putIfAbsent(letter, letters.size()) == null) {
            letters.add(letter);
        }
        if (letters.size() > fonts.size() * LETTERS_A_FONT) {
            fonts.add(new PDType3Font(blankFont()) {
                @Override
                protected byte[] encode(int unicode) {
                    return new byte[] {(byte) (FIRST_CODE + place(unicode) % LETTERS_A_FONT)};
                }
            });
        }
        return fonts.get(place(letter) / LETTERS_A_FONT);
    }

    private int place(int letter) {
        return Objects.requireNonNull(places.get(letter));
    }

    /** Its glyphs are half an em wide, from which readers infer the right size of type. */
    private COSDictionary blankFont() throws IOException {
        COSName blank = COSName.getPDFName("blank");
        COSDictionary glyphs = new COSDictionary();
        glyphs.setItem(blank, stream("500 0 d0\n"));
        COSArray names = new COSArray(List.of(COSInteger.get(FIRST_CODE)));
        names.addAll(new COSArray(Collections.nCopies(LETTERS_A_FONT, blank)));
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -200, 1000, 1000));
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(0.001f, 0.001f).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, FIRST_CODE);
        font.setInt(COSName.LAST_CHAR, FIRST_CODE + LETTERS_A_FONT - 1);
        font.setItem(COSName.WIDTHS, new COSArray(Collections.nCopies(LETTERS_A_FONT, COSInteger.get(500))));
        return font;
    }

    private PDStream stream(String content) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(content.getBytes(StandardCharsets.US_ASCII)));
    }
}
