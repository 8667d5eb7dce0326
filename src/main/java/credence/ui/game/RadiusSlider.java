package credence.ui.game;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.teaching.game.RadiusPlans;
import credence.ui.control.Ui;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The player's radius, and the worst-case cost of the plan that it gives. It keeps its place from event to event. */
final class RadiusSlider {
    private static final int TICKS_A_LABEL = 3;
    private static final double THUMB_WIDTH = 14;

    final VBox root;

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
        root = new VBox(
                Ui.row(Ui.caption("Your radius ε", "heading"), Ui.growing(new VBox(slider, ticks())), value, promise),
                Ui.paragraph(
                        "The worst-case cost is the worst expected cost within the ball round the blend. You can lose more: reality can lie outside the ball, and one event is not an average.",
                        "muted"));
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

    /** The slider's own axis drops its last tick at some widths. */
    private static Pane ticks() {
        Pane ticks = new Pane();
        int last = RadiusPlans.RADII.size() - 1;
        for (int place = 0; place <= last; place++) {
            String text = place % TICKS_A_LABEL == 0 ? Numbers.exact(RadiusPlans.RADII.get(place)) : "";
            Label tick = Ui.styled(new Label(text, Ui.styled(new Region(), "mark")), "muted", "tick");
            tick.layoutXProperty()
                    .bind(ticks.widthProperty()
                            .subtract(THUMB_WIDTH)
                            .multiply((double) place / last)
                            .add(THUMB_WIDTH / 2)
                            .subtract(tick.widthProperty().divide(2)));
            ticks.getChildren().add(tick);
        }
        // The ticks follow the pane's width, so it must not follow theirs.
        ticks.setPrefWidth(0);
        return ticks;
    }
}
