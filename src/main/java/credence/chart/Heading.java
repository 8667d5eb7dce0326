package credence.chart;

/** The words above a chart. The subtitle may be empty. */
public record Heading(String title, String subtitle) {}
