package credence.cli;

import credence.io.records.Question;
import credence.io.records.RecordsFile;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a records table leaves in doubt. */
final class TableOptions {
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
                    "What a table's column holds: event, region, source, actual, forecast, sd, a quantile such as q0.9, or ignore. Can be repeated.")
    private List<String> columns = new ArrayList<>();

    Records read(Path file, Terminal terminal) {
        return RecordsFile.read(file, choices(), terminal.progress("Reading"), terminal::warn);
    }

    TableChoices choices() {
        TableChoices choices = TableChoices.NONE
                .with(Question.DECIMAL_MARK, decimalMark)
                .with(Question.DATE_ORDER, dateOrder)
                .with(Question.ENCODING, encoding)
                .with(Question.SHEET, sheet);
        for (String column : columns) {
            int split = column.lastIndexOf('=');
            if (split < 1) {
                throw new BadInputException("--column is \"" + column + "\". Use NAME=ROLE, such as Ward=region.");
            }
            choices = choices.with(column.substring(0, split).strip(), Role.parse(column.substring(split + 1)));
        }
        return choices;
    }
}
