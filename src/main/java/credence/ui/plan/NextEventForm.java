package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.trust.Trust;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Grid;
import credence.ui.control.Ui;
import credence.ui.model.Document;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Where the next event's forecasts are typed or pasted, and afterwards what happened. */
final class NextEventForm {
    private static final int ROWS_IN_VIEW = 5;
    private static final int MOST_LISTED = 10;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Runnable onChange;
    private final Draft draft;
    private final Grid<Event> grid;
    private final Entry name = Ui.named(new Entry(this::rename, this::refresh), "next-name");
    private final MenuButton others = Ui.named(
            Ui.styled(new MenuButton("Other events", null, new MenuItem()), Styles.FLAT, Styles.SMALL), "other-events");
    private final Label hint = Ui.growing(Ui.styled(new Label(), "muted", "fine"));
    private final Button record =
            Ui.named(Ui.styled(Ui.button("", this::record), Styles.ACCENT, Styles.SMALL), "record-outcome");
    private final VBox view;
    private Optional<String> lastChanged = Optional.empty();

    NextEventForm(Workbench workbench, Dialogs dialogs, Runnable onChange) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.onChange = onChange;
        Document document = workbench.document();
        draft = new Draft(document);
        grid = new Grid<>("next", new EventSheet(document::scenario), draft::event, this::set, ROWS_IN_VIEW);
        Ui.explained(name, "The event's name. In a blank event, type a recorded one's name to correct it.")
                .setAccessibleText("The event's name");
        name.setPrefColumnCount(8);
        name.setMinWidth(Entry.USE_PREF_SIZE);
        hint.setMaxWidth(Double.MAX_VALUE);
        others.setMinWidth(MenuButton.USE_PREF_SIZE);
        others.setOnShowing(event -> others.getItems().setAll(otherEvents()));
        view = Ui.styled(
                new VBox(6, Ui.row(Ui.caption("Event", "heading"), name, others, hint, record), grid), "card-surface");
        document.scenarioProperty().addListener((property, old, scenario) -> {
            boolean sameRoster = old.regionNames().equals(scenario.regionNames())
                    && old.sourceNames().equals(scenario.sourceNames());
            lastChanged = sameRoster ? Journal.firstChanged(old, scenario) : Optional.empty();
            if (old.regions().size() != scenario.regions().size()
                    || old.sources().size() != scenario.sources().size()) {
                grid.revert();
            }
        });
        document.jumps().addListener((property, old, count) -> {
            // An undo must happen in sight, even once the form has moved on to the next event.
            lastChanged.ifPresent(draft::turnTo);
            grid.revert();
        });
        document.openings().addListener((property, old, count) -> {
            draft.forget();
            refresh();
        });
        refresh();
    }

    Node view() {
        return view;
    }

    Event event() {
        return draft.event();
    }

    void refresh() {
        boolean recorded = workbench.scenario().isRecorded();
        name.display(event().name());
        record.setText(recorded ? "Record outcome" : "Start records…");
        hint.setText(
                recorded
                        ? "Type or paste forecasts (120 ± 15), and later the real demand."
                        : "Type or paste forecasts (120 ± 15). They are saved once you start records.");
        Ui.reveal(others, recorded);
        grid.refresh();
    }

    private void set(Event event) {
        draft.set(event);
        onChange.run();
    }

    private void rename(String typed) {
        Event event = event();
        if (Journal.placeOf(workbench.scenario(), event.name()) < 0
                && Journal.placeOf(workbench.scenario(), typed.strip()) >= 0) {
            turnTo(typed.strip());
            return;
        }
        try {
            set(new Event(typed.strip(), event.actuals(), event.sources(), event::forecast));
        } catch (BadInputException bad) {
            dialogs.error("The event keeps its name", Job.describe(bad));
        }
        refresh();
    }

    private List<MenuItem> otherEvents() {
        Scenario scenario = workbench.scenario();
        List<Event> records = scenario.records();
        List<Event> awaited = Journal.awaited(scenario);
        List<MenuItem> items = new ArrayList<>();
        for (Event event : records.subList(Math.max(0, records.size() - MOST_LISTED), records.size())) {
            items.add(Ui.item(
                    event.name() + (awaited.contains(event) ? ", awaiting its outcome" : ""),
                    () -> turnTo(event.name())));
        }
        String shown = event().name();
        MenuItem delete = Ui.item("Delete event " + shown, () -> {
            workbench.document().edit(Journal.remove(workbench.scenario(), shown));
            turnTo(null);
            workbench.say("Deleted event " + shown + ". Undo brings it back.");
        });
        delete.setDisable(Journal.placeOf(scenario, shown) < 0);
        items.addAll(List.of(
                new SeparatorMenuItem(), Ui.item("A new event", () -> turnTo(Journal.freshName(scenario))), delete));
        return items;
    }

    private void turnTo(@Nullable String eventName) {
        Entry.commitIn(view.getScene());
        draft.turnTo(eventName);
        grid.revert();
        onChange.run();
    }

    private void record() {
        Entry.commitIn(view.getScene());
        Event event = event();
        if (grid.hasRefusals()) {
            dialogs.inform(
                    "Some cells are marked",
                    "Correct them first, or press Escape in each to go back to the value in use.");
        } else if (IntStream.range(0, event.regions()).noneMatch(event::hasForecast)) {
            dialogs.inform("There is no forecast yet", "Type at least one source's forecast first.");
        } else if (!workbench.scenario().isRecorded()) {
            offerToStartRecords(event);
        } else if (IntStream.range(0, event.regions()).noneMatch(event::isScored)) {
            dialogs.inform(
                    "The outcome is not known yet",
                    "Enter what was needed under Real demand. Until then the forecasts stay in the scenario, and are saved with it.");
        } else {
            turnTo(null);
            workbench.say("Event " + event.name() + " is in the records, and trust learns from it."
                    + (IntStream.range(0, event.regions())
                                    .anyMatch(region -> event.hasForecast(region) && !event.isScored(region))
                            ? " Some real demands are still blank: add them under Other events."
                            : ""));
        }
    }

    private void offerToStartRecords(Event event) {
        dialogs.ask(
                "Start records with event " + event.name() + "?",
                "The scenario will learn from your events in place of simulated ones. It starts from the trust learned so far, with no safety margin. Undo brings the simulation back.",
                "Cancel",
                new Dialogs.Answer("Start records", () -> {
                    Scenario scenario = workbench.scenario();
                    Trust trust =
                            workbench.runner().current().map(Result::learned).orElseGet(scenario::initialTrust);
                    workbench.document().edit(scenario.withInitialTrust(trust).withRecords(List.of(event)));
                    turnTo(null);
                }));
    }
}
