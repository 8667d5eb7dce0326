package credence.ui;

import credence.io.Version;
import credence.scenario.Words;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Ui;
import credence.ui.document.DocumentFiles;
import credence.ui.export.Exports;
import credence.ui.model.Workbench;
import credence.ui.paper.PaperWindow;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;

/** What the menus and the toolbar can do. Whatever acts on the scenario first commits what is being typed. */
record Commands(Workbench workbench, Dialogs dialogs, DocumentFiles files, Exports exports, Tabs tabs, Stage stage) {
    void run() {
        commit();
        workbench.playback().run();
    }

    void pin() {
        commit();
        workbench.pin();
    }

    /** Takes back what is half typed first, as an editor would. */
    void undo() {
        if (stage.getScene().getFocusOwner() instanceof Entry entry && entry.isTyping()) {
            entry.forgetTyping();
        } else {
            workbench.document().undo();
        }
    }

    void quit() {
        files.guard(stage::hide);
    }

    void showPaper() {
        PaperWindow.show(workbench, dialogs);
    }

    void about() {
        dialogs.inform(
                "Credence " + Version.number(),
                "Learns how far to trust each forecast, and allocates a budget by distributionally robust optimisation.\n\n"
                        + "It follows Guo, Zhou, Jiang, Yang and Shen, “Distributionally Robust Resource Allocation with Trust-aided Parametric Information Fusion”. Free software under the MIT licence.");
    }

    /** The export commands, with one for each chart on show. */
    List<MenuItem> exportItems() {
        commit();
        List<MenuItem> items = new ArrayList<>();
        for (ChartView chart : tabs.charts()) {
            chart.figure()
                    .ifPresent(figure -> items.add(
                            Ui.item("Chart: " + Words.clip(figure.heading().title(), 48) + "…", chart::export)));
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.addAll(List.of(Ui.item("All charts and tables…", this::exportAll), Ui.item("PDF report…", this::report)));
        return items;
    }

    void exportAll() {
        commit();
        exports.all();
    }

    void report() {
        commit();
        exports.report();
    }

    private void commit() {
        Entry.commitIn(stage.getScene());
    }
}
