package credence.ui.trust;

import credence.ui.control.Dialogs;
import credence.ui.control.Page;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import javafx.scene.Node;

/** The tab's controller. */
public final class TrustTab implements Page {
    private final Node view = Ui.page();

    public TrustTab(Workbench workbench, Dialogs dialogs) {}

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {}
}
