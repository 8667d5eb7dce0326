package credence.ui.paper;

import credence.chart.export.ChartFormat;
import credence.chart.export.PaperFolder;
import credence.io.Samples;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.study.paper.Reproduction;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.export.Exports;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Recomputes the paper's results in the background, and shows them beside the published ones. */
public final class PaperWindow {
    private final Workbench workbench;
    private final Stage stage = new Stage();
    private final Dialogs dialogs;
    private final PaperView view;
    private final Job<Reproduction> job;

    private PaperWindow(Workbench workbench, Dialogs owner) {
        this.workbench = workbench;
        dialogs = new Dialogs(stage, owner.picker());
        view = new PaperView(workbench);
        job = new Job<>(workbench.background());
        view.progress.progressProperty().bind(job.progressProperty());
        view.cancel.setOnAction(event -> {
            job.cancel();
            stopped("Cancelled.");
        });
        view.again.setOnAction(event -> recompute());
        new Exports(workbench, dialogs).attach(view.root);

        Window main = owner.owner();
        stage.initOwner(main);
        stage.setTitle("The paper, recomputed – Credence");
        if (main instanceof Stage parent) {
            stage.getIcons().addAll(parent.getIcons());
        }
        stage.setScene(new Scene(view.root));
        stage.setWidth(Math.min(1120, main.getWidth() - 40));
        stage.setHeight(Math.min(800, main.getHeight() - 40));
        stage.setX(main.getX() + (main.getWidth() - stage.getWidth()) / 2);
        stage.setY(main.getY() + (main.getHeight() - stage.getHeight()) / 2);
        stage.setMinWidth(640);
        stage.setMinHeight(420);
        stage.setOnHidden(event -> job.cancel());
        stage.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                stage.hide();
            }
        });
        // The main window's rule for large type does not reach another window.
        workbench
                .presentingProperty()
                .when(stage.showingProperty())
                .subscribe(presenting ->
                        view.root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting));
    }

    /** Opens the window, or raises it if it is open. */
    public static void show(Workbench workbench, Dialogs dialogs) {
        for (Window open : Window.getWindows()) {
            if (open.getUserData() instanceof PaperWindow window) {
                window.stage.toFront();
                window.stage.requestFocus();
                return;
            }
        }
        PaperWindow window = new PaperWindow(workbench, dialogs);
        window.stage.setUserData(window);
        window.recompute();
        window.stage.show();
    }

    private void recompute() {
        view.finding.setText("Recomputing Tables I to V and the figures on "
                + Numbers.count(Reproduction.STANDARD_SEEDS, "seed") + "…");
        offer(view.progress, view.cancel);
        job.start(
                progress -> Reproduction.run(Samples.baseline(), Reproduction.STANDARD_SEEDS, progress),
                paper -> {
                    view.show(paper);
                    view.save.setOnAction(event -> dialogs.folder("Save the figures and tables in")
                            .ifPresent(folder -> confirm(new PaperFolder(paper, ChartFormat.PNG), folder)));
                    offer(view.save);
                },
                this::stopped);
    }

    private void stopped(String reason) {
        view.finding.setText(reason);
        offer(view.again);
    }

    private void offer(Node... shown) {
        Stream.of(view.progress, view.cancel, view.again, view.save)
                .forEach(node -> Ui.reveal(node, List.of(shown).contains(node)));
    }

    private void confirm(PaperFolder files, Path folder) {
        List<String> present = files.fileNames().stream()
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        if (present.isEmpty()) {
            save(files, folder);
        } else {
            dialogs.ask(
                    "Replace " + Numbers.count(present.size(), "file") + "?",
                    "The folder already has " + Words.list(present) + ".",
                    "Cancel",
                    new Dialogs.Answer("Replace", () -> save(files, folder)));
        }
    }

    private void save(PaperFolder files, Path folder) {
        view.save.setDisable(true);
        view.notice.setText("Saving…");
        new Job<Path>(workbench.background())
                .start(
                        progress -> {
                            files.write(folder, progress);
                            return folder;
                        },
                        saved -> {
                            view.save.setDisable(false);
                            view.notice.setText(
                                    "Saved " + Numbers.count(files.fileNames().size(), "file") + " in " + saved + ".");
                        },
                        failure -> {
                            view.save.setDisable(false);
                            view.notice.setText("");
                            dialogs.error("Not everything was saved", failure);
                        });
    }
}
