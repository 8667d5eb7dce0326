package credence.ui;

import credence.chart.Look;
import credence.chart.LossFigures;
import credence.chart.Palette;
import credence.chart.PlanFigures;
import credence.chart.TrustFigures;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.study.Study;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;

/**
 * Uses things once, out of sight. Most of the time that a first chart or a first table takes goes to loading its classes,
 * which would otherwise hold up the interface thread in one piece.
 */
final class WarmUp {
    private WarmUp() {}

    /** For another thread, while JavaFX starts. */
    static void charts(Scenario simulation) {
        Result result = Study.run(simulation.with(Input.EVENTS, 1).with(Input.TEST_EVENTS, 0));
        Look look = new Look(Palette.LIGHT, 1);
        TrustFigures.summary(result, 1).draw(look);
        PlanFigures.allocation(result, List.of(), 1).draw(look);
        LossFigures.summary(result, 1).draw(look);
    }

    /** The kinds of control in the menus, the toolbar and the scenario panel, one a step. */
    static void panelControls(Executor steps) {
        each(
                steps,
                List.of(
                        MenuButton::new,
                        Slider::new,
                        () -> new TextField("1"),
                        () -> new ListView<>(FXCollections.observableArrayList("1")),
                        () -> new ComboBox<>(FXCollections.observableArrayList("1")),
                        () -> new ScrollPane(new Label())));
    }

    /** The further kinds in the tabs. */
    static void tabControls(Executor steps) {
        each(steps, List.of(TableView::new, WarmUp::table, TextArea::new));
    }

    private static void each(Executor steps, List<Supplier<Node>> controls) {
        for (Supplier<Node> control : controls) {
            steps.execute(() -> {
                Group root = new Group(control.get());
                new Scene(root).getRoot().applyCss();
                root.layout();
            });
        }
    }

    private static Node table() {
        TableView<String> table = new TableView<>(FXCollections.observableArrayList("1"));
        table.getColumns().add(new TableColumn<>("1"));
        table.setPrefHeight(60);
        return table;
    }
}
