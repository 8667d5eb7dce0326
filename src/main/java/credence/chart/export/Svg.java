package credence.chart.export;

import credence.chart.Typeface;
import credence.scenario.Numbers;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a chart as SVG, with its text as text and the letters that it uses embedded as a web font. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** Arial and Helvetica have the same measures, for programs that ignore an embedded font. */
    private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private static final List<String> FONT_TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name", "OS/2",
            "post");
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Svg() {}

    static void write(ChartExport export, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            document.appendChild(draw(export, document));
            document.setXmlStandalone(true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(bytes));
            bytes.writeTo(out);
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static Element draw(ChartExport export, Document document) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(3);
        Canvas canvas = new Canvas(context);
        Rectangle2D area = export.size().inChartUnits();
        export.draw(canvas, area);
        Element root = canvas.getRoot();
        root.setAttribute("width", Numbers.exact(export.size().width()) + "mm");
        root.setAttribute("height", Numbers.exact(export.size().height()) + "mm");
        root.setAttribute(
                "viewBox",
                "0 0 " + context.doubleString(area.getWidth()) + " " + context.doubleString(area.getHeight()));
        root.setAttribute("font-family", FAMILIES);
        StringBuilder letters = new StringBuilder(" ");
        NodeList elements = root.getElementsByTagName("*");
        for (Element element : IntStream.range(0, elements.getLength())
                .mapToObj(index -> (Element) elements.item(index))
                .toList()) {
            element.removeAttribute("font-family");
            if (element.getTagName().equals("text")) {
                element.setTextContent(clean(element.getTextContent()));
                letters.append(element.getTextContent());
            }
        }
        prepend(
                root,
                "style",
                "@font-face{font-family:'Liberation Sans';src:url(data:font/ttf;base64," + subset(letters)
                        + ")}text{font-kerning:none}");
        prepend(root, "title", clean(export.heading().title()));
        return root;
    }

    private static void prepend(Element root, String tag, String text) {
        Element element = root.getOwnerDocument().createElementNS(NAMESPACE, tag);
        element.setTextContent(text);
        root.insertBefore(element, root.getFirstChild());
    }

    private static String clean(String text) {
        return NOT_XML.matcher(text).replaceAll(" ");
    }

    private static String subset(CharSequence letters) throws IOException {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()))) {
            TTFSubsetter subsetter = new TTFSubsetter(font, FONT_TABLES);
            letters.codePoints().forEach(subsetter::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            subsetter.writeToStream(bytes);
            return Base64.getEncoder().encodeToString(bytes.toByteArray());
        }
    }

    /** Batik's own measures are rounded to the pixel letter by letter, which would misplace aligned text. */
    private static final class Canvas extends SVGGraphics2D {
        Canvas(SVGGeneratorContext context) {
            super(context, false);
        }

        private Canvas(Canvas parent) {
            super(parent);
        }

        @Override
        public Graphics create() {
            return new Canvas(this);
        }

        @Override
        public FontMetrics getFontMetrics(Font font) {
            return Typeface.metrics(font);
        }
    }
}
