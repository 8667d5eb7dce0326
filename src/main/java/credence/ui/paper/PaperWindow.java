package credence.ui.paper;

import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;

/** Shows the paper's results beside ours. */
public final class PaperWindow {
    private PaperWindow() {}

    public static void show(Workbench workbench, Dialogs dialogs) {}
}
