package credence.io.records;

import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Something that a table may leave open, and that only its owner can then settle. */
public enum Question {
    SHEET("Sheet", "--sheet", List.of()),
    ENCODING(
            "Encoding",
            "--encoding",
            List.of(
                    new Answer("UTF-8", "Unicode (UTF-8)"),
                    new Answer("windows-1252", "Western"),
                    new Answer("windows-1250", "Central European"),
                    new Answer("windows-1251", "Cyrillic"),
                    new Answer("windows-1253", "Greek"),
                    new Answer("windows-1254", "Turkish"),
                    new Answer("windows-1255", "Hebrew"),
                    new Answer("windows-1256", "Arabic"),
                    new Answer("windows-1257", "Baltic"),
                    new Answer("windows-31j", "Japanese"),
                    new Answer("GBK", "Simplified Chinese"),
                    new Answer("Big5", "Traditional Chinese"),
                    new Answer("x-windows-949", "Korean"),
                    new Answer("IBM850", "Western (MS-DOS)"),
                    new Answer("x-MacRoman", "Western (Macintosh)"))),
    DECIMAL_MARK(
            "Decimal mark",
            "--decimal-mark",
            List.of(new Answer("point", "Point: 1,234.5"), new Answer("comma", "Comma: 1.234,5"))),
    DATE_ORDER(
            "Date order",
            "--date-order",
            List.of(new Answer("dmy", "Day first"), new Answer("mdy", "Month first"), new Answer("ymd", "Year first")));

    /** @param value as it is given to the command-line option */
    public record Answer(String value, String label) {}

    private final String label;
    private final String option;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Answer> answers;

    Question(String label, String option, List<Answer> answers) {
        this.label = label;
        this.option = option;
        this.answers = answers;
    }

    public String label() {
        return label;
    }

    /** The usual answers. Those for the sheet depend on the file, and any encoding that Java knows will do. */
    public List<Answer> answers() {
        return answers;
    }

    String option() {
        return option;
    }

    /** The answer as the reader knows it. */
    String check(String typed) {
        if (this == SHEET) {
            return typed;
        }
        if (this == ENCODING) {
            try {
                return Charset.forName(typed.strip()).name();
            } catch (IllegalArgumentException unknown) {
                throw refusal(typed);
            }
        }
        String value = typed.equals(".") ? "point" : typed.equals(",") ? "comma" : typed.toLowerCase(Locale.ROOT);
        if (answers.stream().noneMatch(answer -> answer.value().equals(value))) {
            throw refusal(typed);
        }
        return value;
    }

    private BadInputException refusal(String typed) {
        return new BadInputException(option + " is " + Cells.quote(typed) + ". Use one of "
                + answers.stream().map(Answer::value).collect(Collectors.joining(", ")) + ".");
    }
}
