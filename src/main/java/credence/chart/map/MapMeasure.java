package credence.chart.map;

/** What a map's shades can show. Internal. */
public enum MapMeasure {
    AMOUNT("Amount"),
    RISK("Risk"),
    LOSS("Loss"),
    SOURCE("Trusted source");

    private final String label;

    MapMeasure(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
