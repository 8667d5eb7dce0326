package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.study.Result;
import credence.study.plan.Plans;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Shows how far a long search for a plan has got, and lets the planner take the best so far. */
final class SearchBar {
    private final ProgressBar bar = new ProgressBar();
    private final HBox view;

    SearchBar(Workbench workbench) {
        Supplier<Optional<Plans>> plans = () ->
                Optional.ofNullable(workbench.runner().resultProperty().get()).map(Result::plans);
        Button stop = Ui.styled(
                Ui.button("Use the best so far", () -> plans.get().ifPresent(Plans::stopSearching)),
                Styles.SMALL,
                "inline");
        view = Ui.row(Ui.caption("Searching for the best plan…", "muted"), bar, Ui.named(stop, "stop-search"));
        Ui.reveal(view, false);
        PauseTransition look = new PauseTransition(javafx.util.Duration.millis(700));
        look.setOnFinished(event -> {
            double share = plans.get().map(Plans::searched).orElse(Double.NaN);
            Ui.reveal(view, !Double.isNaN(share));
            // A search can find that it has more to do than it expected.
            bar.setProgress(Double.isNaN(share) ? 0 : share < 1 ? share : ProgressBar.INDETERMINATE_PROGRESS);
            if (workbench.scenario().supplies().hasItems()
                    && view.getScene() != null
                    && view.getScene().getWindow().isShowing()) {
                look.play();
            }
        });
        workbench.runner().resultProperty().addListener((property, old, result) -> look.playFromStart());
        view.sceneProperty().addListener((property, old, scene) -> look.playFromStart());
    }

    Node view() {
        return view;
    }
}
