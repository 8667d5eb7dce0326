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
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Where the next event's forecasts are typed or pasted, and afterwards what happened. */
final class NextEventForm {
    private static final int ROWS_IN_VIEW = 5;
    private static final int MOST_AWAITED = 12;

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

    NextEventForm(Workbench workbench, Dialogs dialogs, Runnable onChange) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.onChange = onChange;
        Document document = workbench.document();
        draft = new Draft(document);
        grid = new Grid<>("next", new EventSheet(document::scenario), draft::event, this::set, ROWS_IN_VIEW);
        name.setAccessibleText("The event's name");
        name.setPrefColumnCount(8);
        name.setMinWidth(Entry.USE_PREF_SIZE);
        hint.setMaxWidth(Double.MAX_VALUE);
        others.setMinWidth(MenuButton.USE_PREF_SIZE);
        others.setOnShowing(event -> others.getItems().setAll(otherEvents()));
        view = Ui.styled(
                new VBox(6, Ui.row(Ui.caption("Event", "heading"), name, others, hint, record), grid), "card-surface");
        document.scenarioProperty().addListener((property, old, scenario) -> {
            if (old.regions().size() != scenario.regions().size()
                    || old.sources().size() != scenario.sources().size()) {
                grid.revert();
            }
        });
        document.jumps().addListener((property, old, count) -> grid.revert());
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
        Ui.reveal(others, !Journal.awaited(workbench.scenario()).isEmpty());
        grid.refresh();
    }

    private void set(Event event) {
        draft.set(event);
        onChange.run();
    }

    private void rename(String typed) {
        Event event = event();
        try {
            set(new Event(typed.strip(), event.actuals(), event.sources(), event::forecast));
        } catch (BadInputException bad) {
            dialogs.error("The event keeps its name", Job.describe(bad));
        }
        refresh();
    }

    private List<MenuItem> otherEvents() {
        List<Event> awaited = Journal.awaited(workbench.scenario());
        return Stream.concat(
                        awaited.stream()
                                .skip(Math.max(0, awaited.size() - MOST_AWAITED))
                                .map(event ->
                                        Ui.item(event.name() + ", awaiting its outcome", () -> turnTo(event.name()))),
                        Stream.of(Ui.item("A new event", () -> turnTo(Journal.freshName(workbench.scenario())))))
                .toList();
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
            workbench.say("Event " + event.name() + " is in the records, and trust learns from it.");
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
