package credence.ui.scenario;

import credence.forecast.Event;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Findings;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Ui;
import credence.ui.model.Document;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The inputs, most used first, with the rare ones folded away. A folded section is made when it is first opened. */
public final class ScenarioPanel {
    private final Editors editors;
    private final StackPane view = new StackPane();

    public ScenarioPanel(Workbench workbench, Dialogs dialogs) {
        this(workbench, dialogs, Runnable::run, part -> {});
    }

    /**
     * @param steps builds the parts, in order, on the JavaFX thread
     * @param styler gets a part with many fields one step before it is put in place
     */
    public ScenarioPanel(Workbench workbench, Dialogs dialogs, Executor steps, Consumer<Node> styler) {
        editors = new Editors(workbench.document(), dialogs);
        view.setMinWidth(320);
        VBox sections = new VBox();
        List<Node> parts = sections.getChildren();
        steps.execute(() -> {
            ScrollPane scroller = Ui.named(Ui.styled(new ScrollPane(sections), "scenario-panel"), "scenario-panel");
            scroller.setFitToWidth(true);
            scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
            view.getChildren().add(scroller);
            parts.add(head());
        });
        // An example's notes say what to notice and what to try, so they should be seen.
        steps.execute(() -> parts.add(openedWith(
                scenario -> !scenario.labels().notes().isEmpty(), section("Notes and units", false, this::about))));
        Consumer<Supplier<Node>> addLarge = maker -> {
            List<Node> made = new ArrayList<>();
            steps.execute(() -> {
                made.add(maker.get());
                made.forEach(styler);
            });
            steps.execute(() -> parts.addAll(made));
        };
        addLarge.accept(() -> section("Regions", true, this::regions));
        steps.execute(() -> {
            SupplyEditors supplies = new SupplyEditors(editors);
            parts.add(openedFor(scenario -> scenario.supplies().hasItems(), "Items and trucks", supplies::items));
            parts.add(openedFor(
                    scenario -> scenario.settings().hasStock(), "Stock and moves", () -> StockEditors.of(editors)));
            parts.add(editors.onlyWhen(
                    Journal::isInUse, section("Fair shares and lead time", false, supplies::fairness)));
        });
        addLarge.accept(() -> editors.whenSimulated(
                section("Relative errors", true, () -> List.of(editors.cells(Input.RELATIVE_ERROR)))));
        steps.execute(() -> {
            parts.add(section("Initial trust", false, () -> List.of(editors.cells(Input.INITIAL_TRUST))));
            parts.add(section("Sources", false, this::sources));
            parts.add(section("Events", false, this::events));
            parts.add(section("Method", false, this::method));
        });
    }

    public Node view() {
        return view;
    }

    private Node head() {
        Entry name = Ui.styled(
                editors.word(
                        "name",
                        "Scenario name",
                        Labels::name,
                        (labels, text) -> new Labels(text, labels.notes(), labels.unit(), labels.currency())),
                "scenario-name");
        return Ui.styled(
                new VBox(
                        6,
                        Ui.explained(name, "The scenario's name, shown in reports"),
                        editors.onlyWhen(
                                scenario -> !scenario.hasStock()
                                        && !scenario.supplies().hasItems(),
                                editors.field(Input.BUDGET)),
                        editors.remark(StockEditors::total),
                        editors.onlyWhen(
                                scenario -> scenario.hasOwnBudgets()
                                        && !scenario.hasStock()
                                        && !scenario.supplies().hasItems(),
                                oneBudget(editors.document())),
                        editors.field(Input.RULE),
                        editors.remark(ScenarioPanel::describeRule)),
                "panel-head");
    }

    /** Unfolds a section for each document that is opened with something in it, as one may have been already. */
    private TitledPane openedWith(Predicate<Scenario> hasContent, TitledPane section) {
        Document document = editors.document();
        document.openings().subscribe(count -> {
            if (count.intValue() > 0) {
                section.setExpanded(hasContent.test(document.scenario()));
            }
        });
        return section;
    }

    /** A section that unfolds by itself when there comes to be something in it. */
    private TitledPane openedFor(Predicate<Scenario> hasContent, String title, Supplier<List<Node>> content) {
        TitledPane section = openedWith(
                hasContent, section(title, hasContent.test(editors.document().scenario()), content));
        editors.document().scenarioProperty().addListener((property, old, now) -> {
            if (hasContent.test(now) && !hasContent.test(old)) {
                section.setExpanded(true);
            }
        });
        return section;
    }

    private static Node oneBudget(Document document) {
        CheckBox box = Ui.named(new CheckBox("Replay past events at this budget too"), "one-budget");
        box.setOnAction(event -> document.edit(
                document.scenario().withSettings(document.scenario().settings().withOneBudget(box.isSelected()))));
        box.setSelected(document.scenario().settings().oneBudget());
        document.scenarioProperty()
                .addListener((property, old, scenario) ->
                        box.setSelected(scenario.settings().oneBudget()));
        return Ui.explained(
                box,
                "Otherwise each is replayed at the budget that it had. What was sent stays as recorded either way.");
    }

    private List<Node> regions() {
        List<Input> bounds = List.of(Input.AT_LEAST, Input.AT_MOST);
        // A simulation's demand takes the columns that the bounds otherwise have.
        TitledPane limits = section(
                "Limits on what is sent",
                false,
                () -> List.of(editors.grid("bounds", new RosterSheet(Input.Scope.REGION, bounds))));
        return List.of(
                editors.roster(
                        "regions",
                        "region",
                        new RosterSheet(
                                Input.Scope.REGION,
                                List.of(
                                        Input.UNMET_COST,
                                        Input.SURPLUS_COST,
                                        Input.DEMAND_FROM,
                                        Input.DEMAND_TO,
                                        Input.AT_LEAST,
                                        Input.AT_MOST))),
                editors.onlyWhen(
                        scenario ->
                                !scenario.isRecorded() && !scenario.supplies().hasItems(),
                        Ui.styled(limits, "inner")),
                editors.onlyWhen(
                        scenario -> scenario.supplies().hasItems(),
                        Ui.styled(
                                section(
                                        "Priorities and limits",
                                        false,
                                        () -> List.of(editors.grid("priorities", SupplySheets.regions()))),
                                "inner")));
    }

    private List<Node> sources() {
        return List.of(
                editors.roster("sources", "source", new RosterSheet(Input.Scope.SOURCE, Input.of(Input.Scope.SOURCE))),
                editors.whenSimulated(new VBox(4, Ui.caption("Changes over time", "muted"), editors.changes())));
    }

    private List<Node> events() {
        Button simulate = Editors.flat(
                Ui.button(
                        "Drop the records and simulate",
                        Feather.TRASH_2,
                        () -> editors.attempt(scenario ->
                                scenario.withLedger(scenario.ledger().withTrial(null)))),
                "simulate");
        return Stream.concat(
                        Stream.of(
                                editors.remark(ScenarioPanel::describeRecords),
                                editors.onlyWhen(Scenario::isRecorded, simulate)),
                        Input.of(Input.Scope.WORLD).stream().map(editors::field))
                .toList();
    }

    private List<Node> method() {
        return List.of(
                editors.field(Input.FUSION),
                editors.field(Input.AMBIGUITY),
                editors.radiusSwitch(),
                editors.field(Input.RADIUS),
                editors.field(Input.ORDER),
                editors.remark(scenario -> Findings.radius(scenario).orElse("")),
                editors.field(Input.WHOLE_UNITS),
                editors.field(Input.DELAY),
                Ui.styled(
                        section(
                                "Demand floors and caps",
                                false,
                                () -> List.of(
                                        editors.remark(
                                                scenario ->
                                                        "What plans assume about demand. To set a minimum or a maximum to send, go to Regions."),
                                        editors.grid(
                                                "support",
                                                new RosterSheet(
                                                        Input.Scope.REGION,
                                                        List.of(Input.MIN_DEMAND, Input.MAX_DEMAND))))),
                        "inner"),
                Ui.styled(
                        section(
                                "Sampling and solver",
                                false,
                                () -> Stream.of(
                                                Input.SAMPLING,
                                                Input.SAMPLES,
                                                Input.SOLVER,
                                                Input.STEP,
                                                Input.PERTURBATION)
                                        .map(editors::field)
                                        .toList()),
                        "inner"));
    }

    private List<Node> about() {
        Entry unit = editors.word(
                "unit",
                "Unit",
                Labels::unit,
                (labels, text) -> new Labels(labels.name(), labels.notes(), text, labels.currency()));
        Entry currency = editors.word(
                "currency",
                "Currency",
                Labels::currency,
                (labels, text) -> new Labels(labels.name(), labels.notes(), labels.unit(), text));
        currency.setPrefColumnCount(3);
        unit.setPrefColumnCount(6);
        return List.of(
                editors.notes(),
                Ui.row(
                        Ui.caption("Unit"),
                        Ui.growing(Ui.explained(
                                unit, "What the sources forecast, in the plural, such as crews or people")),
                        Ui.caption("Currency"),
                        Ui.explained(currency, "What costs are counted in, such as $ or EUR")));
    }

    private static String describeRule(Scenario scenario) {
        return switch (scenario.method().rule()) {
            case CALIBRATED -> "Corrects each source, trusts its record. Recommended.";
            case PAPER -> "The research paper’s own way to learn whom to trust.";
            case ADAPTIVE -> "Trusts the mix of sources that has cost least.";
            case ACCURACY -> "Trusts the mix of sources that has missed least.";
        };
    }

    private static String describeRecords(Scenario scenario) {
        List<Event> records = scenario.records();
        return records.isEmpty()
                ? ""
                : Numbers.count(records.size(), "recorded event") + ", from "
                        + records.get(0).name() + " to "
                        + records.get(records.size() - 1).name()
                        + ". Add one under Plan, or add a table with File > Import records.";
    }

    private static TitledPane section(String title, boolean open, Supplier<List<Node>> content) {
        VBox body = Ui.styled(new VBox(), "section-body");
        TitledPane pane = Ui.named(
                new TitledPane(title, body),
                "section-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        pane.setAnimated(false);
        pane.setExpanded(false);
        pane.expandedProperty().addListener((property, old, expanded) -> {
            if (body.getChildren().isEmpty()) {
                body.getChildren().addAll(content.get());
            }
        });
        pane.setExpanded(open);
        return pane;
    }
}
