package credence.bench;

import java.util.List;
import java.util.Locale;

/** A figure that a child process measured, with words to print beside it. */
public record Measure(double value, String note) {
    private static final String MARK = "measure\t";

    /** Called in the child. */
    public static void send(double value, String note, Object... parts) {
        System.out.println(MARK + value + "\t" + String.format(Locale.ROOT, note, parts));
    }

    /** Runs the child, and gives all that it sent. */
    static List<Measure> from(ProcessBuilder child) {
        return Child.output(child)
                .lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.split("\t", -1))
                .map(fields -> new Measure(Double.parseDouble(fields[1]), fields[2]))
                .toList();
    }
}
