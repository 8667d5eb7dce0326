package credence.io.records;

import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Picks the forecasts that look as far ahead as a plan's lead time. Internal. */
public final class Horizons {
    private Horizons() {}

    /** Horizons count the next event as 0 or, where there is no such horizon, as 1. It may be none of them. */
    public static String forLeadTime(Collection<String> horizons, int leadTime) {
        return Integer.toString(leadTime + (horizons.contains("0") ? 0 : 1));
    }

    /**
     * The choices with a table's horizon picked, if it has several and the user has said nothing of that column.
     *
     * @throws BadInputException if it lacks the one that is needed
     */
    public static TableChoices pick(Path file, TableChoices choices, int leadTime, Progress progress, Notices notices) {
        return leadTime == 0
                ? choices
                : RecordsFile.reading(file, () -> {
                    Sheets sheets = Sheets.of(file, choices, notice -> {});
                    Header header = sheets.columns().header();
                    int column =
                            header.names().stream().map(Headers::key).toList().indexOf("horizon");
                    if (column < 0
                            || choices.role(column, header.name(column)).isPresent()
                            || choices.where().keySet().stream().anyMatch(name -> header.find(name) == column)) {
                        return choices;
                    }
                    Set<String> horizons = values(sheets, column, progress);
                    if (horizons.size() < 2) {
                        return choices;
                    }
                    String name = header.name(column);
                    String wanted = forLeadTime(horizons, leadTime);
                    String reason =
                            "A lead time of " + Numbers.count(leadTime, "event") + " calls for horizon " + wanted;
                    boolean found = horizons.remove(wanted);
                    Notice notice = Notice.decision(reason
                                    + (found
                                            ? ", so only those rows were read."
                                            : ", and the table has only " + Words.list(List.copyOf(horizons))
                                                    + ". Shorten the lead time, or choose a horizon."))
                            .withOption("To read another, use --where "
                                    + Cells.quote(
                                            name + "=" + horizons.iterator().next()) + ".");
                    for (String other : horizons.stream().limit(4).toList()) {
                        notice = notice.withAction("Horizon " + other, given -> given.withWhere(name, other));
                    }
                    if (!found) {
                        throw notice.refusal();
                    }
                    notices.add(notice);
                    return choices.withWhere(name, wanted);
                });
    }

    private static Set<String> values(Sheets sheets, int column, Progress progress) throws IOException {
        Set<String> horizons = new TreeSet<>(Comparator.comparingInt(Integer::parseInt));
        try (Rows rows = sheets.table().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                progress.checkCancelled();
                if (row.cell(column).matches("-?\\d{1,4}(\\.0)?")) {
                    horizons.add(row.cell(column).replace(".0", ""));
                }
            }
        }
        return horizons;
    }
}
