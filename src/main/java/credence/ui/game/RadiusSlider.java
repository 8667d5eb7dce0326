package credence.ui.game;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.teaching.game.RadiusPlans;
import credence.ui.control.Ui;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** The player's radius, and the worst-case cost of the plan that it gives. It keeps its place from event to event. */
final class RadiusSlider {
    final HBox root;

    private final RadiusPlans plans;
    private final Labels labels;
    private final Slider slider = Ui.named(new Slider(0, RadiusPlans.RADII.size() - 1, 0), "game-radius");
    private final Label value = Ui.named(Ui.styled(new Label(), "heading", "radius"), "game-radius-value");
    private final Label promise = Ui.named(Ui.styled(new Label(), "promise"), "game-promise");

    RadiusSlider(RadiusPlans plans, Labels labels, double start, Runnable onChange) {
        this.plans = plans;
        this.labels = labels;
        slider.setValue(RadiusPlans.RADII.indexOf(start));
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        slider.setAccessibleText("Radius");
        slider.valueProperty().subscribe(onChange);
        root = Ui.row(Ui.caption("Your radius ε", "heading"), Ui.growing(slider), value, promise);
    }

    double radius() {
        return RadiusPlans.RADII.get((int) Math.round(slider.getValue()));
    }

    RadiusPlans.Plan plan(int event) {
        return plans.at(event, radius());
    }

    void show(int event) {
        value.setText(Numbers.exact(radius()));
        promise.setText("Worst-case cost " + labels.money(plan(event).worstCase()));
    }

    /** While an event's outcome is on show. */
    void lock() {
        slider.setDisable(true);
    }

    void unlock() {
        slider.setDisable(false);
        slider.requestFocus();
    }
}
