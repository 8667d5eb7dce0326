package credence.cli;

import credence.io.records.Horizons;
import credence.io.records.Notices;
import credence.io.records.Question;
import credence.io.records.RecordsFile;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.TableImport;
import credence.io.records.TablePreview;
import credence.io.records.Tidying;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.study.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a records table leaves in doubt. */
final class TableOptions {
    private record Pair(String left, String right) {}

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "How to read a table's 1,234 or 1.234.")
    private @Nullable String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a table's 03/04/2026.")
    private @Nullable String dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", description = "A table's code page, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook that holds the records.")
    private @Nullable String sheet;

    @Option(
            names = "--column",
            paramLabel = "NAME=ROLE",
            description =
                    "What a table's column holds: event, region, source, actual, forecast, sd, a quantile such as q0.9, statistic, sample, as_of, sent, budget, on hand, received, item, or ignore. Can be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Read only a table's rows that have this value, such as horizon=0. Can be repeated.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = "--same",
            paramLabel = "OLD=NEW",
            description =
                    "Read a table's region, source or event under another name, and so join two. Can be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--value",
            paramLabel = "OLD=NEW",
            description =
                    "Read a cell among a table's numbers as another, such as 9999=NA or \"<5=2\". Can be repeated.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--as-written",
            paramLabel = "WHAT",
            split = ",",
            description = "What not to put right in a table: names, totals, weeks, blanks, header or sheets.")
    private List<String> asWritten = new ArrayList<>();

    /** @param reports a table that is read beside it, or null */
    Records read(Path file, @Nullable Path reports, int leadTime, Terminal terminal) {
        Notices notices = terminal::warn;
        return RecordsFile.read(
                file,
                Horizons.pick(file, choicesBeside(file, reports, true), leadTime, Progress.NONE, notices),
                terminal.progress("Reading"),
                notices);
    }

    /** @param main the table that the scenario's events came from, or null */
    Scenario addReports(Scenario scenario, Path file, @Nullable Path main, Terminal terminal) {
        TableChoices choices = choicesBeside(file, main, false);
        Records reports = TableImport.of(file, choices, true, terminal.progress("Reading"), terminal::warn)
                .records();
        if (reports.ledger().records().stream()
                .allMatch(record -> record.reports().isEmpty())) {
            throw new BadInputException(
                    "--reports: " + file
                            + " has no dated outcome. It needs the columns event, region, as_of and actual; give one of another name its role, as in --column NAME=as_of.");
        }
        Addition addition = Addition.of(scenario, reports, choices, Placement.LIKELIEST);
        addition.notices().forEach(terminal::warn);
        int fresh = addition.scenario().records().size() - scenario.records().size();
        if (fresh > 0) {
            terminal.warn("The reports bring " + Numbers.count(fresh, "event")
                    + " with no forecast. Check that both tables name events alike.");
        }
        if (!addition.revisions().isEmpty()) {
            terminal.warn(
                    "The reports revise " + Numbers.count(addition.revisions().size(), "value") + ", such as "
                            + addition.revisions().get(0).describe() + ".");
        }
        return addition.scenario();
    }

    /** Of two tables, each takes the options for the columns that it has. The main one answers for any that neither has. */
    private TableChoices choicesBeside(Path file, @Nullable Path other, boolean isMain) {
        TableChoices choices = choices();
        if (other == null || (columns.isEmpty() && filters.isEmpty())) {
            return choices;
        }
        Function<Path, Predicate<String>> has = table -> {
            List<String> headers = TablePreview.of(table, choices).headers();
            return column -> headers.stream().anyMatch(column::equalsIgnoreCase);
        };
        Predicate<String> lacks = has.apply(file).negate();
        Predicate<String> foreign = isMain ? lacks.and(has.apply(other)) : lacks;
        Map<String, Role> roles = new HashMap<>(choices.roles());
        Map<String, String> where = new HashMap<>(choices.where());
        roles.keySet().removeIf(foreign);
        where.keySet().removeIf(foreign);
        return new TableChoices(choices.answers(), roles, choices.same(), where, choices.values(), choices.asWritten());
    }

    /** For a table that is added to a plan. */
    Records readPart(Path file, int leadTime, Terminal terminal) {
        return TableImport.of(
                        file,
                        Horizons.pick(file, choices(), leadTime, Progress.NONE, terminal::warn),
                        true,
                        terminal.progress("Reading"),
                        terminal::warn)
                .records();
    }

    TableChoices choices() {
        TableChoices choices = TableChoices.NONE
                .with(Question.DECIMAL_MARK, decimalMark)
                .with(Question.DATE_ORDER, dateOrder)
                .with(Question.ENCODING, encoding)
                .with(Question.SHEET, sheet);
        for (Pair column : pairs("--column", columns, "NAME=ROLE, such as Ward=region", String::lastIndexOf)) {
            choices = choices.with(column.left(), Role.parse(column.right()));
        }
        for (Pair filter : pairs("--where", filters, "COLUMN=VALUE, such as horizon=0", String::indexOf)) {
            choices = choices.withWhere(filter.left(), filter.right());
        }
        for (Pair name : pairs("--same", names, "OLD=NEW, such as \"Lakes County=Lakes\"", String::lastIndexOf)) {
            choices = choices.withSame(name.left(), name.right());
        }
        for (Pair value : pairs("--value", values, "OLD=NEW, such as 9999=NA", String::lastIndexOf)) {
            choices = choices.withValue(value.left(), value.right());
        }
        for (String kind : asWritten) {
            choices = choices.withAsWritten(Tidying.parse(kind), true);
        }
        return choices;
    }

    /** @param finder which = divides the two, since either may hold another */
    private static List<Pair> pairs(
            String option, List<String> given, String form, ToIntBiFunction<String, String> finder) {
        return given.stream()
                .map(text -> {
                    int split = finder.applyAsInt(text, "=");
                    if (split < 1 || text.substring(split + 1).isBlank()) {
                        throw new BadInputException(option + " is \"" + text + "\". Use " + form + ".");
                    }
                    return new Pair(
                            text.substring(0, split).strip(),
                            text.substring(split + 1).strip());
                })
                .toList();
    }
}
