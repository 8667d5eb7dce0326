package credence.ui.plan;

import credence.io.Csv;
import credence.io.PlanTable;
import credence.report.PlanFile;
import credence.study.plan.Edition;
import credence.ui.control.Dialogs;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The ways in which a plan leaves the window. */
record PlanExports(Workbench workbench, Dialogs dialogs) {
    void copy(Edition plan) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, Csv.forClipboard(PlanTable.of(plan.shown()))));
        workbench.say("Copied the plan.");
    }

    void save(Edition plan, PlanFile kind) {
        Edition warned = plan.withWarnings(workbench.document().warnings());
        dialogs.saveFile(
                kind == PlanFile.PDF ? "Save the plan sheet" : "Export the amounts as a table",
                plan.shown().title() + (plan.revision() > 1 ? ", revision " + plan.revision() : ""),
                kind.name() + " file",
                kind.ending(),
                file -> new Job<Optional<String>>(workbench.background())
                        .start(
                                progress -> kind.write(warned, file, progress),
                                warning -> {
                                    workbench.say("Saved " + file + ".");
                                    warning.ifPresent(text -> dialogs.inform("Saved, with some letters missing", text));
                                },
                                failure -> dialogs.error("The plan was not saved", failure)));
    }
}
