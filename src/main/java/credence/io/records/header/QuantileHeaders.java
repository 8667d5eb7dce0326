package credence.io.records.header;

import credence.io.records.Role;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads levels from headers such as q0.05, p95, q975 and 50%. The headers are judged together: p0.5 may be either. Internal. */
public final class QuantileHeaders {
    private static final Pattern LEVEL = Pattern.compile(
            "(?i)(q|p|quantile|percentile|pct|x)?[ _.-]??(\\d{0,3}[.,_]\\d{1,17}|\\d{1,3})(?:st|nd|rd|th)? ?(%|percentile|pct)? ?(?:quantile)?");

    private QuantileHeaders() {}

    /** The level of each header that gives one, by its place. */
    public static Map<Integer, Double> levels(List<String> headers) {
        Map<Integer, Double> levels = new TreeMap<>();
        Map<Integer, String> unscaled = new TreeMap<>();
        for (int place = 0; place < headers.size(); place++) {
            Matcher header = LEVEL.matcher(headers.get(place));
            if (header.matches()) {
                String digits = header.group(2).replace(',', '.').replace('_', '.');
                if (header.group(3) != null) {
                    levels.put(place, Double.parseDouble(digits) / 100);
                } else {
                    unscaled.put(place, digits);
                }
            }
        }
        boolean percent = unscaled.values().stream().anyMatch(digits -> Double.parseDouble(digits) > 1);
        boolean thousandths = unscaled.values().stream().anyMatch(digits -> digits.matches("(?!100)\\d{3}"));
        unscaled.forEach((place, digits) -> levels.put(
                place,
                Double.parseDouble(digits) / (thousandths && digits.matches("\\d{3}") ? 1000 : percent ? 100 : 1)));
        levels.values().removeIf(level -> !Role.isLevel(level));
        // Q1, Q2 and Q3, or P1 and P2, are something else than the lowest percentiles.
        boolean numbering = levels.keySet().stream().allMatch(unscaled::containsKey)
                && percent
                && levels.values().stream().allMatch(level -> level < 0.5);
        return numbering ? Map.of() : levels;
    }
}
