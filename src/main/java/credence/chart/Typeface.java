package credence.chart;

import credence.scenario.Words;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.text.StyleContext;

/** The type of charts and reports: Liberation Sans, and behind it the system's fonts for the scripts that it lacks. */
public final class Typeface {
    /** Measures that are the same in every format. They are taken enlarged, or 8.5-point type would measure as 8. */
    public static final FontRenderContext MEASURES =
            new FontRenderContext(AffineTransform.getScaleInstance(20, 20), true, true);

    private static final Font FACE = load();

    private Typeface() {}

    /** The font in which to draw this text. */
    public static Font font(double size, String text) {
        return (FACE.canDisplayUpTo(text) < 0 ? FACE : WithFallbacks.FACE).deriveFont((float) size);
    }

    public static double width(String text, double size) {
        return font(size, text).getStringBounds(text, MEASURES).getWidth();
    }

    /** A font's unhinted metrics, for a Graphics2D that has no pixels to hint for. */
    public static FontMetrics metrics(Font font) {
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        scratch.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        scratch.setTransform(MEASURES.getTransform());
        FontMetrics metrics = scratch.getFontMetrics(font);
        scratch.dispose();
        return metrics;
    }

    /** The text, cut in the middle if it is too wide, because names often differ only at their end. */
    public static String fit(String text, double size, double width) {
        double whole = width(text, size);
        if (whole <= width) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        for (int kept = Math.min(letters.length - 1, (int) (letters.length * width / whole) + 1); kept > 0; kept--) {
            int tail = 2 * kept / 5;
            String cut = new String(letters, 0, kept - tail).stripTrailing() + "…"
                    + new String(letters, letters.length - tail, tail).stripLeading();
            if (width(cut, size) <= width) {
                return cut;
            }
        }
        return "…";
    }

    /** A warning, if any of these texts has letters that no font here can draw. */
    public static Optional<String> warning(Stream<String> texts) {
        List<String> lacking = texts
                .distinct()
                .filter(text -> FACE.canDisplayUpTo(text) >= 0 && WithFallbacks.FACE.canDisplayUpTo(text) >= 0)
                // Of the texts that lack the same letters, such as a source and its method, the shortest is named.
                .collect(Collectors.toMap(
                        Typeface::missingLetters,
                        text -> text,
                        BinaryOperator.minBy(Comparator.comparingInt(String::length)),
                        LinkedHashMap::new))
                .values()
                .stream()
                .map(text -> '"' + Words.clip(text, 40) + '"')
                .toList();
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("No font on this computer has all the letters of " + Words.list(lacking)
                        + ", so some are drawn as boxes. Install a font for that script, such as Noto Sans.");
    }

    /** The typeface's file, for embedding. */
    public static byte[] file() throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(Look.FONT_RESOURCE))) {
            return in.readAllBytes();
        }
    }

    private static List<Integer> missingLetters(String text) {
        return text.codePoints()
                .filter(letter -> !WithFallbacks.FACE.canDisplay(letter))
                .boxed()
                .toList();
    }

    private static Font load() {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file()));
        } catch (IOException | FontFormatException unusable) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    /** Made on first use. Swing's style context is the one public way to put the system's fonts behind another. */
    private static final class WithFallbacks {
        static final Font FACE = make();

        private static Font make() {
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Typeface.FACE);
            // Java caches metrics by a font's name. In other letter case it is found, but not measured as the bare
            // typeface.
            return new StyleContext()
                    .getFont(Typeface.FACE.getFamily(Locale.ROOT).toLowerCase(Locale.ROOT), Font.PLAIN, 1);
        }
    }
}
