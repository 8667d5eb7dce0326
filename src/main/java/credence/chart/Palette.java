package credence.chart;

import java.awt.Color;
import java.util.function.IntBinaryOperator;

/** The colours of charts, by role. The series follow Okabe and Ito's colour-blind-safe set. */
public enum Palette {
    LIGHT(
            0xFFFFFF,
            0x1F2328,
            0x59636E,
            0xE4E8EC,
            0x5B3CC4,
            "0072B2 D55E00 009E73 CC79A7 C98A00 3FA7DE 882255 7A7A1F 0B4F4A 8C564B"),
    DARK(
            0x0D1117,
            0xE6EDF3,
            0x9DA7B3,
            0x262D36,
            0xB39DFF,
            "4FA8E8 F58A42 2FC79B E69BC6 F0C24B A5DCF9 E0607E B5BD5A 7FD8CF C49A8A"),
    /** For print without colour: dashes and markers tell series apart. */
    GREY(0xFFFFFF, 0x000000, 0x444444, 0xE2E2E2, 0x1A1A1A, "333333 808080 555555 969696");

    private final int paper;
    private final int text;
    private final int muted;
    private final int grid;
    private final int accent;
    private final String series;

    Palette(int paper, int text, int muted, int grid, int accent, String series) {
        this.paper = paper;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.accent = accent;
        this.series = series;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color text() {
        return new Color(text);
    }

    public Color muted() {
        return new Color(muted);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color color(Ink ink) {
        return switch (ink.role()) {
            case LEARNED -> new Color(accent);
            case EQUAL -> mix(paper(), muted(), 0.7);
            case MARGIN -> mix(paper(), new Color(accent), 0.55);
            case NO_RADIUS -> mix(text(), new Color(accent), 0.45);
            case TRUTH -> text();
            case SENT -> muted();
            case LAST_OUTCOME -> mix(paper(), muted(), 0.45);
            case SERIES -> {
                String[] colours = series.split(" ", -1);
                yield new Color(Integer.parseInt(colours[ink.index() % colours.length], 16));
            }
        };
    }

    public static Color mix(Color from, Color to, double share) {
        IntBinaryOperator blend = (one, other) -> (int) Math.round(one + share * (other - one));
        return new Color(
                blend.applyAsInt(from.getRed(), to.getRed()),
                blend.applyAsInt(from.getGreen(), to.getGreen()),
                blend.applyAsInt(from.getBlue(), to.getBlue()));
    }

    /** Whichever of the text and paper colours reads better on this ground. */
    public Color on(Color ground) {
        return Math.abs(lightness(ground) - lightness(text())) > Math.abs(lightness(ground) - lightness(paper()))
                ? text()
                : paper();
    }

    private static double lightness(Color color) {
        return 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
    }

    public static Color translucent(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
    }
}
