package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.allocation.Terms;
import credence.forecast.Forecast;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.teaching.game.Exercise;
import credence.teaching.game.RadiusPlans;
import credence.teaching.game.Turn;
import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One event's table: a row a region, with its forecasts, its costs, the amount to type, and later the outcome. */
final class AmountSheet {
    private static final double NARROWEST_COLUMN = 88;
    private static final int ROWS_IN_VIEW = 6;

    /** With more sources than this, a spread goes under its forecast, since the two would not fit side by side. */
    private static final int FEW_SOURCES = 4;

    final ScrollPane root;

    private final Runnable onTyping;
    private final Labels labels;

    /** Otherwise the amounts follow from a radius, and are only shown. */
    private final boolean typed;

    private final Map<Integer, Line> lines = new LinkedHashMap<>();
    private final List<Button> sources = new ArrayList<>();
    private final GridPane body = Ui.styled(new GridPane(), "amounts");
    private final ScrollPane rows = new ScrollPane(body);
    private Turn turn;
    private boolean filling;

    private record Line(
            Label name,
            List<Label> forecasts,
            Label blend,
            List<Label> conditions,
            TextField amount,
            Label demand,
            Label miss,
            Label loss) {}

    /** What the player does in the table. Each takes a region's position. */
    record Actions(IntConsumer onFocus, IntConsumer onEnter, Runnable onTyping) {}

    AmountSheet(Exercise exercise, Turn turn, Actions actions) {
        this.turn = turn;
        this.labels = exercise.labels();
        this.typed = exercise.radiusPlans().isEmpty();
        this.onTyping = actions.onTyping();
        GridPane header = header(exercise.sourceNames(), isLimited(turn));
        for (int region : turn.regions()) {
            Line line = new Line(
                    new Label(turn.terms(region).name()),
                    IntStream.range(0, sources.size())
                            .mapToObj(source ->
                                    Ui.named(Ui.styled(new Label(), "forecast"), "forecast" + region + "-" + source))
                            .toList(),
                    Ui.named(Ui.styled(new Label(), "forecast"), "blend-" + region),
                    conditions(region).stream().map(AmountSheet::muted).toList(),
                    field(region, actions),
                    Ui.named(Ui.styled(new Label(), "heading"), "demand-" + region),
                    new Label(),
                    new Label());
            List<Node> cells = new ArrayList<>(List.of(line.name()));
            cells.addAll(line.forecasts());
            if (!typed) {
                cells.add(line.blend());
            }
            cells.addAll(line.conditions());
            cells.addAll(List.of(line.amount(), line.demand(), line.miss(), line.loss()));
            body.addRow(lines.size(), cells.toArray(Node[]::new));
            lines.put(region, line);
        }
        int columns = header.getColumnCount();
        for (int column = 0; column < columns; column++) {
            ColumnConstraints width = new ColumnConstraints();
            width.setPercentWidth(100.0 / columns);
            width.setHalignment(column == 0 ? HPos.LEFT : HPos.RIGHT);
            header.getColumnConstraints().add(width);
            body.getColumnConstraints().add(width);
        }
        // The header stays put while many regions scroll; both scroll sideways for many sources.
        header.maxWidthProperty().bind(body.widthProperty());
        header.setMinWidth(0);
        rows.setFitToWidth(true);
        rows.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        if (lines.size() <= ROWS_IN_VIEW) {
            rows.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        } else {
            rows.setPrefViewportHeight(ROWS_IN_VIEW * 38);
        }
        VBox table = Ui.styled(new VBox(header, rows), sources.size() > FEW_SOURCES ? "many-sources" : "few-sources");
        table.setMinWidth(columns * NARROWEST_COLUMN);
        root = new ScrollPane(table);
        root.setFitToWidth(true);
        root.setMinHeight(Region.USE_PREF_SIZE);
        root.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    }

    /** Whether an event needs the same rows and columns. Making them again is slow with many regions. */
    boolean canShow(Turn next) {
        return next.regions().equals(turn.regions())
                && isLimited(next) == isLimited(turn)
                && next.hasStock() == turn.hasStock();
    }

    /** Shows an event's forecasts, with nothing typed. */
    void show(Turn next) {
        turn = next;
        sources.forEach(button -> button.setDisable(!typed));
        lines.forEach((region, line) -> {
            for (int source = 0; source < sources.size(); source++) {
                line.forecasts().get(source).setText(forecast(region, source));
            }
            List<String> conditions = conditions(region);
            for (int place = 0; place < conditions.size(); place++) {
                line.conditions().get(place).setText(conditions.get(place));
            }
            line.amount().setEditable(typed);
            List.of(line.demand(), line.miss(), line.loss()).forEach(outcome -> outcome.setText(""));
        });
        type(region -> "");
    }

    /** What is typed, with NaN where it is no number. */
    List<Double> amounts() {
        return turn.amounts(
                region -> Numbers.parse(line(region).amount().getText(), Locale.getDefault(Locale.Category.FORMAT))
                        .orElse(Double.NaN));
    }

    /** Types the nearest amounts that can be sent. */
    void fill(List<Double> wanted) {
        List<Double> fitted = turn.fitted(wanted);
        type(region -> Numbers.exact(fitted.get(region)));
    }

    /** Shows amounts that the player cannot change here. */
    void showPlan(List<Double> amounts) {
        type(region -> Numbers.amount(amounts.get(region)));
    }

    /** Shows what each region's plan is made on. */
    void showBlends(IntFunction<RadiusPlans.Blend> blends) {
        lines.forEach((region, line) -> {
            RadiusPlans.Blend blend = blends.apply(region);
            line.blend().setText(withSpread(blend.median(), blend.spread()));
        });
    }

    /** Fills in a source's forecasts, as its button does. */
    void follow(int source) {
        if (source < sources.size()) {
            sources.get(source).fire();
        }
    }

    void focus(int region) {
        if (typed) {
            line(region).amount().requestFocus();
            line(region).amount().selectAll();
        }
        lines.forEach((each, line) -> line.name()
                .getStyleClass()
                .setAll(each.equals(region) ? List.of("label", "current") : List.of("label")));
        rows.setVvalue(turn.regions().indexOf(region) / Math.max(1.0, lines.size() - 1));
    }

    /** Shows the demands, and ends the typing. */
    void reveal(List<Double> sent) {
        sources.forEach(button -> button.setDisable(true));
        lines.forEach((region, line) -> {
            double demand = turn.event().actual(region);
            double over = sent.get(region) - demand;
            line.amount().setEditable(false);
            line.demand().setText(Numbers.amount(demand));
            line.miss()
                    .setText(
                            Double.isNaN(over)
                                    ? "not known"
                                    : over == 0
                                            ? "exact"
                                            : Numbers.amount(Math.abs(over)) + (over < 0 ? " short" : " over"));
            line.miss().getStyleClass().setAll("label", over < 0 ? "caution" : "muted");
            line.loss().setText(labels.money(turn.terms(region).loss(sent.get(region), demand)));
        });
    }

    /** Sets every field as one edit, and leaves the current one selected so that typing replaces it. */
    private void type(IntFunction<String> text) {
        filling = true;
        lines.forEach((region, line) -> {
            line.amount().setText(text.apply(region));
            if (line.amount().isFocused()) {
                line.amount().selectAll();
            }
        });
        filling = false;
        onTyping.run();
    }

    /** The cells between the forecasts and the amount. */
    private List<String> conditions(int region) {
        Terms terms = turn.terms(region);
        List<String> cells =
                new ArrayList<>(List.of(labels.money(terms.unmetCost()) + " / " + labels.money(terms.surplusCost())));
        if (isLimited(turn)) {
            cells.add(limits(terms));
        }
        if (turn.hasStock()) {
            cells.add(Numbers.amount(turn.onHand(region)));
        }
        return cells;
    }

    private static boolean isLimited(Turn turn) {
        return turn.regions().stream()
                .anyMatch(region -> !limits(turn.terms(region)).isEmpty());
    }

    private Line line(int region) {
        return Objects.requireNonNull(lines.get(region));
    }

    private GridPane header(List<String> sourceNames, boolean limited) {
        for (String name : sourceNames) {
            int source = sources.size();
            Button button = Ui.styled(Ui.button(name, () -> fill(turn.following(source))), Styles.FLAT);
            button.setMinWidth(0);
            button.setFocusTraversable(false);
            sources.add(Ui.named(
                    Ui.explained(
                            button,
                            name + "’s forecast ± the spread that it states. Click to fill in its numbers"
                                    + (source < 9 ? " (Ctrl+" + (source + 1) + ")" : "")),
                    "follow-" + source));
        }
        GridPane header = Ui.styled(new GridPane(), "amounts");
        header.addRow(0, muted("Region"));
        header.addRow(0, sources.toArray(Node[]::new));
        if (!typed) {
            header.addRow(
                    0,
                    Ui.explained(
                            muted("Blend"),
                            "Learned trust’s blend of the forecasts ± its spread. Your radius says how far to doubt it"));
        }
        header.addRow(0, Ui.explained(muted("Short / over"), "What each unit short costs, and each unit over"));
        if (limited) {
            header.addRow(0, muted("Limits"));
        }
        if (turn.hasStock()) {
            header.addRow(0, muted("Has now"));
        }
        header.addRow(
                0,
                Ui.styled(new Label(turn.hasStock() ? "Is to have" : "You send"), "heading"),
                muted("Demand"),
                muted("Miss"),
                muted("Loss"));
        return header;
    }

    private TextField field(int region, Actions actions) {
        TextField field = Ui.named(new TextField(), "amount-" + region);
        field.setAccessibleText("Amount for " + turn.terms(region).name());
        field.setMaxWidth(110);
        field.setFocusTraversable(typed);
        if (!typed) {
            field.getStyleClass().add("computed");
        }
        field.setOnAction(event -> actions.onEnter().accept(region));
        field.textProperty().subscribe(() -> {
            if (!filling) {
                onTyping.run();
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> {
            if (focused) {
                actions.onFocus().accept(region);
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            int step = key.getCode() == KeyCode.DOWN ? 1 : key.getCode() == KeyCode.UP ? -1 : 0;
            if (step != 0) {
                key.consume();
                actions.onFocus()
                        .accept(turn.regions().get(Math.floorMod(turn.regions().indexOf(region) + step, lines.size())));
            }
        });
        return field;
    }

    private String forecast(int region, int source) {
        Forecast forecast = turn.event().forecast(region, source);
        return withSpread(turn.forecast(region, source), forecast == null ? 0 : forecast.spread());
    }

    private String withSpread(double middle, double spread) {
        return Numbers.amount(middle)
                + (spread == 0 ? "" : (sources.size() > FEW_SOURCES ? "\n± " : " ± ") + Numbers.amount(spread));
    }

    private static String limits(Terms terms) {
        if (Double.isFinite(terms.atMost())) {
            return Numbers.amount(terms.atLeast()) + " to " + Numbers.amount(terms.atMost());
        }
        return terms.atLeast() > 0 ? Numbers.amount(terms.atLeast()) + " or more" : "";
    }

    private static Label muted(String text) {
        return Ui.styled(new Label(text), "muted");
    }
}
