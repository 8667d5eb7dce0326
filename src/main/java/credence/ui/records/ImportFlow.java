package credence.ui.records;

import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads a table or a hub for the window. */
public final class ImportFlow {
    public ImportFlow(Workbench workbench, Dialogs dialogs) {}

    /** Reads a table or a hub's folder as a scenario of its own, and hands it over with its warnings. */
    public void open(Path file, BiConsumer<Scenario, List<String>> then) {}

    /** Asks for a table or a hub, and puts its events into the document as one edit. */
    public void importIntoDocument() {}
}
