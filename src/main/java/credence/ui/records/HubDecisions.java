package credence.ui.records;

import credence.io.records.HubDecision;
import credence.io.records.Question;
import credence.scenario.Words;
import credence.ui.control.Ui;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;

/** What reading a hub had to decide, each as a list from which the user can decide otherwise. */
final class HubDecisions {
    private record Shown(DropDown<Question.Answer> chooser, Node node) {}

    private final FlowPane view = Ui.named(new FlowPane(18, 6), "import-decisions");
    private final BiConsumer<String, String> onPick;

    /** Kept between readings, so that a list keeps the focus while the hub is read again. */
    private final Map<String, Shown> shown = new HashMap<>();

    /** @param onPick gets the decision's id and the value */
    HubDecisions(BiConsumer<String, String> onPick) {
        this.onPick = onPick;
        Ui.reveal(view, false);
    }

    Node view() {
        return view;
    }

    void show(List<HubDecision> decisions) {
        List<Node> nodes = decisions.stream().map(this::row).toList();
        view.getChildren().retainAll(nodes);
        for (int place = 0; place < nodes.size(); place++) {
            if (!view.getChildren().contains(nodes.get(place))) {
                view.getChildren().add(place, nodes.get(place));
            }
        }
        Ui.reveal(view, !nodes.isEmpty());
    }

    private Node row(HubDecision decision) {
        Shown row = shown.computeIfAbsent(decision.id(), id -> {
            DropDown<Question.Answer> chooser = new DropDown<>(
                    "import-decision-" + id.replaceAll("\\W", "-"),
                    decision.title(),
                    option -> Words.clip(option.label(), 48),
                    option -> onPick.accept(id, option.value()));
            chooser.view().setPromptText("Choose one");
            return new Shown(
                    chooser, chooser.captioned("How Credence read the hub. Choose otherwise to read it again."));
        });
        row.chooser()
                .show(
                        decision.options(),
                        decision.options().stream()
                                .filter(option -> option.value().equals(decision.taken()))
                                .findFirst()
                                .orElse(null));
        return row.node();
    }
}
