package credence.ui.scenario;

import atlantafx.base.theme.Styles;
import credence.allocation.AmbiguityKind;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Grid;
import credence.ui.control.InputField;
import credence.ui.control.Sheet;
import credence.ui.control.Ui;
import credence.ui.model.Document;
import credence.ui.model.Job;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the panel's editors, each tied to the document. */
record Editors(Document document, Dialogs dialogs) {
    private static final int ROWS_IN_VIEW = 8;

    /** A grid of regions or sources, with buttons to add and remove one. */
    Node roster(String id, String noun, RosterSheet sheet) {
        Grid<Scenario> grid = grid(id, sheet);
        Button add = Ui.button("Add " + noun, Feather.PLUS, () -> {
            attempt(scenario -> sheet.grow(scenario).orElseThrow());
            grid.focus(new Sheet.Cell(sheet.rows(document.scenario()) - 1, 0));
        });
        Button remove = remover(grid, sheet, 1, row -> removeFromRoster(grid, sheet, row));
        return new VBox(2, grid, Ui.row(flat(add, id + "-add"), flat(remove, id + "-remove")));
    }

    /** A region × source grid, over a slider for the cell that was last chosen. */
    Node cells(Input input) {
        Grid<Scenario> grid = grid(input.optionName() + "s", new CellSheet(input));
        InputField slider = new InputField(document, input);
        slider.point(0, 0);
        grid.chosenProperty()
                .addListener((property, old, cell) -> slider.point(cell.row(), Math.max(0, cell.column() - 1)));
        return new VBox(6, grid, slider);
    }

    Node changes() {
        ChangeSheet sheet = new ChangeSheet();
        Grid<Scenario> grid = grid("changes", sheet);
        MenuButton add = new MenuButton("Add a change", new FontIcon(Feather.PLUS), new MenuItem());
        add.setOnShowing(event -> add.getItems()
                .setAll(IntStream.range(0, document.scenario().sources().size())
                        .mapToObj(source -> Ui.item(
                                document.scenario().sources().get(source).name(),
                                () -> attempt(scenario -> sheet.add(scenario, source))))
                        .toList()));
        return new VBox(
                2,
                onlyWhen(scenario -> sheet.rows(scenario) > 0, grid),
                Ui.row(
                        flat(add, "changes-add"),
                        flat(
                                remover(grid, sheet, 0, row -> attempt(scenario -> sheet.remove(scenario, row))),
                                "changes-remove")));
    }

    Grid<Scenario> grid(String id, Sheet<Scenario> sheet) {
        Grid<Scenario> grid = new Grid<>(id, sheet, document::scenario, document::edit, ROWS_IN_VIEW);
        document.scenarioProperty().addListener((property, old, scenario) -> {
            if (sheet.rows(old) == sheet.rows(scenario)
                    && sheet.columns(old).size() == sheet.columns(scenario).size()) {
                grid.refresh();
            } else {
                grid.revert();
            }
        });
        document.jumps().addListener((property, old, count) -> grid.revert());
        return grid;
    }

    Node field(Input input) {
        InputField field = new InputField(document, input);
        return switch (input) {
            case EVENTS, TEST_EVENTS, SEVERITY -> whenSimulated(field);
            case RADIUS ->
                onlyWhen(
                        scenario -> scenario.method().uses(input)
                                && !scenario.method().learnsRadius(),
                        field);
            case ORDER, STEP, PERTURBATION ->
                onlyWhen(scenario -> scenario.method().uses(input), field);
            default -> field;
        };
    }

    /** Chooses between a learned radius and one given as a number. */
    Node radiusSwitch() {
        String help = "Takes the radius that would have lost least on the outcomes so far, in each region's own scale";
        ToggleSwitch toggle = Ui.named(Ui.explained(new ToggleSwitch(), help), "learns-radius");
        Label label = Ui.growing(Ui.explained(Ui.paragraph("Learn the radius"), help));
        label.setMaxWidth(Double.MAX_VALUE);
        label.setLabelFor(toggle);
        toggle.setAccessibleText(label.getText());
        follow(scenario -> toggle.setSelected(scenario.method().learnsRadius()));
        toggle.selectedProperty().addListener((property, old, on) -> {
            if (on != document.scenario().method().learnsRadius()) {
                attempt(scenario -> on
                        ? scenario.withMethod(scenario.method().learningRadius())
                        : scenario.with(Input.RADIUS, Input.RADIUS.standard()));
            }
        });
        return onlyWhen(scenario -> scenario.method().ambiguity() == AmbiguityKind.WASSERSTEIN, Ui.row(label, toggle));
    }

    /** One of the scenario's words, on one line. */
    Entry word(String id, String name, Function<Labels, String> read, BiFunction<Labels, String, Labels> write) {
        Entry entry = Ui.named(new Entry(typed -> relabel(labels -> write.apply(labels, typed), null), () -> {}), id);
        entry.setAccessibleText(name);
        follow(scenario -> entry.display(read.apply(scenario.labels())));
        return entry;
    }

    Node notes() {
        TextArea notes = Ui.named(new TextArea(), "notes");
        notes.setWrapText(true);
        notes.setPrefRowCount(9);
        notes.setAccessibleText("Notes");
        notes.setPromptText("Notes, which the report shows too");
        follow(scenario -> {
            if (!notes.getText().equals(scenario.labels().notes())) {
                notes.setText(scenario.labels().notes());
            }
        });
        notes.textProperty().addListener((property, old, text) -> {
            if (notes.isFocused()) {
                relabel(labels -> new Labels(labels.name(), text, labels.unit(), labels.currency()), notes);
            }
        });
        return notes;
    }

    /** A line of text that follows the scenario, and is left out while it is empty. */
    Label remark(Function<Scenario, String> text) {
        Label label = Ui.remark("muted", "fine");
        follow(scenario -> label.setText(text.apply(scenario)));
        return label;
    }

    Node whenSimulated(Node node) {
        return onlyWhen(scenario -> !scenario.isRecorded(), node);
    }

    Node onlyWhen(Predicate<Scenario> condition, Node node) {
        follow(scenario -> Ui.reveal(node, condition.test(scenario)));
        return node;
    }

    static <T extends Node> T flat(T button, String id) {
        return Ui.named(Ui.styled(button, Styles.FLAT, Styles.SMALL), id);
    }

    private void removeFromRoster(Grid<Scenario> grid, RosterSheet sheet, int row) {
        Entry.commitIn(grid.getScene());
        Scenario scenario = document.scenario();
        Runnable remove = () -> attempt(now -> sheet.remove(now, row));
        String name = sheet.text(scenario, new Sheet.Cell(row, 0));
        long events = scenario.ledger().records().stream()
                .filter(record -> sheet.scope() == Input.Scope.REGION
                        ? record.event().hasForecast(row)
                                || Double.isFinite(record.event().actual(row))
                                || record.items().values().stream()
                                        .anyMatch(item -> item.concerns(name)
                                                || Double.isFinite(item.fixed().in(row))
                                                || Double.isFinite(item.sent(row)))
                        : IntStream.range(0, record.event().regions())
                                .anyMatch(region -> record.event().forecast(region, row) != null))
                .count();
        confirmRemoval(name, events, remove);
    }

    /** @param events in how many something is recorded for it; with none, nobody is asked */
    void confirmRemoval(String name, long events, Runnable remove) {
        if (events == 0) {
            remove.run();
        } else {
            dialogs.ask(
                    "Remove “" + Words.clip(name, 60) + "” and its records?",
                    "What is recorded for it in " + Numbers.count(events, "event")
                            + " goes with it. Issued plans stay as they are, and History keeps the outcomes. Undo brings it back.",
                    "Cancel",
                    new Dialogs.Answer("Remove", remove));
        }
    }

    private Button remover(Grid<Scenario> grid, Sheet<Scenario> sheet, int fewest, IntConsumer removal) {
        Button remove = Ui.button(
                "Remove",
                Feather.MINUS,
                () -> removal.accept(grid.chosenProperty().get().row()));
        Runnable name = () -> {
            Scenario scenario = document.scenario();
            int row = grid.chosenProperty().get().row();
            remove.setDisable(sheet.rows(scenario) <= fewest);
            remove.setText(
                    sheet instanceof ChangeSheet
                            ? "Remove this change"
                            : row < sheet.rows(scenario)
                                    ? "Remove " + Words.clip(sheet.text(scenario, new Sheet.Cell(row, 0)), 16)
                                    : "Remove");
        };
        follow(scenario -> name.run());
        grid.chosenProperty().addListener((property, old, cell) -> name.run());
        return remove;
    }

    void attempt(UnaryOperator<Scenario> change) {
        Entry.commitIn(dialogs.owner().getScene());
        try {
            document.edit(change.apply(document.scenario()));
        } catch (BadInputException bad) {
            dialogs.error("That cannot be done", Job.describe(bad));
        }
    }

    private void relabel(UnaryOperator<Labels> change, @Nullable Object gesture) {
        document.edit(
                document.scenario().withLabels(change.apply(document.scenario().labels())), gesture);
    }

    void follow(Consumer<Scenario> show) {
        document.scenarioProperty().addListener((property, old, scenario) -> show.accept(scenario));
        show.accept(document.scenario());
    }
}
