package credence.chart.export;

import credence.chart.Figure;

/** The choices that carry over from one exported chart to the next. */
public record ChartStyle(ChartFormat format, PrintSize size, boolean grey) {
    public static final ChartStyle STANDARD = new ChartStyle(ChartFormat.PNG, Preset.PAGE.size(), false);

    public ChartStyle in(ChartFormat other) {
        return new ChartStyle(other, size, grey);
    }

    /** The figure in this style, under its own heading. */
    public ChartExport apply(Figure figure) {
        return new ChartExport(figure, figure.heading(), size, grey);
    }
}
