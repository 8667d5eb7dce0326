package credence.ui.document;

import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.ledger.AfterEvent;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** File > New: asks what an empty plan needs, or starts a simulation. */
final class NewDialog {
    private static final ButtonType PLAN = new ButtonType("Create plan", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType SIMULATION = new ButtonType("New simulation", ButtonBar.ButtonData.LEFT);

    private final NewPlanViewModel model = new NewPlanViewModel();
    private final Label problem = Ui.named(Ui.paragraph("", "problem"), "new-problem");
    private final TextField name = new TextField();

    private NewDialog() {}

    /** @param then gets the new document, once the dialog has gone */
    static void show(Dialogs dialogs, Consumer<Scenario> then) {
        NewDialog form = new NewDialog();
        Dialog<ButtonType> dialog = dialogs.dialog("New", form.view(), PLAN, SIMULATION, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(PLAN).addEventFilter(ActionEvent.ACTION, form::check);
        dialog.setOnHidden(event -> {
            if (PLAN.equals(dialog.getResult())) {
                Platform.runLater(() -> then.accept(form.model.plan()));
            } else if (SIMULATION.equals(dialog.getResult())) {
                Platform.runLater(() -> then.accept(
                        Samples.baseline().withLabels(Labels.named("")).withMethod(Method.recommended())));
            }
        });
        dialog.show();
        form.name.requestFocus();
    }

    private void check(ActionEvent press) {
        try {
            model.plan();
        } catch (BadInputException bad) {
            problem.setText(bad.getMessage());
            press.consume();
        }
    }

    private Node view() {
        TextArea regions = new TextArea();
        TextArea sources = new TextArea();
        TextField unit = new TextField();
        tabsBetween(name, regions, sources);
        tabsBetween(regions, sources, unit);
        CheckBox whole = Ui.named(new CheckBox("Send whole units only, such as crews or engines"), "new-whole");
        whole.selectedProperty().bindBidirectional(model.wholeUnits);
        problem.setPrefHeight(34);
        VBox view = new VBox(
                Ui.GAP,
                Ui.caption("A plan for real events", "headline"),
                Ui.paragraph(
                        "It starts empty, trusts all sources equally, and learns from the outcomes that you record."
                                + " To explore the method on invented events instead, choose New simulation.",
                        "muted"),
                field("name", "Name", "Such as Fire season 2027", name, model.name),
                row(
                        field("regions", "Regions that you send to", "One a line", regions, model.regions),
                        field("sources", "Sources of forecasts", "One a line", sources, model.sources)),
                row(field("unit", "What you send", "Such as crews", unit, model.unit), amount()),
                supply(),
                whole,
                row(
                        field("unmet", Input.UNMET_COST.label(), "", new TextField(), model.unmetCost),
                        field("surplus", Input.SURPLUS_COST.label(), "", new TextField(), model.surplusCost),
                        field("currency", "Currency", "", new TextField(), model.currency)),
                Ui.paragraph(
                        "The dearer a unit short is against a unit over, the more the plan sends. All of this can be"
                                + " changed later, and region by region.",
                        "muted",
                        "fine"),
                problem);
        view.setPrefWidth(560);
        return view;
    }

    private Node supply() {
        ComboBox<String> choice = Ui.named(new ComboBox<>(), "new-supply");
        choice.getItems().add("A fresh budget for each event");
        Arrays.stream(AfterEvent.values())
                .forEach(rule -> choice.getItems().add("Stock in a depot, which " + rule.phrase()));
        choice.getSelectionModel().selectFirst();
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setAccessibleText("What the next event has");
        model.supply.bind(choice.getSelectionModel().selectedIndexProperty());
        return new VBox(3, Ui.caption("Where it comes from, and what becomes of it after an event", "fine"), choice);
    }

    private VBox amount() {
        TextField typed = new TextField();
        VBox field = field("budget", "", "", typed, model.budget);
        model.supply.subscribe(choice -> {
            boolean budget = choice.intValue() == 0;
            typed.setAccessibleText(budget ? "Budget: most to send in one event" : "Stock in the depot to start with");
            typed.setPromptText(budget ? "No limit" : "Such as 500");
            ((Label) field.getChildren().get(0)).setText(typed.getAccessibleText());
        });
        return field;
    }

    /** A text area would otherwise keep Tab for itself. */
    private static void tabsBetween(Node before, TextArea area, Node after) {
        area.setPrefRowCount(6);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB) {
                (key.isShiftDown() ? before : after).requestFocus();
                key.consume();
            }
        });
    }

    private static Node row(VBox... fields) {
        for (VBox field : fields) {
            Ui.growing(field).setPrefWidth(100);
        }
        return new HBox(Ui.GAP, fields);
    }

    private static VBox field(String id, String title, String prompt, TextInputControl control, StringProperty text) {
        control.setId("new-" + id);
        control.setPromptText(prompt);
        control.setAccessibleText(title);
        control.textProperty().bindBidirectional(text);
        Label label = Ui.caption(title, "fine");
        label.setLabelFor(control);
        return new VBox(3, label, control);
    }
}
