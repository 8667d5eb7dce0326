package credence.ui.lp;

import credence.scenario.Scenario;
import credence.study.Briefing;
import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;

/** Solves one event's problem with both solvers. */
public final class LpCheck {
    private LpCheck() {}

    public static void show(Workbench workbench, Dialogs dialogs, Scenario scenario, Briefing briefing) {}
}
