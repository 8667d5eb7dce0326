package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Grid;
import credence.ui.control.Sheet;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Where the next event's forecasts are typed or pasted, and afterwards what happened. */
final class NextEventForm {
    private static final int ROWS_IN_VIEW = 5;
    private static final int MOST_LISTED = 10;

    private final Workbench workbench;
    private final Dialogs dialogs;

    private final NextEventViewModel model;
    private final Grid<EventRecord> grid;
    private final Grid<EventRecord> stock;
    private final SegmentedButton parts = Ui.choices(choice -> refresh(), "Forecasts", "Stock");
    private final CheckBox revise = Ui.named(
            Ui.explained(
                    new CheckBox("Revise forecasts"),
                    "Lets you overwrite what was forecast for this closed event. History keeps the old values."),
            "revise");
    private final Entry name = Ui.named(new Entry(this::rename, this::refresh), "next-name");
    private final Entry budget = Ui.named(new Entry(this::setBudget, this::refresh), "next-budget");
    private final HBox ownBudget = Ui.row(Ui.caption("Its budget", "muted"), budget);
    private final MenuButton others = Ui.named(
            Ui.styled(new MenuButton("Other events", null, new MenuItem()), Styles.FLAT, Styles.SMALL), "other-events");
    private final Label hint = Ui.named(Ui.growing(Ui.styled(new Label(), "muted", "fine")), "next-hint");
    private final Button issue;
    private final Button record;
    private final VBox view;

    NextEventForm(Workbench workbench, Dialogs dialogs, PlanViewModel plans) {
        this.workbench = workbench;
        this.dialogs = dialogs;

        model = plans.nextEvent();
        grid = new Grid<>(
                "next",
                new EventSheet(model::scenario, plans::heldBack, revise::isSelected, plans.itemProperty()::get),
                model::record,
                model::edit,
                ROWS_IN_VIEW);
        stock = new Grid<>(
                "stock",
                new StockSheet(model::scenario, plans.accountsProperty()::get, plans.itemProperty()::get),
                model::record,
                model::edit,
                ROWS_IN_VIEW);
        EventSteps steps = new EventSteps(workbench, dialogs, plans);
        issue = step("issue-plan", steps::issue);
        record = step("record-outcome", () -> {
            if (model.scenario().isRecorded()) {
                steps.recordOutcome();
            } else {
                steps.startPlan();
            }
        });
        parts.getButtons().get(0).setId("show-forecasts");
        parts.getButtons().get(1).setId("show-stock");
        parts.setMinWidth(SegmentedButton.USE_PREF_SIZE);
        revise.setMinWidth(CheckBox.USE_PREF_SIZE);
        Ui.explained(name, "The event's name. In a blank event, type a recorded one's name to correct it.")
                .setAccessibleText("The event's name");
        name.setPrefColumnCount(8);
        name.setMinWidth(Entry.USE_PREF_SIZE);
        Ui.explained(budget, "The budget that this event had. Today's budget does not change it.")
                .setAccessibleText("The event's budget");
        budget.setPrefColumnCount(4);
        budget.setMinWidth(Entry.USE_PREF_SIZE);
        hint.setMaxWidth(Double.MAX_VALUE);
        others.setMinWidth(MenuButton.USE_PREF_SIZE);
        others.setOnShowing(event -> {
            Entry.commitIn(others.getScene());
            others.getItems().setAll(otherEvents());
        });
        view = Ui.styled(
                new VBox(
                        6,
                        Ui.row(
                                Ui.caption("Event", "heading"),
                                name,
                                ownBudget,
                                others,
                                parts,
                                revise,
                                hint,
                                issue,
                                record),
                        grid,
                        stock),
                "card-surface");
        follow(plans);
        focusIfEmpty();
        refresh();
    }

    private void follow(PlanViewModel plans) {
        plans.selectionProperty().addListener((property, old, selection) -> {
            if (plans.nextProperty().get()) {
                grid.refresh();
            }
        });
        // The tab refreshes the form, once it is in sight.
        plans.accountsProperty().addListener((property, old, accounts) -> {
            if (stock.isVisible()) {
                stock.refresh();
            }
        });
        plans.itemProperty().addListener((property, old, item) -> {
            grid.forgetTyping();
            stock.forgetTyping();
        });
        model.turns().addListener((property, old, count) -> {
            grid.forgetTyping();
            stock.forgetTyping();
            revise.setSelected(false);
        });
        workbench.document().openings().addListener((property, old, count) -> focusIfEmpty());
    }

    Node view() {
        return view;
    }

    void refresh() {
        boolean real = model.scenario().isRecorded();
        EventRecord event = model.record();
        Status status = event.status();
        Supply own = event.item().supply() == null && status == Status.CLOSED
                ? event.item().supplyUsed()
                : event.item().supply();
        boolean hasStock = real
                && (model.scenario().supplyOf(event).isStock()
                        || model.scenario().supplies().hasStock());
        boolean showsStock = hasStock && parts.getButtons().get(1).isSelected();
        name.display(event.name());
        budget.display(own == null ? "" : Input.BUDGET.domain().show(own.budget()));
        Ui.reveal(
                ownBudget,
                real
                        && !hasStock
                        && !model.scenario().supplies().hasItems()
                        && (status == Status.CLOSED || own != null));
        Ui.reveal(others, real);
        Ui.reveal(parts, hasStock);
        Ui.reveal(revise, real && status == Status.CLOSED && !showsStock);
        Ui.reveal(issue, real && status != Status.CLOSED);
        Ui.reveal(grid, !showsStock);
        Ui.reveal(stock, showsStock);
        issue.setText(event.isIssued() ? "Issue again…" : "Issue plan…");
        boolean isOlder = Journal.placeOf(model.scenario(), event.name())
                < model.scenario().ledger().nextPlace() - 1;
        record.setText(
                !real ? "Start a plan…" : status == Status.CLOSED && isOlder ? "To the next event" : "Record outcome");
        boolean issueIsNext = real && status == Status.OPEN;
        (issueIsNext ? record : issue).getStyleClass().remove(Styles.ACCENT);
        Styles.addStyleClass(issueIsNext ? issue : record, Styles.ACCENT);
        hint.setText(showsStock ? "Type a stocktake or a delivery." : hint(real, status));
        (showsStock ? stock : grid).refresh();
    }

    /** A new plan has one thing to do first, so typing can start at once. */
    private void focusIfEmpty() {
        if (model.scenario().learningEvents() == 0) {
            Platform.runLater(() -> grid.focus(new Sheet.Cell(0, 1)));
        }
    }

    private static String hint(boolean real, Status status) {
        if (!real) {
            return "A trial on simulated trust. Type or paste forecasts: 120, 120 ± 15 or 4-8.";
        }
        return switch (status) {
            case OPEN -> "Type or paste: 120, 120 ± 15 or 4-8.";
            case ISSUED -> "Enter the real demand once it is known.";
            case CLOSED -> "History keeps each correction.";
        };
    }

    private void rename(String typed) {
        attempt("The event keeps its name", () -> model.rename(typed));
    }

    private void setBudget(String typed) {
        attempt(
                "The event keeps its budget",
                () -> model.edit(model.record()
                        .withItem(item ->
                                item.withSupply(typed.isBlank() ? null : Supply.budget(Input.BUDGET.parse(typed))))));
    }

    private void attempt(String otherwise, Runnable edit) {
        try {
            edit.run();
        } catch (BadInputException bad) {
            dialogs.error(otherwise, String.valueOf(bad.getMessage()));
        }
        refresh();
    }

    private List<MenuItem> otherEvents() {
        Scenario scenario = model.scenario();
        List<Event> records = scenario.records();
        List<Event> awaited = Journal.awaited(scenario);
        List<MenuItem> items = new ArrayList<>();
        for (Event event : records.subList(Math.max(0, records.size() - MOST_LISTED), records.size())) {
            items.add(Ui.item(
                    event.name() + (awaited.contains(event) ? ", awaiting its outcome" : ""),
                    () -> model.turnTo(event.name())));
        }
        String shown = model.record().name();
        MenuItem delete = Ui.item(
                model.record().isIssued() ? "An issued event cannot be deleted" : "Delete event " + shown, () -> {
                    model.delete();
                    workbench.say("Deleted event " + shown + ". Undo brings it back.");
                });
        delete.setDisable(Journal.placeOf(scenario, shown) < 0 || model.record().isIssued());
        int place = Journal.placeOf(scenario, shown);
        if (place >= 0 && records.size() > 1) {
            items.add(new SeparatorMenuItem());
            if (place > 0) {
                items.add(move(shown, false, records.get(place - 1)));
            }
            if (place < records.size() - 1) {
                items.add(move(shown, true, records.get(place + 1)));
            }
        }
        if (model.record().item().supply() instanceof Supply.Stock
                && model.record().status() == Status.OPEN) {
            items.addAll(
                    List.of(new SeparatorMenuItem(), Ui.item("Drop this event's own stock", model::useTodaysSupply)));
        }
        if (scenario.season() != null) {
            items.addAll(List.of(
                    new SeparatorMenuItem(),
                    Ui.item("Start the season with event " + shown, model::startSeason),
                    Ui.item("Plan without a season", model::dropSeason)));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Ui.item("A new event", () -> model.turnTo(Journal.freshName(scenario))),
                delete));
        return items;
    }

    private MenuItem move(String shown, boolean later, Event neighbour) {
        String where = (later ? "after " : "before ") + Words.event(neighbour.name());
        MenuItem item = Ui.item("Move " + Words.event(shown) + (later ? " later, " : " earlier, ") + where, () -> {
            model.move(later);
            workbench.say("Moved " + Words.event(shown) + " " + where + ". Undo takes that back.");
        });
        item.setDisable(model.record().isIssued()
                && Journal.record(model.scenario(), neighbour.name()).isIssued());
        return item;
    }

    private Button step(String id, Runnable action) {
        return Ui.named(
                Ui.styled(
                        Ui.button("", () -> {
                            Entry.commitIn(grid.getScene());
                            if (grid.hasRefusals() || stock.hasRefusals()) {
                                dialogs.inform(
                                        "Some cells are marked",
                                        "Correct them first, or press Escape in each to go back to the value in use.");
                            } else {
                                action.run();
                            }
                        }),
                        Styles.SMALL),
                id);
    }
}
