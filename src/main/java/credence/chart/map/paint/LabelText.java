package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ui.Size2D;

/** One way to set a place's name and value: lines of text, centred on one another. */
record LabelText(List<Line> lines) {
    private static final double LEADING = 1.06;
    private static final double LONGEST = 120;

    /** One line of text. */
    record Line(String text, Font font) {
        double width() {
            return Typeface.width(text, font.getSize2D());
        }
    }

    /** The value, a little larger, under the name. */
    static LabelText stacked(String name, String value, double type, Look look) {
        return of(List.of(name), value, type, look);
    }

    /** The same, with the name broken at the space nearest its middle, if it has one. */
    static LabelText wrapped(String name, String value, double type, Look look) {
        int before = name.lastIndexOf(' ', name.length() / 2);
        int after = name.indexOf(' ', name.length() / 2);
        int space = before < 0 || (after >= 0 && after + before < name.length()) ? after : before;
        return of(
                space < 0 ? List.of(name) : List.of(name.substring(0, space), name.substring(space + 1)),
                value,
                type,
                look);
    }

    static LabelText inLine(String name, String value, double type, Look look) {
        String text = (fitted(name, type, look) + "  " + value).strip();
        return new LabelText(List.of(new Line(text, look.font(type, text))));
    }

    Size2D size() {
        return new Size2D(
                lines.stream().mapToDouble(Line::width).max().orElse(0) + 2,
                LEADING
                        * lines.stream()
                                .mapToDouble(line -> line.font().getSize2D())
                                .sum());
    }

    void draw(Graphics2D graphics, Rectangle2D box, Color color) {
        double top = box.getCenterY() - size().getHeight() / 2;
        graphics.setPaint(color);
        for (Line line : lines) {
            double height = LEADING * line.font().getSize2D();
            graphics.setFont(line.font());
            graphics.drawString(
                    line.text(), (float) (box.getCenterX() - line.width() / 2), (float) (top + 0.83 * height));
            top += height;
        }
    }

    private static LabelText of(List<String> name, String value, double type, Look look) {
        List<Line> lines = new ArrayList<>();
        name.forEach(part -> lines.add(new Line(fitted(part, type, look), look.font(type, part))));
        if (!value.isEmpty()) {
            lines.add(new Line(value, look.font(type > 10 ? 1.3 * type : type, value)));
        }
        return new LabelText(lines);
    }

    private static String fitted(String name, double type, Look look) {
        return Typeface.fit(name.replaceAll("[\\p{Cc}\\s]+", " "), type * look.scale(), LONGEST * look.scale());
    }
}
