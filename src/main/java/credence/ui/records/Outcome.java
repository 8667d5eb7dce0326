package credence.ui.records;

import credence.io.records.Doubt;
import credence.io.records.Horizons;
import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.HubDecision;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question;
import credence.io.records.RecordsSummary;
import credence.io.records.Refusal;
import credence.io.records.TableChoices;
import credence.io.records.TableImport;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.study.Progress;
import credence.ui.model.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** What came of reading a table or a hub, in words that suit the window. The first release made its cases public. */
sealed interface Outcome {
    /**
     * @param delay what a hub's horizon calls for; a table does not say
     * @param notSources the columns that were left out for how they behave, which only the whole table shows
     */
    record Found(
            Records records, List<String> summary, List<Notice> notices, OptionalInt delay, List<Integer> notSources)
            implements Outcome {
        public Found(Records records, List<String> summary, List<String> warnings, OptionalInt delay) {
            this(records, summary, warnings.stream().map(Notice::of).toList(), delay, List.of());
        }

        /** What can be reversed comes first, where it is seen without scrolling. */
        static Found of(Records records, List<Notice> notices, OptionalInt delay, List<Integer> notSources) {
            return new Found(
                    records,
                    RecordsSummary.of(records).lines(),
                    notices.stream()
                            .sorted(Comparator.comparing(
                                    notice -> notice.actions().isEmpty()))
                            .toList(),
                    delay,
                    notSources);
        }

        public List<String> warnings() {
            return notices.stream().map(Notice::text).toList();
        }

        /** Whether the reader decided something that the user may want otherwise. */
        boolean isReversible() {
            return notices.stream()
                    .anyMatch(notice -> !notice.isDoubt() || !notice.actions().isEmpty());
        }
    }

    /** The file can be read in several ways, and its owner must say which. */
    record Unsure(Question question, String reason, List<Question.Answer> readings) implements Outcome {}

    /** @param actions the choices that would let it be read */
    record Refused(String reason, List<Notice.Action> actions) implements Outcome {
        public Refused(String reason) {
            this(reason, List.of());
        }
    }

    static Outcome ofTable(Path file, TableChoices choices, Progress progress) {
        return ofTable(file, choices, false, 0, progress);
    }

    /** @param isPart whether it may be added to a plan, and so needs no forecasts */
    static Outcome ofTable(Path file, TableChoices choices, boolean isPart, int leadTime, Progress progress) {
        List<Notice> notices = new ArrayList<>();
        try {
            TableImport table = TableImport.of(
                    file,
                    Horizons.pick(file, choices, leadTime, progress, notices::add),
                    isPart,
                    progress,
                    notices::add);
            return Found.of(table.records(), notices, OptionalInt.empty(), table.notSources());
        } catch (BadInputException bad) {
            return Doubt.behind(bad)
                    .<Outcome>map(doubt ->
                            new Unsure(doubt.question(), StringUtils.capitalize(Job.describe(doubt)), doubt.readings()))
                    .orElseGet(() -> refused(bad));
        }
    }

    static Outcome ofHub(Path folder, HubChoices choices, Progress progress, Consumer<HubDecision> decisions) {
        List<Notice> notices = new ArrayList<>();
        Notices receiver = notices::add;
        try {
            Hub.Imported hub = Hub.read(folder, choices, progress, receiver, decisions);
            return Found.of(hub.records(), notices, OptionalInt.of(hub.delay()), List.of());
        } catch (BadInputException bad) {
            return refused(bad);
        }
    }

    /** The reader's error without the file's name, which the dialog shows already, and without any option. */
    static Refused refused(BadInputException error) {
        Notice notice = Refusal.behind(error);
        return new Refused(StringUtils.capitalize(notice.text()), notice.actions());
    }
}
