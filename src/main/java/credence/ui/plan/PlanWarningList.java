package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.scenario.items.Supplies;
import credence.study.PlanChecks;
import credence.study.plan.EventPlan;
import credence.trust.HeldBack;
import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The warnings about the plan on show. Beside a forecast that was held back stands the choice to use it as stated. */
final class PlanWarningList {
    private static final int MOST_FORECASTS = 20;
    private static final double MOST_HEIGHT = 66;
    private static final double HALF = 0.5;

    private final PlanViewModel model;
    private final VBox lines = Ui.named(new VBox(1), "plan-warnings");
    private final ScrollPane view = new ScrollPane(lines);

    PlanWarningList(PlanViewModel model) {
        this.model = model;
        view.setFitToWidth(true);
        view.setMinHeight(ScrollPane.USE_PREF_SIZE);
        lines.heightProperty()
                .addListener(
                        (property, old, height) -> view.setPrefHeight(Math.min(MOST_HEIGHT, height.doubleValue())));
        model.selectionProperty().addListener((property, old, selection) -> show(selection));
        show(null);
    }

    Node view() {
        return view;
    }

    private void show(@Nullable Selection selection) {
        lines.getChildren().setAll(selection == null ? List.of() : linesOfAny(selection));
        Ui.reveal(view, !lines.getChildren().isEmpty());
    }

    /** An issued plan keeps the warnings that it went out with. */
    private List<Node> linesOfAny(Selection selection) {
        if (selection.plan().isAhead() && selection.isCurrent()) {
            return lines(selection);
        }
        return selection.edition().issued() == null
                ? linesOfPast(selection.plan().checks())
                : selection.edition().shown().sentences().eventWarnings().stream()
                        .<Node>map(PlanWarningList::warning)
                        .toList();
    }

    private List<Node> lines(Selection selection) {
        EventPlan plan = selection.plan();
        PlanChecks checks = plan.checks();

        List<Node> shown = new ArrayList<>();
        Supplies supplies = plan.scenario().supplies();
        if (!plan.uneven().isEmpty()) {
            HBox uneven = Ui.row(Ui.growing(warning(String.join(" ", plan.uneven()))));
            if (supplies.fairShare() < 1) {
                uneven.getChildren()
                        .add(offer(
                                "Fair shares",
                                "fair-share",
                                "Each region gets the largest share of its expected need that all can have. Lower it under Fair shares and lead time.",
                                supplies.withFairShare(1)));
            }
            if (supplies.serviceLevel() < HALF) {
                uneven.getChildren()
                        .add(offer(
                                "Even chances",
                                "service-level",
                                "Each region has at least an even chance of enough, or the best that all can have.",
                                supplies.withServiceLevel(HALF)));
            }
            shown.add(uneven);
        }
        checks.cautions().forEach(caution -> shown.add(warning(caution)));
        // Past the limit, choosing a region still brings up its own.
        for (int place = 0; place < checks.wild().size(); place++) {
            HeldBack held = checks.wild().get(place);
            if (place < MOST_FORECASTS || held.region() == selection.region()) {
                Label sentence = warning(checks.sentence(held));
                shown.add(
                        checks.holdsBack()
                                ? Ui.row(sentence, choice("Use as stated", plan, held.region(), held.source(), true))
                                : sentence);
            }
        }
        for (PlanChecks.AsStated chosen : checks.chosen()) {
            shown.add(Ui.row(
                    warning(checks.sentence(chosen)),
                    choice("Hold back if far off", plan, chosen.region(), chosen.source(), false)));
        }
        if (checks.wild().size() > MOST_FORECASTS) {
            shown.add(warning("More forecasts stand far from the others. Choose a region to see its own."));
        }
        return shown;
    }

    /** There is nothing left to decide, so one line says where to look. */
    private static List<Node> linesOfPast(PlanChecks checks) {
        List<String> regions = checks.wild().stream()
                .map(held -> checks.scenario().regions().get(held.region()).name())
                .distinct()
                .toList();
        return regions.isEmpty()
                ? List.of()
                : List.of(warning(Numbers.count(checks.wild().size(), "forecast")
                        + " stood far from the others and counted for less, in " + Words.list(regions) + "."));
    }

    private Button offer(String text, String id, String help, Supplies supplies) {
        return Ui.named(
                Ui.explained(
                        Ui.styled(Ui.button(text, () -> model.setSupplies(supplies)), Styles.SMALL, "inline"),
                        help + " The plan then says what that costs."),
                id);
    }

    private static Label warning(String sentence) {
        return Ui.paragraph(sentence, "caution");
    }

    private Button choice(String text, EventPlan plan, int region, int source, boolean asStated) {
        Button button = Ui.button(text, () -> model.useAsStated(plan, region, source, asStated));
        button.setMinWidth(Button.USE_PREF_SIZE);
        return Ui.styled(button, Styles.SMALL, "inline", asStated ? "use-as-stated" : "hold-back");
    }
}
