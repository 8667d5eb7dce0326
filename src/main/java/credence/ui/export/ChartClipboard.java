package credence.ui.export;

import credence.chart.export.ChartExport;
import credence.ui.control.Dialogs;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.Map;
import java.util.Optional;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Puts a chart on the clipboard, redrawn as for a PNG. */
final class ChartClipboard {
    private record Drawn(Image image, Optional<String> warning) {}

    private final Workbench workbench;
    private final Job<Drawn> drawing;

    ChartClipboard(Workbench workbench) {
        this.workbench = workbench;
        this.drawing = new Job<>(workbench.background());
    }

    void copy(ChartExport chart, Dialogs dialogs, Runnable then) {
        drawing.start(
                progress -> new Drawn(SwingFXUtils.toFXImage(chart.image(), null), chart.warning()),
                drawn -> {
                    if (Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, drawn.image()))) {
                        workbench.say(drawn.warning()
                                .orElse("Copied the chart, " + chart.size().pixels() + "."));
                        then.run();
                    } else {
                        dialogs.error(
                                "The chart was not copied",
                                "The clipboard refused it. Try again, or save it as a file.");
                    }
                },
                failure -> dialogs.error("The chart was not copied", failure));
    }
}
