package credence.ui.plan;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.study.plan.Plans;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The state of the Plan tab: which event and region are chosen, and the plan on show. */
final class PlanViewModel {
    static final String INVITATION =
            "Type a forecast above to get the plan, or add a table with File > Import records.";

    /**
     * The selection that was found, or else why there is none.
     *
     * @param refusal set where there is no use in waiting for the run to bring one
     * @param accounts the stock of the event in the form, by item
     */
    record Found(
            @Nullable Selection selection,
            String message,
            @Nullable Question refusal,
            Map<String, List<StockBook.Account>> accounts) {
        static Found nothing(String message) {
            return new Found(null, message, null, Map.of());
        }
    }

    /** @param event the name of the one in the form; empty for a past event */
    record Question(Scenario scenario, String event) {}

    /** An action that waits for the plan of these inputs and this event, and of no other. */
    private record Waiting(Question question, Consumer<Selection> action, Consumer<String> refusal) {}

    private final Workbench workbench;
    private final NextEventViewModel nextEvent;
    private final BooleanProperty next = new SimpleBooleanProperty();
    private final StringProperty region;
    private final IntegerProperty detail = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<@Nullable Selection> selection = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper headline = new ReadOnlyStringWrapper("");
    private @Nullable Waiting waiting;
    private @Nullable Found last;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<Map<String, List<StockBook.Account>>> accounts =
            new ReadOnlyObjectWrapper<>(Map.of());
    private final StringProperty item = new SimpleStringProperty("");
    private String revisionOf = "";

    PlanViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.region = workbench.pickedRegionProperty();
        this.nextEvent = new NextEventViewModel(workbench.document());
        next.set(Journal.isInUse(workbench.scenario()));
        workbench.document().scenarioProperty().addListener((property, old, edited) -> {
            revision.set(0);
            if (!edited.supplies().names().contains(item.get())) {
                item.set("");
            }
        });
        workbench.document().openings().addListener((property, old, count) -> {
            if (Journal.isInUse(workbench.scenario())) {
                next.set(true);
            }
        });
    }

    NextEventViewModel nextEvent() {
        return nextEvent;
    }

    /** Whether the event in the form is on show, and not the one that the scrubber is at. */
    BooleanProperty nextProperty() {
        return next;
    }

    /** Coming back to today's plan ends the look back, so that Past events next opens on the last outcome. */
    void choose(boolean nextEvent) {
        if (nextEvent && workbench.scenario().isRecorded()) {
            workbench.playback().toEnd();
        }
        next.set(nextEvent);
    }

    /** The chosen region's name, which all tabs share. */
    StringProperty regionProperty() {
        return region;
    }

    /** The position of the chosen {@link PlanDetail}. */
    IntegerProperty detailProperty() {
        return detail;
    }

    /** The name of the item on show; empty for all of them together. */
    StringProperty itemProperty() {
        return item;
    }

    void setSupplies(Supplies supplies) {
        workbench
                .document()
                .edit(workbench
                        .scenario()
                        .withSettings(workbench.scenario().settings().withSupplies(supplies)));
    }

    /** The issued revision that the user has turned to, -1 for the draft, or 0 for the plan as it stands. An edit turns back. */
    IntegerProperty revisionProperty() {
        return revision;
    }

    void turnTo(Selection from, Edition edition) {
        revisionOf = from.plan().record().id();
        revision.set(edition.equals(from.plan().edition()) ? 0 : edition.issued() == null ? -1 : edition.revision());
    }

    /** Each place's stock in the form's event; empty until the run has reached it. */
    ReadOnlyObjectProperty<Map<String, List<StockBook.Account>>> accountsProperty() {
        return accounts.getReadOnlyProperty();
    }

    /** Null while there is no plan. */
    ReadOnlyObjectProperty<@Nullable Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    /** What to send, or why there is no plan. */
    ReadOnlyStringProperty headlineProperty() {
        return headline.getReadOnlyProperty();
    }

    void setWholeUnits(boolean whole) {
        workbench.document().edit(workbench.scenario().with(Input.WHOLE_UNITS, whole ? 1 : 0));
    }

    /** Exempts one of the plan's forecasts from being held back, or takes that back. The choice is saved with it. */
    void useAsStated(EventPlan plan, int region, int source, boolean chosen) {
        Scenario scenario = workbench.scenario();
        if (!scenario.equals(plan.scenario())) {
            workbench.say("The plan on show is of earlier inputs. Choose again once it is up to date.");
            return;
        }
        Event event = Journal.find(scenario, plan.event().name());
        Forecast forecast = Objects.requireNonNull(event.forecast(region, source));
        workbench
                .document()
                .edit(Journal.put(
                        scenario, event.name(), event.withForecast(region, source, forecast.asStated(chosen))));
    }

    /** What became of a forecast of the event in the form, if it stands far from the others. */
    Optional<String> heldBack(Event event, int region, int source) {
        return Optional.ofNullable(selection.get())
                .map(Selection::plan)
                .filter(plan -> plan.event().name().equals(event.name()))
                .flatMap(plan -> plan.checks().wild(region, source).map(plan.checks()::sentence));
    }

    /** Chooses a region that the user has searched for. */
    void find(String name) {
        Selection shown = selection.get();
        if (shown != null
                && shown.edition().shown().served().stream()
                        .anyMatch(row -> row.name().equals(name))) {
            region.set(name);
        } else {
            workbench.say(name + " has no forecast for this event, and so no plan.");
        }
    }

    /** Reads the choices, on the JavaFX thread, and returns the background work that finds their plan. */
    Supplier<Found> search(Frame frame) {
        EventRecord typed = next.get() ? nextEvent.record() : null;
        int past = EventStepper.shown(frame);
        if (typed == null && past < 0) {
            return () -> Found.nothing("No event has an outcome yet. Today's plan is under Next event.");
        }
        String wanted = region.get();
        String wantedItem = item.get();
        int wantedRevision = revision.get();
        String wantedEvent = revisionOf;
        Question asked = frame.result().isComplete()
                ? new Question(frame.scenario(), question().event())
                : null;
        Plans plans = frame.result().plans();
        return () -> {
            Progress progress = Progress.untilInterrupted();
            try {
                Optional<EventPlan> plan =
                        typed == null ? Optional.of(plans.at(past, progress)) : plans.named(typed.name(), progress);
                Map<String, List<StockBook.Account>> stock = typed == null
                        ? Map.of()
                        : frame.scenario().supplies().names().stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> plans.accounts(typed.name(), name, progress)));
                Optional<Selection> found = plan.flatMap(made -> select(
                        frame, made, made.record().id().equals(wantedEvent) ? wantedRevision : 0, wantedItem, wanted));
                String lack = typed == null
                        ? "No source has a forecast for this event."
                        : typed.event().hasForecast() ? "Running…" : INVITATION;
                return new Found(
                        found.orElse(null),
                        found.map(PlanViewModel::headline).orElse(lack),
                        found.isEmpty() ? asked : null,
                        stock);
            } catch (BadInputException impossible) {
                return new Found(null, String.valueOf(impossible.getMessage()), asked, Map.of());
            }
        };
    }

    /** The need comes first, and what to send under it. */
    private static String headline(Selection chosen) {
        StatedPlan.Sentences said = chosen.shown().sentences();
        return chosen.edition().title() + " " + (said.lead().isEmpty() ? said.headline() : said.lead());
    }

    private static Optional<Selection> select(Frame frame, EventPlan plan, int revision, String item, String region) {
        Edition edition = plan.editions().stream()
                .filter(each -> revision != 0 && each.revision() == Math.max(0, revision))
                .findFirst()
                .orElse(plan.edition());
        List<StatedPlan.Row> rows = edition.shown().forItem(item).served();
        return rows.stream()
                .filter(row -> row.name().equals(region))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .map(row -> new Selection(frame, plan, edition, item, row));
    }

    void show(Found found) {
        selection.set(found.selection());
        headline.set(found.message());
        accounts.set(found.accounts());
        last = found;
        Waiting action = waiting;
        waiting = null;
        if (action != null && action.question().equals(question())) {
            withPlan(action.action(), action.refusal());
        }
    }

    /**
     * Acts on the plan of the inputs as they are now, once it is on show. One of earlier inputs never leaves the window.
     *
     * @param otherwise gets the reason if there is no such plan
     */
    void withPlan(Consumer<Selection> action, Consumer<String> otherwise) {
        Selection shown = selection.get();
        Scenario scenario = workbench.scenario();
        if (shown != null
                && shown.plan().scenario().equals(scenario)
                && (!next.get() || shown.plan().record().equals(nextEvent.record()))) {
            action.accept(shown);
        } else if (last != null && question().equals(last.refusal())) {
            otherwise.accept(last.message());
        } else if (workbench.runner().runningProperty().get()
                || workbench.runner().current().isPresent()) {
            waiting = new Waiting(question(), action, otherwise);
        } else {
            otherwise.accept("The plan on show is of earlier inputs. Press Run first.");
        }
    }

    private Question question() {
        return new Question(
                workbench.scenario(), next.get() ? nextEvent.record().name() : "");
    }
}
