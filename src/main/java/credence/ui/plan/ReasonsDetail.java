package credence.ui.plan;

import credence.study.Reasons;
import credence.ui.control.Ui;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Why the chosen region gets its amount, in sentences. */
final class ReasonsDetail implements PlanDetail {
    private final Label title = Ui.remark("heading");
    private final VBox sources = Ui.named(new VBox(6), "plan-reasons");
    private final Label conclusion = Ui.named(Ui.remark(), "plan-conclusion");
    private final ScrollPane view = Ui.styled(new ScrollPane(new VBox(6, title, sources, conclusion)), "card-surface");

    ReasonsDetail() {
        view.setFitToWidth(true);
        view.setPrefSize(300, 100);
    }

    @Override
    public String title() {
        return "In words";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Runnable prepare(Selection selection) {
        Reasons reasons = selection.reasons().orElse(null);
        if (reasons == null) {
            return () -> clear(selection.noForecast());
        }
        List<String> sentences = reasons.aboutSources();
        String last = reasons.conclusion();
        return () -> {
            title.setText(reasons.title());
            sources.getChildren().setAll(sentences.stream().map(Ui::paragraph).toList());
            conclusion.setText(last);
        };
    }

    @Override
    public void clear(String message) {
        title.setText("");
        sources.getChildren().clear();
        conclusion.setText(message);
    }
}
