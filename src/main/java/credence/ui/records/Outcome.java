package credence.ui.records;

import credence.io.records.Doubt;
import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.HubDecision;
import credence.io.records.Question;
import credence.io.records.RecordsFile;
import credence.io.records.RecordsSummary;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.study.Progress;
import credence.ui.model.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What came of reading a table or a hub, in words that suit the window. */
sealed interface Outcome {
    /** @param delay what a hub's horizon calls for; a table does not say */
    record Found(Records records, List<String> summary, List<String> warnings, OptionalInt delay) implements Outcome {
        static Found of(Records records, List<String> warnings, OptionalInt delay) {
            return new Found(
                    records,
                    RecordsSummary.of(records).lines(),
                    warnings.stream().map(Outcome::withoutOptions).toList(),
                    delay);
        }
    }

    /** The file can be read in several ways, and its owner must say which. */
    record Unsure(Question question, String reason, List<Question.Answer> readings) implements Outcome {}

    record Refused(String reason) implements Outcome {}

    static Outcome ofTable(Path file, TableChoices choices, Progress progress) {
        List<String> warnings = new ArrayList<>();
        try {
            return Found.of(RecordsFile.read(file, choices, progress, warnings::add), warnings, OptionalInt.empty());
        } catch (BadInputException bad) {
            return Doubt.behind(bad)
                    .<Outcome>map(
                            doubt -> new Unsure(doubt.question(), sentence(Job.describe(doubt)), doubt.readings()))
                    .orElseGet(() -> refused(file, Job.describe(bad)));
        }
    }

    static Outcome ofHub(Path folder, HubChoices choices, Progress progress, Consumer<HubDecision> decisions) {
        List<String> warnings = new ArrayList<>();
        try {
            Hub.Imported hub = Hub.read(folder, choices, progress, warnings::add, decisions);
            return Found.of(hub.records(), warnings, OptionalInt.of(hub.delay()));
        } catch (BadInputException bad) {
            return refused(folder, Job.describe(bad));
        }
    }

    /** The reader's error without the file's name, which the dialog shows already. */
    static Refused refused(Path file, String error) {
        return new Refused(sentence(withoutOptions(error.replace(file + ": ", ""))));
    }

    /** The readers add the command line's option in brackets; here a control does its job. */
    private static String withoutOptions(String message) {
        return message.replaceAll(" \\(--[a-z][^)]*\\)", "");
    }

    private static String sentence(String message) {
        return message.replaceFirst("^line ", "Line ").replaceFirst("^row ", "Row ");
    }
}
