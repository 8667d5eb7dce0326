package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.chart.Figure;
import credence.report.PlanFile;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.RegionSearch;
import credence.ui.control.Ui;
import credence.ui.lp.LpDialog;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The layout of the Plan tab: a past event over its history, or the next one under its form. */
final class PlanView {
    /** With no more regions than this, the table shows them all and there is nothing to search for. */
    private static final int FEW_REGIONS = 8;

    private static final double SEARCH_WIDTH = 130;

    private static final double LEAST_ACTIONS_WIDTH = 150;

    private final PlanViewModel model;
    private final Consumer<String> say;
    private final List<PlanDetail> details;
    private final NextEventForm form;
    private final SegmentedButton mode;
    private final SegmentedButton detailChoice;
    private final List<ToggleButton> detailButtons;
    private final Node stepper;
    private final RegionSearch search;
    private final CheckBox wholeUnits =
            Ui.named(Ui.explained(new CheckBox("Whole units"), Input.WHOLE_UNITS.help()), "plan-whole-units");
    private final Label notes = Ui.named(Ui.remark("muted"), "plan-notes");

    private final ChartView history;

    private final Region root;

    /** The first of the details that apply. When that changes, as it does once there is stock, it is shown. */
    private int firstDetail;

    PlanView(Workbench workbench, Dialogs dialogs, PlanViewModel model, List<PlanDetail> details) {
        this.model = model;
        this.say = workbench::say;
        this.details = details;
        form = new NextEventForm(workbench, dialogs, model);
        mode = Ui.choices(choice -> model.choose(choice == 1), "Past events", "Next event");
        mode.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        stepper = new EventStepper(workbench.playback()).view();
        mode.getButtons().get(0).setId("past-event");
        mode.getButtons().get(1).setId("next-event");
        detailChoice = Ui.choices(
                model.detailProperty()::set,
                details.stream().map(PlanDetail::title).toArray(String[]::new));
        detailButtons = List.copyOf(detailChoice.getButtons());
        PlanListing table = new PlanListing(model, () -> workbench.scenario().labels());
        search = new RegionSearch("plan-region", "Find a region…", name -> {
            model.find(name);
            table.scrollTo(name);
        });
        search.setWidth(SEARCH_WIDTH);
        wholeUnits.setMinWidth(CheckBox.USE_PREF_SIZE);
        wholeUnits.setOnAction(event -> setWholeUnits(dialogs));
        Label headline = Ui.named(Ui.paragraph("", "headline"), "plan-headline");
        headline.textProperty().bind(model.headlineProperty());
        Label action = Ui.named(Ui.remark(), "plan-action");
        action.textProperty()
                .bind(model.selectionProperty()
                        .map(shown -> shown.shown().sentences())
                        .map(said -> said.lead().isEmpty() ? "" : said.headline())
                        .orElse(""));
        history = new ChartView(workbench, "plan-history");
        history.setPrefSize(120, 170);

        StackPane detail = new StackPane(details.stream().map(PlanDetail::view).toArray(Node[]::new));
        detail.setPrefSize(420, 200);
        detailChoice.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        root = Ui.page(
                Ui.row(
                        mode,
                        stepper,
                        editions(),
                        items(workbench),
                        search.view(),
                        wholeUnits,
                        actions(workbench, dialogs)),
                form.view(),
                Ui.styled(
                        new VBox(
                                2,
                                headline,
                                action,
                                new SearchBar(workbench).view(),
                                notes,
                                new PlanWarningList(model).view()),
                        "summary"),
                Ui.cards(
                        new VBox(Ui.GAP, Ui.growing(table.view()), history),
                        new VBox(4, detailChoice, Ui.growing(detail))));
        root.setMinWidth(0);
        follow(table);
        showInputs(workbench.scenario());
    }

    private void follow(PlanListing table) {
        // The table's columns come before the detail's spare room, but not before its buttons.
        table.view()
                .minWidthProperty()
                .bind(Bindings.min(
                        table.leastWidth(),
                        Bindings.max(
                                0,
                                root.widthProperty()
                                        .subtract(detailChoice.widthProperty())
                                        .subtract(3 * Ui.GAP))));
        model.selectionProperty()
                .addListener((property, old, selection) -> notes.setText(
                        selection == null
                                ? ""
                                : String.join(" ", selection.edition().notes())));
    }

    Node root() {
        return root;
    }

    /** Brings the controls up to date with the scenario and the view model's choices. */
    void showInputs(Scenario scenario) {
        boolean next = model.nextProperty().get();
        mode.getButtons().get(next ? 1 : 0).setSelected(true);
        Ui.reveal(form.view(), next);
        Ui.reveal(history, !next);
        Ui.reveal(stepper, !next);
        wholeUnits.setSelected(scenario.method().wholeUnits());
        search.offer(scenario.regions().size() > FEW_REGIONS ? scenario.regionNames() : List.of());
        showDetails(scenario);
        if (next) {
            form.refresh();
        }
    }

    void showHistory(@Nullable Figure figure) {
        if (figure == null) {
            history.clear("");
        } else {
            history.show(figure);
        }
    }

    private void showDetails(Scenario scenario) {
        int first = IntStream.range(0, details.size())
                .filter(place -> details.get(place).appliesTo(scenario))
                .findFirst()
                .orElseThrow();
        if (first != firstDetail || !details.get(model.detailProperty().get()).appliesTo(scenario)) {
            firstDetail = first;
            model.detailProperty().set(first);
        }
        int chosen = model.detailProperty().get();
        for (int place = 0; place < details.size(); place++) {

            Ui.reveal(details.get(place).view(), place == chosen);
        }
        // A hidden button would keep the group's rounded end.
        List<ToggleButton> offered = IntStream.range(0, details.size())
                .filter(place -> details.get(place).appliesTo(scenario))
                .mapToObj(detailButtons::get)
                .toList();
        if (!offered.equals(detailChoice.getButtons())) {
            detailChoice.getButtons().setAll(offered);
        }
        detailButtons.get(chosen).setSelected(true);
    }

    private static void check(Workbench workbench, Dialogs dialogs, EventPlan plan) {
        if (plan.scenario().supplies().hasItems()) {
            dialogs.inform(
                    "A plan with items cannot be double-checked",
                    "The second method takes one unnamed item. If this plan could be more than 0.5% dearer than the best possible, its notes say so.");
        } else {
            LpDialog.show(workbench, dialogs, plan.scenario(), plan.briefing());
        }
    }

    private Node items(Workbench workbench) {
        MenuButton menu = Ui.named(Ui.styled(new MenuButton(), Styles.SMALL), "plan-item");
        menu.setMinWidth(MenuButton.USE_PREF_SIZE);
        menu.setMnemonicParsing(false);
        UnaryOperator<String> label = name -> name.isEmpty() ? "All items" : Words.clip(name, 18);
        menu.textProperty().bind(model.itemProperty().map(label));
        workbench
                .document()
                .scenarioProperty()
                .map(scenario -> scenario.supplies().names())
                .subscribe(names -> {
                    Ui.reveal(menu, !names.contains(""));
                    menu.getItems()
                            .setAll(Stream.concat(Stream.of(""), names.stream())
                                    .map(name -> Ui.item(
                                            label.apply(name),
                                            () -> model.itemProperty().set(name)))
                                    .toList());
                });
        return Ui.explained(menu, "Choose an item to see its own plan, or to fix an amount of it");
    }

    /** Offered once an event has more than one. */
    private Node editions() {
        MenuButton menu = Ui.named(Ui.styled(new MenuButton(), Styles.SMALL), "editions");
        menu.setMinWidth(MenuButton.USE_PREF_SIZE);
        Function<Edition, String> name =
                edition -> edition.issued() == null ? "Draft" : "Revision " + edition.revision();
        model.selectionProperty().subscribe(shown -> {
            Ui.reveal(menu, shown != null && shown.plan().editions().size() > 1);
            if (shown != null) {
                menu.setText(name.apply(shown.edition()));
                menu.getItems()
                        .setAll(shown.plan().editions().stream()
                                .map(edition -> Ui.item(
                                        name.apply(edition)
                                                + (edition.issued() == null
                                                        ? ", with today's inputs"
                                                        : ", issued "
                                                                + edition.issued()
                                                                        .when()),
                                        () -> model.turnTo(shown, edition)))
                                .toList());
            }
        });
        return Ui.explained(menu, "The plans that were issued for this event");
    }

    private void setWholeUnits(Dialogs dialogs) {
        try {
            model.setWholeUnits(wholeUnits.isSelected());
        } catch (BadInputException impossible) {
            wholeUnits.setSelected(!wholeUnits.isSelected());
            dialogs.error("That cannot be done", String.valueOf(impossible.getMessage()));
        }
    }

    private Node actions(Workbench workbench, Dialogs dialogs) {
        PlanExports exports = new PlanExports(workbench, dialogs);
        ToolBar bar = new ToolBar(
                action(
                        "Plan sheet…",
                        Feather.PRINTER,
                        "plan-sheet",
                        "Save this plan as one page to print (PDF)",
                        shown -> exports.save(shown.edition(), PlanFile.PDF)),
                action(
                        "Copy",
                        Feather.COPY,
                        "copy-plan",
                        "Copy the plan, to paste into a spreadsheet",
                        shown -> exports.copy(shown.edition())),
                action(
                        "Export CSV…",
                        Feather.DOWNLOAD,
                        "save-plan",
                        "Write these amounts to a CSV table. To keep your work, press Save in the toolbar.",
                        shown -> exports.save(shown.edition(), PlanFile.CSV)),
                action(
                        "Double-check…",
                        Feather.CHECK_CIRCLE,
                        "check-lp",
                        "Solve this event again by a second method, the paper's linear program, and compare",
                        shown -> check(workbench, dialogs, shown.plan())));
        Button history = Ui.button("History…", Feather.CLOCK, () -> HistoryDialog.show(workbench, dialogs));
        Ui.explained(Ui.styled(history, Styles.FLAT, Styles.SMALL), "Every plan that was issued, and every correction");
        workbench.document().scenarioProperty().map(Scenario::isRecorded).subscribe(real -> Ui.reveal(history, real));
        bar.getItems().add(1, Ui.named(history, "history"));
        // It takes the room that is left, and moves what does not fit into a menu.
        bar.setPrefWidth(LEAST_ACTIONS_WIDTH);
        return Ui.growing(Ui.styled(bar, "actions"));
    }

    private Button action(String text, Feather icon, String id, String help, Consumer<Selection> action) {
        Button button = Ui.button(text, icon, () -> {
            Entry.commitIn(mode.getScene());
            model.withPlan(action, say);
        });
        button.disableProperty().bind(model.selectionProperty().isNull());
        return Ui.named(Ui.explained(Ui.styled(button, Styles.FLAT, Styles.SMALL), help), id);
    }
}
