package credence.ui.export;

import credence.chart.Exhibit;
import credence.chart.export.ChartStyle;
import credence.chart.export.ResultFolder;
import credence.report.Report;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.ui.control.ChartRequest;
import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** The window's export commands. The charts' size and format carry over from one to the next. */
public final class Exports {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final ObjectProperty<ChartStyle> style = new SimpleObjectProperty<>(ChartStyle.STANDARD);
    private final ChartClipboard clipboard;

    public Exports(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.clipboard = new ChartClipboard(workbench);
    }

    /** Handles the copy and export requests of every chart under a node. */
    public void attach(Node root) {
        root.addEventHandler(
                ChartRequest.COPY, request -> clipboard.copy(style.get().apply(request.figure()), dialogs, () -> {}));
        root.addEventHandler(
                ChartRequest.EXPORT,
                request -> new ChartDialog(workbench, dialogs, clipboard, request.figure(), style).show());
    }

    /** Asks for a format and a folder, and writes every chart and table there. */
    public void all() {
        FolderDialog.show(dialogs, workbench.exhibits(), style.get(), chosen -> {
            style.set(chosen);
            dialogs.folder("Export all charts and tables").ifPresent(folder -> writeAll(folder, chosen));
        });
    }

    public void report() {
        String name = ResultFolder.fileName(workbench.scenario().labels().name()) + "-report";
        dialogs.saveFile("Save the report", name, "PDF document", "pdf", file -> {
            Function<Progress, Result> result = resultOfTheInputs();
            List<Exhibit> exhibits = workbench.exhibits();
            List<String> warnings = List.copyOf(workbench.document().warnings());
            new ExportTask(workbench, dialogs, "The report was not saved")
                    .start(
                            progress -> new ExportTask.Saved(
                                    file, new Report(result.apply(progress), exhibits, warnings).write(file, progress)),
                            () -> {});
        });
    }

    private void writeAll(Path chosen, ChartStyle chosenStyle) {
        Function<Progress, Result> result = resultOfTheInputs();
        List<Exhibit> exhibits = workbench.exhibits();
        new ExportTask(workbench, dialogs, "Nothing was exported")
                .start(
                        progress -> {
                            ResultFolder files =
                                    ResultFolder.withEveryChart(result.apply(progress), exhibits, chosenStyle);
                            Path folder = files.ownFolderIn(chosen);
                            return new ExportTask.Saved(folder, files.write(folder, progress));
                        },
                        () -> {});
    }

    /** The result on show if it is whole and of the inputs as they are now, or else a new run of them. */
    private Function<Progress, Result> resultOfTheInputs() {
        Scenario scenario = workbench.scenario();
        Optional<Result> atHand = workbench.runner().current();
        return progress -> {
            Journal.requireEvents(scenario);
            return atHand.orElseGet(() -> Study.run(scenario, progress));
        };
    }
}
