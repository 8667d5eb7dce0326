package credence.chart.export;

/** The sizes that charts are most often wanted in. */
public enum Preset {
    /** A 16:9 slide, which is 1920 by 1080 pixels. */
    SLIDE("Slide", new PrintSize(338.7, 190.5, 144, 18)),
    PAGE("Page width", new PrintSize(160, 95, 300, 9)),
    COLUMN("Journal column", new PrintSize(85, 65, 600, 7));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final PrintSize size;

    Preset(String label, PrintSize size) {
        this.label = label;
        this.size = size;
    }

    public String label() {
        return label;
    }

    public PrintSize size() {
        return size;
    }
}
