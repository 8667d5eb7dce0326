package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.plan.EventPlan;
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
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Where the next event's forecasts are typed or pasted, and afterwards what happened. */
final class NextEventForm {
    private static final int ROWS_IN_VIEW = 5;
    private static final int MOST_LISTED = 10;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final PlanViewModel plans;
    private final NextEventViewModel model;
    private final Grid<Event> grid;
    private final Entry name = Ui.named(new Entry(this::rename, this::refresh), "next-name");
    private final Entry budget = Ui.named(new Entry(this::setBudget, this::refresh), "next-budget");
    private final HBox ownBudget = Ui.row(Ui.caption("Its budget", "muted"), budget);
    private final MenuButton others = Ui.named(
            Ui.styled(new MenuButton("Other events", null, new MenuItem()), Styles.FLAT, Styles.SMALL), "other-events");
    private final Label hint = Ui.named(Ui.growing(Ui.styled(new Label(), "muted", "fine")), "next-hint");
    private final Button record =
            Ui.named(Ui.styled(Ui.button("", this::record), Styles.ACCENT, Styles.SMALL), "record-outcome");
    private final VBox view;

    NextEventForm(Workbench workbench, Dialogs dialogs, PlanViewModel plans) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.plans = plans;
        model = plans.nextEvent();
        grid = new Grid<>(
                "next", new EventSheet(model::scenario, plans::heldBack), model::event, model::edit, ROWS_IN_VIEW);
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
                new VBox(6, Ui.row(Ui.caption("Event", "heading"), name, ownBudget, others, hint, record), grid),
                "card-surface");
        plans.selectionProperty().addListener((property, old, selection) -> {
            if (plans.nextProperty().get()) {
                grid.refresh();
            }
        });
        // The tab refreshes the form, once it is in sight.
        model.turns().addListener((property, old, count) -> grid.forgetTyping());
        workbench.document().openings().addListener((property, old, count) -> focusIfEmpty());
        focusIfEmpty();
        refresh();
    }

    Node view() {
        return view;
    }

    void refresh() {
        boolean real = model.scenario().isRecorded();
        Event event = model.event();
        name.display(event.name());
        budget.display(Double.isNaN(event.budget()) ? "" : Input.BUDGET.domain().show(event.budget()));
        Ui.reveal(ownBudget, real && !event.hasOnHand() && (event.hasOutcome() || !Double.isNaN(event.budget())));
        Ui.reveal(others, real);
        record.setText(real ? nextStep(event) : "Start a plan…");
        hint.setText(hint(real, event));
        grid.refresh();
    }

    /** A new plan has one thing to do first, so typing can start at once. */
    private void focusIfEmpty() {
        if (model.scenario().learningEvents() == 0) {
            Platform.runLater(() -> grid.focus(new Sheet.Cell(0, 1)));
        }
    }

    private String nextStep(Event event) {
        Scenario scenario = model.scenario();
        if (Journal.isDecided(event) && Journal.placeOf(scenario, event.name()) < Journal.nextPlace(scenario) - 1) {
            return "To the next event";
        }
        return event.hasOutcome() || isSent(event) ? "Record outcome" : "Mark as sent";
    }

    private static boolean isSent(Event event) {
        return event.hasSent() && event.unsentRegions().length == 0;
    }

    private static String hint(boolean real, Event event) {
        if (!real) {
            return "A trial on simulated trust. Type or paste forecasts: 120, 120 ± 15 or 4-8.";
        }
        if (Journal.isDecided(event)) {
            return "A past event. Correct it here.";
        }
        return event.hasOutcome()
                ? "Record it, to keep what was sent."
                : isSent(event)
                        ? "Sent. Enter the real demand once you know it."
                        : "Type or paste forecasts: 120, 120 ± 15 or 4-8.";
    }

    private void rename(String typed) {
        attempt("The event keeps its name", () -> model.rename(typed));
    }

    private void setBudget(String typed) {
        attempt(
                "The event keeps its budget",
                () -> model.edit(model.event().withBudget(typed.isBlank() ? Double.NaN : Input.BUDGET.parse(typed))));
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
        String shown = model.event().name();
        MenuItem delete = Ui.item("Delete event " + shown, () -> {
            model.delete();
            workbench.say("Deleted event " + shown + ". Undo brings it back.");
        });
        delete.setDisable(Journal.placeOf(scenario, shown) < 0);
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
        if (model.event().hasOnHand() && !model.event().isUnderWay()) {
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
        return Ui.item("Move " + Words.event(shown) + (later ? " later, " : " earlier, ") + where, () -> {
            model.move(later);
            workbench.say("Moved " + Words.event(shown) + " " + where + ". Undo takes that back.");
        });
    }

    private void record() {
        Entry.commitIn(view.getScene());
        Event event = model.event();
        if (grid.hasRefusals()) {
            dialogs.inform(
                    "Some cells are marked",
                    "Correct them first, or press Escape in each to go back to the value in use.");
        } else if (!model.scenario().isRecorded()) {
            dialogs.ask(
                    "Turn this simulation into a plan?",
                    "A plan holds only real events. It keeps the regions, the costs and the forecasts that you typed, and"
                            + " starts from the initial trust: nothing learned from simulated events is kept. Undo brings"
                            + " the simulation back.",
                    "Cancel",
                    new Dialogs.Answer("Start a plan", model::startPlan));
        } else if (!event.hasForecast()) {
            dialogs.inform("There is no forecast yet", "Type at least one source's forecast first.");
        } else if (!event.hasOutcome() && isSent(event)) {
            dialogs.inform("The outcome is not known yet", "Enter what was needed under Real demand first.");
        } else {
            plans.withPlan(this::record);
        }
    }

    private void record(EventPlan plan) {
        Event event = plan.event();
        model.record(plan);
        boolean blanks = Journal.awaited(model.scenario()).stream()
                .anyMatch(awaited -> awaited.name().equals(event.name()));
        workbench.say(
                !event.hasOutcome()
                        ? "The plan for " + Words.event(event.name()) + " is marked as sent. Undo takes that back."
                        : "Event " + event.name() + " is in the records, and trust learns from it."
                                + (blanks ? " Some real demands are still blank: add them under Other events." : ""));
    }
}
