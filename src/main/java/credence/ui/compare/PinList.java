package credence.ui.compare;

import atlantafx.base.theme.Styles;
import credence.scenario.BadInputException;
import credence.scenario.ClosedRoad;
import credence.scenario.Difference;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Pin;
import credence.study.Result;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The pinned runs, each with the inputs in which it differs from the run on show. */
final class PinList {
    private static final int MOST_DIFFERENCES = 4;
    private static final double TALLEST = 104;

    /** A pin, and what sets it apart in words. */
    record Line(Pin pin, String text) {
        static Line of(Pin pin, Scenario current) {
            Result pinned = pin.result();
            List<Difference> differences = Difference.between(pinned.scenario(), current);
            String listed = differences.stream()
                    .limit(MOST_DIFFERENCES)
                    .map(difference ->
                            difference.input() + ": " + difference.before() + " (now " + difference.after() + ")")
                    .collect(Collectors.joining("; "));
            return new Line(
                    pin,
                    "Lost "
                            + pinned.scenario()
                                    .labels()
                                    .money(pinned.own().loss().mean()) + " an event. "
                            + (differences.isEmpty() ? "Same inputs as now: change one to compare" : listed)
                            + (differences.size() > MOST_DIFFERENCES
                                    ? "; and " + (differences.size() - MOST_DIFFERENCES) + " more."
                                    : "."));
        }
    }

    private final Workbench workbench;
    private final VBox rows = new VBox();
    private final ScrollPane view = Ui.named(Ui.styled(new ScrollPane(rows), "card-surface", "pins"), "pins");
    private List<Line> shown = List.of();

    PinList(Workbench workbench) {
        this.workbench = workbench;
        view.setFitToWidth(true);
        view.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        view.prefViewportHeightProperty().bind(Bindings.min(TALLEST, rows.heightProperty()));
        view.setMinHeight(ScrollPane.USE_PREF_SIZE);
        Ui.reveal(view, false);
    }

    Node view() {
        return view;
    }

    void show(List<Line> lines) {
        if (!summary(lines).equals(summary(shown))) {
            shown = lines;
            rows.getChildren().setAll(lines.stream().map(this::row).toList());
            Ui.reveal(view, !lines.isEmpty());
        }
    }

    private static List<String> summary(List<Line> lines) {
        return lines.stream().map(line -> line.pin().name() + line.text()).toList();
    }

    private Node row(Line line) {
        Pin pin = line.pin();
        Label text = Ui.growing(Ui.paragraph(line.text(), "pin-text"));
        text.setMaxWidth(Double.MAX_VALUE);
        return Ui.row(
                Ui.caption(pin.name(), "heading"),
                text,
                Ui.styled(
                        Ui.explained(
                                Ui.button("Restore inputs", () -> restore(pin)),
                                "Go back to this run's settings. The records stay as they are, and Undo returns to the present settings."),
                        Styles.FLAT,
                        Styles.SMALL,
                        "restore-pin"),
                Ui.styled(
                        Ui.iconButton(
                                Feather.X,
                                "Remove " + pin.name(),
                                () -> workbench
                                        .pins()
                                        .removeIf(each -> each.name().equals(pin.name()))),
                        Styles.SMALL,
                        "remove-pin"));
    }

    private void restore(Pin pin) {
        try {
            List<ClosedRoad> closed =
                    new ArrayList<>(workbench.scenario().logistics().closedRoads());
            workbench
                    .document()
                    .edit(Roster.restore(
                            workbench.scenario(), pin.result().scenario().settings()));
            closed.removeAll(workbench.scenario().logistics().closedRoads());
            workbench.say("Restored the settings of " + pin.name() + "."
                    + (closed.isEmpty()
                            ? ""
                            : " That reopens the road "
                                    + Words.list(closed.stream()
                                            .map(ClosedRoad::describe)
                                            .toList()) + "."));
        } catch (BadInputException unfit) {
            workbench.say(pin.name() + " does not fit the plan as it is now. " + unfit.getMessage());
        }
    }
}
