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
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;

/**
 * Uses things once, out of sight. Most of the time that a first chart or a first table takes goes to loading its classes,
 * which would otherwise hold up the interface thread in one piece.
 */
final class WarmUp {
    private static final long STEP_NANOS = 20_000_000;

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
                        ScrollBar::new,
                        ListCell::new,
                        WarmUp::list,
                        () -> new ComboBox<>(FXCollections.observableArrayList("1")),
                        () -> new ScrollPane(new Label())));
    }

    /** The further kinds in the tabs. */
    static void tabControls(Executor steps) {
        each(steps, List.of(TableView::new, WarmUp::table, TextArea::new));
    }

    /**
     * Styles the controls of a page that is not in the window, a few in each step, so that putting it there is quick. Each
     * is lent to {@code host} and put back within one step, so the page is always whole and nothing is painted.
     */
    static void style(Node page, Pane host, BuildQueue steps) {
        style(page, controls(page).toList().iterator(), host, steps);
    }

    private static void style(Node page, Iterator<Node> controls, Pane host, BuildQueue steps) {
        steps.executeNext(() -> {
            long end = System.nanoTime() + STEP_NANOS;
            while (page.getScene() == null && controls.hasNext()) {
                lend(controls.next(), host);
                if (System.nanoTime() - end > 0) {
                    style(page, controls, host, steps);
                    return;
                }
            }
        });
    }

    private static void lend(Node control, Pane host) {
        // A border pane would forget which side the control was on.
        if (control.getParent() instanceof Pane parent && !(parent instanceof BorderPane)) {
            int place = parent.getChildren().indexOf(control);
            host.getChildren().add(control);
            control.applyCss();
            parent.getChildren().add(place, control);
        }
    }

    private static Stream<Node> controls(Node node) {
        if (node instanceof ScrollPane scroller && scroller.getContent() != null) {
            return controls(scroller.getContent());
        }
        if (node instanceof TitledPane section && section.getContent() != null) {
            return controls(section.getContent());
        }
        return node instanceof Pane pane ? pane.getChildren().stream().flatMap(WarmUp::controls) : Stream.of(node);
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

    private static Node list() {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList("1"));
        list.setPrefHeight(30);
        return list;
    }

    private static Node table() {
        TableView<String> table = new TableView<>(FXCollections.observableArrayList("1"));
        table.getColumns().add(new TableColumn<>("1"));
        table.setPrefHeight(60);
        return table;
    }
}
