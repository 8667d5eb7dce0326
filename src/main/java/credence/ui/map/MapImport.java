package credence.ui.map;

import credence.io.MapFile;
import credence.scenario.BadInputException;
import credence.scenario.Geography;
import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.model.Document;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.stage.FileChooser;

/** Adds a map to the document, or removes it, as one undo step. The file is read in the background. Internal. */
public final class MapImport {
    private final Workbench workbench;
    private final Document document;
    private final Dialogs dialogs;
    private final Job<MapFile> reading;

    public MapImport(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.document = workbench.document();
        this.dialogs = dialogs;
        this.reading = new Job<>(workbench.background());
        document.openings().addListener((property, old, count) -> reading.cancel());
    }

    /** @param then runs once the map has been added */
    public void choose(Runnable then) {
        Entry.commitIn(dialogs.owner().getScene());
        dialogs.openFile(
                        "Add a map",
                        new FileChooser.ExtensionFilter("GeoJSON maps", "*.geojson", "*.json"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(file -> add(file, then));
    }

    public void add(Path file, Runnable then) {
        Scenario scenario = document.scenario();
        workbench.say("Reading " + file.getFileName() + "…");
        reading.start(
                progress -> MapFile.read(file, scenario),
                map -> {
                    if (!edit(map::into, "The map was not added")) {
                        return;
                    }
                    workbench.say(map.summary());
                    then.run();
                    if (!map.warnings().isEmpty()) {
                        dialogs.inform(
                                "The map was added", map.summary() + "\n\n" + String.join("\n\n", map.warnings()));
                    }
                },
                failure -> {
                    workbench.say("");
                    dialogs.error("The map was not added", failure);
                });
    }

    public void remove() {
        Entry.commitIn(dialogs.owner().getScene());
        edit(Geography::withoutOutlines, "The map was not removed");
    }

    /** Outlines set distances, and so can put a region's minimum out of reach. */
    private boolean edit(UnaryOperator<Scenario> change, String refusal) {
        try {
            document.edit(change.apply(document.scenario()));
            return true;
        } catch (BadInputException impossible) {
            workbench.say("");
            dialogs.error(refusal, String.valueOf(impossible.getMessage()));
            return false;
        }
    }
}
