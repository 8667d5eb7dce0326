package credence.report;

import credence.chart.Ink;
import credence.chart.Palette;
import credence.chart.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A style of text in the report. Sizes are in points. */
record TextStyle(double size, Color color, boolean bold) {
    static final Color ACCENT = Palette.LIGHT.color(Ink.LEARNED);
    static final TextStyle TITLE = new TextStyle(22, Palette.LIGHT.text(), true);
    static final TextStyle HEADING = new TextStyle(13, ACCENT, true);
    static final TextStyle LEAD = new TextStyle(13.5, Palette.LIGHT.text(), false);
    static final TextStyle BODY = new TextStyle(9.5, Palette.LIGHT.text(), false);
    static final TextStyle CELL = new TextStyle(8.5, Palette.LIGHT.text(), false);
    static final TextStyle NOTE = new TextStyle(8, Palette.LIGHT.muted(), false);

    TextStyle inBold() {
        return new TextStyle(size, color, true);
    }

    double lineHeight() {
        return (size > 12 ? 1.3 : 1.4) * size;
    }

    double width(String text) {
        return Typeface.width(text, size);
    }

    String fit(String text, double width) {
        return Typeface.fit(text, size, width);
    }

    /** The text in lines no wider than given. Past {@code most} lines, the last one is cut in the middle. */
    List<String> wrap(String text, double width, int most) {
        String flat = text.replaceAll("\\s+", " ").strip();
        if (width(flat) <= width) {
            return List.of(flat);
        }
        LineBreakMeasurer breaks = new LineBreakMeasurer(
                new AttributedString(flat, Map.of(TextAttribute.FONT, Typeface.font(size, flat))).getIterator(),
                Typeface.MEASURES);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < flat.length(); start = breaks.getPosition()) {
            int end = lines.size() == most - 1 ? flat.length() : breaks.nextOffset((float) width);
            end = end < flat.length() ? betterBreak(flat, start, end) : end;
            lines.add(fit(flat.substring(start, end).strip(), width + 0.5));
            breaks.setPosition(end);
        }
        return lines;
    }

    /** As many lines as {@link #wrap} gives, of about equal length, so that the last is not one stray word. */
    List<String> balance(String text, double width, int most) {
        List<String> lines = wrap(text, width, most);
        for (double narrower = 0.95 * width; lines.size() > 1 && narrower > 0.65 * width; narrower *= 0.95) {
            List<String> tried = wrap(text, narrower, Integer.MAX_VALUE);
            if (tried.size() != lines.size()) {
                break;
            }
            lines = tried;
        }
        return lines;
    }

    /** Draws one line, whose box has its top left at the given point. */
    void draw(Graphics2D page, String line, double x, double top) {
        if (!line.isEmpty()) {
            page.setFont(Typeface.font(size, line).deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size));
            page.setPaint(color);
            page.drawString(line, (float) x, (float) (top + lineHeight() / 2 + 0.35 * size));
        }
    }

    /** Never parts a date or a negative amount at its hyphen, and parts a long name at an underscore before a letter. */
    private static int betterBreak(String text, int start, int end) {
        if (text.charAt(end - 1) == ' ') {
            return end;
        }
        int earlier = text.lastIndexOf(Character.isDigit(text.charAt(end)) ? ' ' : '_', end - 1);
        return earlier > (start + end) / 2 ? earlier + 1 : end;
    }
}
