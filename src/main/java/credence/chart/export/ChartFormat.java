package credence.chart.export;

import java.util.Locale;

/** The kinds of file that a figure can be saved as. */
public enum ChartFormat {
    PNG,
    SVG,
    PDF,
    /** The numbers behind the chart. */
    CSV;

    /** The file name's ending, without its dot. */
    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }
}
