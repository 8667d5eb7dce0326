package credence.chart.export;

import java.util.List;
import java.util.Locale;

/** The kinds of file that a figure can be saved as. */
public enum ChartFormat {
    PNG("An image that every program takes."),
    SVG("A drawing that stays sharp, with text that can be edited."),
    PDF("A drawing that stays sharp, for LaTeX and print."),
    CSV("The numbers behind the chart.");

    public static final List<ChartFormat> PICTURES = List.of(PNG, SVG, PDF);

    private final String use;

    ChartFormat(String use) {
        this.use = use;
    }

    /** What it is good for, as a sentence. */
    public String use() {
        return use;
    }

    /** The file name's ending, without its dot. */
    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }
}
