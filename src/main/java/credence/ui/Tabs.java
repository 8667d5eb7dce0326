package credence.ui;

import credence.scenario.Scenario;
import credence.ui.compare.CompareTab;
import credence.ui.control.ChartRequest;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Page;
import credence.ui.control.Ui;
import credence.ui.game.ClassCommands;
import credence.ui.learn.LearnTab;
import credence.ui.model.Runner;
import credence.ui.model.Workbench;
import credence.ui.overview.OverviewTab;
import credence.ui.plan.PlanTab;
import credence.ui.robustness.RobustnessTab;
import credence.ui.season.SeasonTab;
import credence.ui.trust.TrustTab;
import credence.ui.whatif.WhatIfTab;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;

/** The tabs. Each is made when first opened or in a quiet moment before, and only the one on show is kept up to date. */
final class Tabs {

    /** A run that ends sooner than this is never marked, so that a slider does not make the window flicker. */
    private static final javafx.util.Duration GRACE = javafx.util.Duration.millis(250);

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final List<BiFunction<Workbench, Dialogs, Page>> makers;
    private final Map<Integer, Page> pages = new HashMap<>();
    private final TabPane pane = Ui.named(new TabPane(), "tabs");
    private final Label mark = Ui.named(Ui.caption("", "out-of-date-mark"), "out-of-date");
    private final StackPane view = new StackPane(pane, mark);
    private final PauseTransition grace = new PauseTransition(GRACE);
    private final ReadOnlyBooleanWrapper showsRun = new ReadOnlyBooleanWrapper(true);
    private Page current;
    private boolean due;

    /** Whether more than the inputs has changed since the tab on show was refreshed. */
    private boolean stale = true;

    private boolean closed;

    Tabs(Workbench workbench, Dialogs dialogs, ClassCommands classCommands) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        makers = List.of(
                OverviewTab::new,
                TrustTab::new,
                PlanTab::new,
                CompareTab::new,
                RobustnessTab::new,
                WhatIfTab::new,
                SeasonTab::new,
                (model, owner) -> new LearnTab(model, owner, classCommands.items()));
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setMinWidth(0);
        pane.setAccessibleText("Results");
        for (MainTab each : MainTab.values()) {
            Tab tab = new Tab(each.title());
            tab.setId(each.id());
            pane.getTabs().add(tab);
        }
        StackPane.setAlignment(mark, Pos.TOP_RIGHT);
        StackPane.setMargin(mark, new Insets(6, 10, 0, 0));
        current = page(0);
        pane.getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            current.hide();
            // Out of sight it keeps its size, or each change of the window's would draw its charts again.
            current.view().setManaged(false);
            current = page(index.intValue());
            showsRun.set(current.showsRun());
            stale = true;
            refresh();
        });
        workbench.document().openings().addListener((property, old, count) -> {
            // A new plan, or one that is kept up week by week, is opened to be planned.
            Scenario opened = workbench.scenario();
            if (opened.isRecorded() && (opened.ledger().nextPlace() == 0 || opened.hasOwnBudgets())) {
                select(MainTab.PLAN);
            }
        });
        Runner runner = workbench.runner();
        Stream.of(workbench.playback().frameProperty(), workbench.pins(), workbench.pickedRegionProperty())
                .forEach(source -> source.addListener((InvalidationListener) observable -> {
                    stale = true;
                    schedule();
                }));
        Stream.of(workbench.document().scenarioProperty(), runner.runningProperty())
                .forEach(source -> source.addListener((InvalidationListener) observable -> schedule()));
        view.addEventFilter(ChartRequest.EITHER, request -> {
            if (current.showsRun() && runner.outOfDate().get()) {
                request.consume();
                dialogs.inform(
                        "This chart is out of date",
                        "It shows earlier inputs. Export it once the inputs as they are now have been run.");
            }
        });
        grace.setOnFinished(event -> mark(runner.outOfDate().get()));
        mark(false);
        schedule();
    }

    Node view() {
        return view;
    }

    /** Whether the tab on show is one that the Run toolbar drives. */
    ReadOnlyBooleanProperty showsRunProperty() {
        return showsRun.getReadOnlyProperty();
    }

    /** Lessons have examples of their own, and nothing to do with the open scenario. */
    ObservableBooleanValue showsLessons() {
        return pane.getSelectionModel().selectedIndexProperty().isEqualTo(MainTab.LEARN.ordinal());
    }

    void select(MainTab tab) {
        pane.getSelectionModel().select(tab.ordinal());
    }

    /** The charts on the tab that is on show. */
    List<ChartView> charts() {
        return charts(current.view()).toList();
    }

    /** Makes, styles and lays out each tab in short steps, so that opening it only has to fill it. */
    void makeAhead(BuildQueue steps) {
        for (int place = 1; place < makers.size(); place++) {
            int index = place;
            steps.execute(() -> WarmUp.style(make(index).view(), view, steps));
            steps.execute(() -> page(index).view().applyCss());
        }
    }

    void close() {
        closed = true;
        current.hide();
    }

    private static Stream<ChartView> charts(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return node instanceof ChartView chart
                ? Stream.of(chart)
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Tabs::charts)
                        : Stream.empty();
    }

    private Page make(int index) {
        return pages.computeIfAbsent(index, place -> makers.get(place).apply(workbench, dialogs));
    }

    private Page page(int index) {
        Page page = make(index);
        page.view().setManaged(true);
        pane.getTabs().get(index).setContent(page.view());
        return page;
    }

    private void schedule() {
        if (!due) {
            due = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        due = false;
        if (closed) {
            return;
        }
        // Reading a property lets it report its next change.
        workbench.playback().frameProperty().get();
        workbench.runner().runningProperty().get();
        workbench.pickedRegionProperty().get();
        if (!workbench.runner().outOfDate().get()) {
            grace.stop();
            mark(false);
        } else if (mark.getText().isEmpty()) {
            grace.play();
        } else {
            mark(true);
        }
        if (stale) {
            stale = false;
            current.refresh();
        } else {
            current.followInputs();
        }
    }

    private void mark(boolean outOfDate) {
        mark.setText(
                !outOfDate
                        ? ""
                        : workbench.runner().runningProperty().get()
                                ? "Out of date: running…"
                                : "Out of date: press Run");
        mark.setVisible(outOfDate && current.showsRun());
        current.view().setOpacity(mark.isVisible() ? 0.5 : 1);
    }
}
