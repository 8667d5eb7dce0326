package credence.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartRenderingInfo;

/** A figure drawn at one size, with every text that it wrote level and the box that the text took. */
record Drawing(List<Text> texts, ChartRenderingInfo info) {
    record Text(String text, Rectangle2D box) {}

    static Drawing of(Figure figure, double width, double height) {
        Drawing drawing = new Drawing(new ArrayList<>(), new ChartRenderingInfo());
        try {
            SVGGraphics2D graphics =
                    new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .newDocument()) {
                        @Override
                        public void drawString(String text, float x, float y) {
                            double size = getFont().getSize2D();
                            if (getTransform().isIdentity()) {
                                drawing.texts.add(new Text(
                                        text,
                                        new Rectangle2D.Double(
                                                x, y - 0.72 * size, Typeface.width(text, size), 0.85 * size)));
                            }
                        }

                        @Override
                        public FontMetrics getFontMetrics(Font font) {
                            return Typeface.metrics(font);
                        }
                    };
            figure.draw(new Look(Palette.LIGHT, 1))
                    .draw(graphics, new Rectangle2D.Double(0, 0, width, height), drawing.info);
            return drawing;
        } catch (ParserConfigurationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    List<String> words() {
        return texts.stream().map(Text::text).toList();
    }

    Rectangle2D boxOf(String text) {
        return texts.get(words().indexOf(text)).box();
    }

    Rectangle2D dataArea() {
        return info.getPlotInfo().getDataArea();
    }

    /** The pairs of texts that meet. */
    List<String> collisions() {
        List<String> pairs = new ArrayList<>();
        for (int one = 0; one < texts.size(); one++) {
            for (Text other : texts.subList(0, one)) {
                if (other.box().intersects(texts.get(one).box())) {
                    pairs.add(other.text() + " and " + texts.get(one).text());
                }
            }
        }
        return pairs;
    }
}
