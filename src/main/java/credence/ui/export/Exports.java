package credence.ui.export;

import credence.chart.Figure;
import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;
import javafx.scene.Node;

/** The window's export commands. */
public final class Exports {
    public Exports(Workbench workbench, Dialogs dialogs) {}

    /** Handles the copy and export requests of every chart under a node. */
    public void attach(Node root) {}

    public void chart(Figure figure) {}

    public void all() {}

    public void report() {}
}
