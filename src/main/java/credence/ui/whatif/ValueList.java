package credence.ui.whatif;

import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.whatif.Sweepable;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The values of a sweep as they are typed: "400, 500, none", "0,5; 0,75" or "400 to 800". */
final class ValueList {
    /** More values than this are shown as a range, if they are one. */
    private static final int LONGEST_LIST = 5;

    private ValueList() {}

    /**
     * @return no values for no text
     * @throws BadInputException for the first value that the scenario cannot take
     */
    static List<Double> read(Scenario scenario, Setting setting, String typed, Locale locale) {
        String text = typed.toLowerCase(Locale.ROOT).replace("no limit", "none").strip();
        if (text.isEmpty()) {
            return List.of();
        }
        List<String> ends = List.of(text.split("\\s+to\\s+", -1));
        if (ends.size() == 2) {
            List<Double> range = Sweepable.values(scenario, setting, ends, locale);
            return Sweepable.between(setting.input(), range.get(0), range.get(1));
        }
        // A comma between digits parts values only where nothing else does, and it cannot be a decimal mark.
        boolean decimalComma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        String separator = text.contains(";")
                ? "\\s*;\\s*"
                : decimalComma || text.chars().anyMatch(Character::isWhitespace)
                        ? "\\s*,(?!\\d)\\s*|(?<!\\d),|\\s+,?"
                        : ",";
        List<String> items = List.of(text.split(separator, -1));
        return Sweepable.values(scenario, setting, items, locale).stream()
                .distinct()
                .toList();
    }

    /** As text that reads back as the same values. */
    static String show(Input input, List<Double> values) {
        double first = values.get(0);
        double last = values.get(values.size() - 1);
        boolean range = values.size() > LONGEST_LIST
                && Double.isFinite(first + last)
                && values.equals(Sweepable.between(input, first, last));
        return range
                ? input.domain().show(first) + " to " + input.domain().show(last)
                : values.stream().map(input.domain()::show).collect(Collectors.joining(", "));
    }
}
